import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { makePacks, readCube } from "../../src/core/cube/index.ts";
import { starter } from "../support/cards.ts";
import { runCli, runJson, startCli } from "../support/cli.ts";
import { newFolder } from "../support/files.ts";

const STARTER = "examples/cubes/starter-cube.txt";
const FAIR = "examples/cubes/lantern-fair.txt";
const home = newFolder();
const cube = (args, input) => runCli(["cube", ...args], { home, input });
const cubeJson = (args, input) => runJson(["cube", ...args], { home, input });

it("passes the examples, and fails a table that one cannot supply", async () => {
  const [plain, fair, crowded] = await Promise.all([
    cubeJson(["check", STARTER]),
    cubeJson(["check", FAIR]),
    cube(["check", STARTER, "--players", "10"]),
  ]);
  expect([plain.code, plain.json]).toMatchObject([
    0,
    { valid: true, sheets: { default: 360 }, customCards: 0, layouts: [], diagnostics: [] },
  ]);
  expect(fair.json).toMatchObject({ customCards: 46, layouts: ["Dusk", "Midnight", "Prizes"], diagnostics: [] });
  expect(crowded.code).toBe(1);
  expect(crowded.stderr).toContain('Sheet "default" has 360 cards, but 10 players × 3 packs need 450. Add 90');
});

it("deals nothing from a list with errors, unless unknown cards are allowed", async () => {
  const args = ["packs", "-", "--pack-size", "2"];
  const [strict, lenient] = await Promise.all(
    [args, [...args, "--allow-unknown"]].map((each) => cubeJson(each, "Forest\nLightening Bolt")),
  );
  expect([strict.code, strict.json.packs]).toEqual([1, []]);
  expect(strict.stderr).toMatch(/^\(stdin\):2: error: .* Did you mean "Lightning Bolt"\?/);
  expect([lenient.code, lenient.json.packs[0].map(({ name }) => name).sort()]).toEqual([
    0,
    ["Forest", "Lightening Bolt"],
  ]);
});

it("deals the library's packs, over several batches, as one document", async () => {
  const { json } = await cubeJson(["packs", FAIR, "--count", "1001", "--seed", "7", "--no-color-balance"]);
  expect(json.packs).toEqual(
    makePacks(readCube(readFileSync(FAIR), starter).value, { count: 1001, seed: 7, colorBalance: false }),
  );
});

it("refuses a short sheet before it prints a pack", async () => {
  const { code, json } = await cubeJson(["packs", "-", "--count", "5000"], "[Main(1)]\n4999 Forest");
  expect([code, json.packs, json.diagnostics[0].message]).toEqual([1, undefined, expect.stringContaining("Add 1,")]);
});

it("streams a billion packs to a reader that stops early", async () => {
  const { child, ended } = startCli(["cube", "packs", FAIR, "--count", "1000000000", "--seed", "1"], { home });
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Pack 1\n.* Rare\n/) });
});

it("shows odds, stats and a set", async () => {
  const [odds, marked, stats, set] = await Promise.all([
    cubeJson(["odds", STARTER]),
    cube(["odds", FAIR]),
    cube(["stats", FAIR]),
    cube(["from-set", "starter"]),
  ]);
  expect(odds.json.cards.find(({ name }) => name === "Baneslayer Angel").perPack).toBeCloseTo(15 / 360, 10);
  expect(marked.stdout).toMatch(/≈ is simulated over [\d,]+ packs[\s\S]*\n {4}0\.2000 +1 in 5 +Prize Barker/);
  expect(stats.stdout).toMatch(/Colours\n {2}White +6 [\s\S]*Mana curve[\s\S]* 3 +12 [\s\S]*Creature +30 /);
  expect(readCube(set.stdout, starter).diagnostics).toEqual([]);
});

it("runs the example that opens the manual", () => {
  const [, code, output] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(readFileSync("docs/reference/cubes.md", "utf8"));
  const env = { ...process.env, DECKWRIGHT_HOME: home };
  expect(spawnSync(process.execPath, ["--input-type=module", "--eval", code], { env, encoding: "utf8" }).stdout).toBe(
    output,
  );
});
