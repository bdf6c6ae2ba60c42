import { describe, expect, it } from "vitest";
import { DECK_FORMATS } from "../../src/core/decks/formats/registry.ts";
import { runCli, runJson } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";
import { isWindows } from "../support/platform.ts";

const BURN = "examples/decks/mono-red-burn.txt";
const deck = (args, input) => runCli(["deck", ...args], { home: newFolder(), input });
const deckJson = (args, input) => runJson(["deck", ...args], { home: newFolder(), input });

describe("deck show", () => {
  it("prints the deck by type with its price", async () => {
    expect((await deck(["show", BURN])).stdout).toMatch(
      /^Creatures \(\d+\).*Lands \(\d+\).*Sideboard \(15\).*60 cards and a sideboard of 15: \$[\d.]+ at sample prices/s,
    );
  });

  it("adds up repeated lines, and only warns of an unknown card", async () => {
    const { code, json, stderr } = await deckJson(["show", "-"], "2 opt\n2 Opt\n1 Nonesuch");
    expect([code, json.entries]).toEqual([
      0,
      [
        { zone: "main", count: 4, name: "Opt" },
        { zone: "main", count: 1, name: "Nonesuch" },
      ],
    ]);
    expect(stderr).toMatch(/^\(stdin\):3: warning: No card named "Nonesuch"/);
  });

  it.skipIf(isWindows)("refuses an endless input at once", async () => {
    const { code, json } = await deckJson(["show", "/dev/zero"]);
    expect([code, json.diagnostics]).toMatchObject([
      1,
      [{ severity: "error", message: expect.stringContaining("at most 1 MB") }],
    ]);
  });
});

describe("deck convert and diff", () => {
  it("compare across formats", async () => {
    const { stdout } = await deck(["convert", BURN, "--to", "cockatrice"]);
    expect((await deckJson(["diff", BURN, newFile("same", stdout)])).json).toEqual({ same: true, changes: [] });
    const changed = newFile("changed", stdout.replace('"4" name="Lightning Bolt"', '"1" name="Lightning Bolt"'));
    expect((await deck(["diff", BURN, changed])).stdout).toBe("Main deck\n  -3 Lightning Bolt (4 → 1)\n");
  });

  it("strip a list to counts and names", async () => {
    expect((await deck(["convert", "-", "--to", "text", "--plain"], "Name A\n4 Opt (XLN) 65 *F*")).stdout).toBe(
      "4 Opt\n",
    );
  });

  it("write nothing of a deck that was not read whole", async () => {
    expect(await deck(["convert", "-", "--to", "arena"], "4 Opt\n10000 Island")).toMatchObject({ code: 1, stdout: "" });
  });

  it("name every format in the help and after a wrong one", async () => {
    const [help, wrong] = [await deck(["convert", "--help"]), await deck(["convert", BURN, "--to", "pdf"])];
    expect(wrong.code).toBe(2);
    for (const { id } of DECK_FORMATS)
      expect([help.stdout, wrong.stderr]).toEqual([expect.stringContaining(id), expect.stringContaining(id)]);
  });
});

describe("deck check", () => {
  it.each([
    [["--format", "legacy"], 0],
    [["--format", "commander"], 1],
    [["--format", "Paper Dreadful"], 0],
    [["--format", "budget", "--main-budget", "5"], 1],
    [["--format", "chess"], 2],
    [[], 2],
  ])("with %j exits with %i", async (flags, code) => {
    expect((await deck(["check", BURN, ...flags])).code).toBe(code);
  });

  it("takes the format from the file, and counts an unreadable line against the deck", async () => {
    const { json } = await deckJson(["check", "-"], "// FORMAT : Modern\n60 Island\n1.5 Opt");
    expect(json).toMatchObject({ legal: false, format: "Modern", problems: [{ line: 3 }] });
  });
});

describe("deck stats and hand", () => {
  it("chart the curve and give a card's odds", async () => {
    const { stdout } = await deck(["stats", BURN, "--card", "lightning bolt", "--turn", "3"]);
    expect(stdout).toMatch(/Mana curve.*█.*Red +\d+ +\d+.*Lightning Bolt, 4 copies\n.*3 +48\.8% \/ 52\.8%\n$/s);
  });

  it("deal the same hand again from the seed that they print", async () => {
    const { json } = await deckJson(["hand", BURN]);
    expect(json.hand).toHaveLength(7);
    expect((await deckJson(["hand", BURN, "--seed", json.seed])).json).toEqual(json);
  });
});
