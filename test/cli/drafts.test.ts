import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readCube, supplyOf } from "../../src/core/cube/index.ts";
import { buildDeck, isOver, simulate } from "../../src/core/draft/index.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { runCli, runJson } from "../support/cli.ts";
import { newFolder } from "../support/files.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

const sum = (counts) => counts.reduce((total, count) => total + count, 0);
const home = newFolder();
const command = (...args) => ["draft", "simulate", "examples/cubes/starter-cube.txt", "--seed", "7", ...args];

describe("draft simulate", () => {
  it("gives each seat its picks and a deck of 40, the same for the same seed", async () => {
    const [{ json }, again] = await Promise.all([1, 2].map(() => runJson(command("--seats", "4"), { home })));
    expect(json.seats.map(({ picks, deck }) => [picks.length, sum(deck.map(({ count }) => count))])).toEqual(
      Array(4).fill([45, 40]),
    );
    expect(again.json).toEqual(json);
  });

  it("reports average picks over many drafts, under the host's picks and burns", async () => {
    const { stdout } = await runCli(command("--drafts", "20", "--picks", "2,1", "--burns", "20"), { home });
    expect(stdout).toMatch(/^Average pick {2}Picked {2}Card, over 20 drafts\n +1\.00 /);
    expect(sum(stdout.match(/(?<=1\.00 +)\d+/g).map(Number))).toBe(20 * 24 * 2);
  });

  it("reports the colours of the decks over many drafts", async () => {
    const { json } = await runJson(command("--drafts", "3"), { home });
    expect([json.decks, sum(json.pairs.map(({ decks }) => decks))]).toEqual([24, 24]);
    expect(json.colors.map(({ color }) => color).join("")).toBe("WUBRG");
    expect(json.cards.every(({ played, picked }) => played <= picked)).toBe(true);
  });

  it("says which sheet is too short for the table", async () => {
    const { code, stderr } = await runCli(command("--seats", "9"), { home });
    expect([code, stderr]).toEqual([1, expect.stringContaining("has 360 cards, but 27 packs need 405")]);
  });
});

describe.skipIf(!hasShared)("bots", () => {
  it("draft every real list that can supply a table to its end, and build decks of 40", async () => {
    const real = await openRealCatalogue();
    const files = Object.entries(sharedJson("cubes/expected.json")).filter(([, { valid }]) => valid);
    for (const [file] of files) {
      const { value: cube } = readCube(readFileSync(sharedPath(`cubes/corpus/${file}`)), real, { allowUnknown: true });
      const { maxPlayers } = supplyOf(cube);
      const table = maxPlayers < 2 ? { seats: 8, withReplacement: true } : { seats: Math.min(8, maxPlayers) };
      const draft = simulate(cube, { ...table, seed: file });
      const sizes = draft.seats
        .map(({ pool }) => buildDeck(pool))
        .map(({ main, lands }) => main.length + sum(Object.values(lands)));
      expect([file, isOver(draft), new Set(sizes)]).toEqual([file, true, new Set([40])]);
    }
    expect(files.length).toBeGreaterThan(50);
  });
});
