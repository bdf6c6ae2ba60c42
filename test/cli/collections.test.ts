import { expect, it } from "vitest";
import { runCli } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";

const EXPORT = "Binder Type,Name,Foil,Quantity\nbinder,Shock,etched,3\nlist,Opt,normal,2\nbinder,Homemade,foil,1\n";
const run = (...args) => runCli(["collection", ...args], { home: newFolder() });

it("counts every row of a collection, before and after it is converted", async () => {
  const converted = await run("convert", newFile("cards.csv", EXPORT), "--to", "moxfield");
  const { code, stdout } = await run("show", newFile("again.csv", converted.stdout), "--json");
  const counts = { copies: 6, foils: 4, owned: 4, diagnostics: [{ severity: "warning", line: 4 }] };
  expect([code, JSON.parse(stdout)]).toMatchObject([0, counts]);
});

it("lists what a deck lacks", async () => {
  const deck = newFile("deck.txt", "4 Shock\nSideboard\n1 Opt\nMaybeboard\n1 Counterspell");
  const { stdout } = await run("missing", deck, "--collection", newFile("cards.csv", EXPORT), "--json");
  const { missing, cents } = JSON.parse(stdout);
  expect(missing.map(({ count, name }) => `${count} ${name}`)).toEqual(["1 Shock", "1 Opt"]);
  expect(cents).toBe(missing[0].unitCents + missing[1].unitCents);
});

it("converts nothing of a file with an error", async () => {
  const { code, stdout, stderr } = await run(
    "convert",
    newFile("cards.csv", "Name,Count\nOpt,1\nShock,?"),
    "--to",
    "csv",
  );
  expect([code, stdout, stderr]).toEqual([1, "", expect.stringContaining("cards.csv:3: error:")]);
});
