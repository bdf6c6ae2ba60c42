import { beforeAll, describe, expect, it } from "vitest";
import { cubeFromSets, cubeOdds, makePacks, readCube } from "../../src/core/cube/index.ts";
import { readyMadeDeck } from "../../src/core/draft/ready-made.ts";
import type { Catalogue } from "../../src/index.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { hasShared, sharedJson } from "../support/shared.ts";
import { withSharedSideFiles } from "../support/side-files.ts";

const EXPECTED = sharedJson("drafts/boosters/expected.json", { none: {} });

describe.skipIf(!hasShared)("true boosters", () => {
  let real: Catalogue;
  beforeAll(async () => {
    real = await withSharedSideFiles(await openRealCatalogue(), "boosters");
  });

  function open(choice, count, players = undefined) {
    const { list, notes } = cubeFromSets(choice, real, 1);
    const { value: cube, diagnostics } = readCube(list, real);
    expect(diagnostics).toEqual([]);
    const packs = makePacks(cube, { count, players, seed: 1 });
    return { cube, notes, packs: packs.map((pack) => pack.map((each) => ({ ...cube.cards[each.card], ...each }))) };
  }

  it.each(Object.entries(EXPECTED))("%s has the real size and odds", (code, { packSize, perPack }) => {
    const { cube, packs } = open({ sets: [code.split("-")[0]] }, 200);
    expect(new Set(packs.map(({ length }) => length))).toEqual(new Set([packSize]));
    for (const pack of packs) expect(new Set(pack.map(({ sheet, name }) => sheet + name)).size).toBe(packSize);

    const ours = new Map(cubeOdds(cube).cards.map(({ name, perPack }) => [name, perPack]));
    const names = [...new Set([...ours.keys(), ...Object.keys(perPack)])];
    const distance = names.reduce((sum, name) => sum + Math.abs((ours.get(name) ?? 0) - (perPack[name] ?? 0)), 0) / 2;
    // The expected odds allow a name twice in a slot. That matters only to Alpha, whose sheets are full of basic lands.
    expect(distance / packSize).toBeLessThan(code === "lea" ? 0.08 : 0.02);
  });

  it.each([
    ["isd", 1, ({ back }) => back],
    ["znr", 1, ({ back }) => back],
    ["dom", 1, ({ type }) => /Legendary.*Creature/.test(type)],
    ["cns", 1, ({ sheet }) => sheet.startsWith("Draft")],
    ["stx", 1, ({ subtypes }) => subtypes.includes("Lesson")],
    ["stx", 1, ({ set }) => set === "sta"],
    ["2xm", 2, ({ rarity }) => rarity === "rare" || rarity === "mythic"],
    ...[..."WUBRG"].map((color) => ["isd", 1, ({ colors, rarity }) => rarity === "common" && colors.join() === color]),
  ])("every pack of %s keeps a promise (%#)", (set, least, isPromised) => {
    const { packs } = open({ sets: [set] }, 200);
    expect(packs.filter((pack) => pack.filter(isPromised).length < least)).toEqual([]);
  });

  it("deals whole Jumpstart themes, but for the one that the catalogue cannot fill", () => {
    const { cube, packs, notes } = open({ sets: ["jmp"] }, 100);
    expect([cube.settings.boostersPerPlayer, notes]).toEqual([2, [expect.stringContaining("JMP 58")]]);
    for (const pack of packs) {
      const { entries } = cube.sheets.find(({ name }) => name === pack[0].sheet);
      expect(pack.map(({ card }) => card)).toEqual(entries.flatMap(({ card, copies }) => Array(copies).fill(card)));
      expect(pack).toHaveLength(20);
    }
    const { main, lands } = readyMadeDeck([...packs[0], ...packs[1]].map((card, id) => ({ id, card })));
    expect([main.length, Object.values(lands).filter(Boolean)]).toEqual([40, []]);
  });

  it("deals a set for each round, real or imitated", () => {
    const { packs, notes } = open({ sets: ["isd", "ktk", "isd"] }, 6, 2);
    expect(packs.map(([{ set }]) => set)).toEqual(["isd", "isd", "ktk", "ktk", "isd", "isd"]);
    expect(notes[0]).toContain("Khans of Tarkir is an imitation");
  });

  it("deals chaos from sets that it chooses", () => {
    const { cube, packs } = open({ chaos: true }, 24);
    expect(cube.settings.boostersPerPlayer).toBe(3);
    expect(new Set(packs.map(([{ sheet }]) => sheet.split("##")[1])).size).toBeGreaterThan(5);
  });
});
