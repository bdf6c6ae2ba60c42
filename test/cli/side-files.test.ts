import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readSideData } from "../../src/adapters/sources/side-data.ts";
import { fakeDataSources, upstreamFiles } from "../fakes/data-sources.ts";
import { jsonLines } from "../support/cards.ts";
import { runCli, runJson, startServer } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";
import { setRecord, tag } from "../support/side-files.ts";

const installedIn = ({ sideFiles }) => sideFiles.filter(({ installed }) => installed).map(({ kind }) => kind);

it("syncs the small files and the large ones that are on, and keeps a file whose source has changed shape", async () => {
  const fake = await fakeDataSources();
  const large = { DECKWRIGHT_NAMES_URL: `${fake.url}/names`, DECKWRIGHT_COMBOS_URL: `${fake.url}/combos` };
  const options = { home: newFolder(), scryfall: fake.url, env: { ...fake.env, ...large } };
  expect(await runCli(["cards", "sync"], options)).toMatchObject({ code: 0, stderr: "" });
  expect(fake.requests).not.toContain("art_tags");
  await runCli(["cards", "sync", "--kind", "art"], options);

  fake.requests.length = 0;
  fake.exportedAt = new Date().toISOString();
  fake.files.oracle_tags = jsonLines([{ tag: "burn" }]);
  fake.files.sets = undefined;
  const { code, stderr } = await runCli(["cards", "sync"], options);
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/sync the list of sets: .* 404.*sync the card tags: it is not/s),
  ]);
  expect(fake.requests.filter((name) => /rulings|names|combos/.test(name))).toEqual(["rulings"]);
  const { json } = await runJson(["cards", "search", "otag:burn b:tst art:weather lang:de blitz"], options);
  expect(json.total).toBe(1);

  writeFileSync(join(options.home, "rulings.bin"), "damaged");
  const { stdout } = await runCli(["cards", "status"], options);
  expect(stdout).toMatch(/rulings +cannot be opened.*\n.*\n.*\ncombos +1 combo from Commander Spellbook, synced/);
});

it("has a server fetch the small files, and hands them and a later import to its worker threads", async () => {
  const fake = await fakeDataSources();
  const options = { home: newFolder(), scryfall: fake.url, env: { ...fake.env, DECKWRIGHT_SETS_URL: "off" } };
  const server = await startServer(options);
  onTestFinished(server.stop);
  // /v1 and regular expressions are answered on a worker thread.
  await expect.poll(async () => (await server.get("/v1/sets/tst/booster")).cards?.length).toBe(2);
  expect((await server.get("/api/v1/cards?q=name:/bolt/ otag:burn")).meta.total).toBe(1);
  expect(installedIn((await runJson(["cards", "status"], options)).json)).toEqual(["tags", "rulings", "boosters"]);

  await runCli(["cards", "import", newFile("AtomicCards.json.gz", fake.files.names), "--kind", "names"], options);
  const { id } = (await server.get("/api/v1/cards/named?name=bolt")).data;
  await expect
    .poll(async () => (await server.get(`/api/v1/cards/${id}/details`)).data)
    .toMatchObject({ tags: ["burn"], rulings: [{ text: "It deals damage." }], foreignNames: [{ name: "Blitz" }] });
  expect((await server.get("/api/v1/cards?q=bollt")).meta.suggestion).toBe("Bolt");
});

it.each([
  ["tags", upstreamFiles().rulings, "it is not the card tags"],
  ["names", upstreamFiles().sets, "it is not the foreign names"],
  ["combos", "<html>Just a moment</html>", "it is not the combos"],
  ["sets", upstreamFiles().sets.slice(0, -2), "it is cut short"],
  ["names", upstreamFiles().names.subarray(0, -12), "it is cut short"],
  ["tags", jsonLines([tag("a", ["Bolt"]), {}, {}]), "most of its records"],
  ["sets", JSON.stringify({ data: Array(20_001).fill(setRecord("a")) }), "more than 20,000 sets"],
  ["sets", " ".repeat(21 * 2 ** 20), "more than 20 MB"],
])("refuses a bad file of %s (%#)", async (kind, content, message) => {
  async function* chunks() {
    yield Buffer.from(content);
  }
  await expect(readSideData(kind, chunks())).rejects.toThrow(message);
});
