import { expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../test/support/cards.ts";
import { cubeFromSet, cubeStats, makePacks, readCube } from "./index.ts";

const setOf = (...cards) =>
  catalogueOf(
    ...cards.map(([name, rarity, fields], at) => record(name, { rarity, collector_number: String(at + 1), ...fields })),
  );
const commons = Array.from({ length: 9 }, (_, at) => [`Common ${at}`, "common"]);
const FOREST = ["Forest", "common", { type_line: "Basic Land — Forest" }];

it("takes each card once, and leaves out tokens and what is numbered after the basic lands", () => {
  const catalogue = setOf(
    ...commons,
    ["Rare", "rare"],
    ["Rare", "rare"],
    ["Elf", "common", { layout: "token" }],
    FOREST,
    FOREST,
    ["Deck Card", "mythic"],
  );
  const { value: cube, diagnostics } = readCube(cubeFromSet("Test Set", catalogue), catalogue);
  expect([diagnostics, cube.sheets.map(({ name, entries }) => `${name} ${entries.length}`)]).toEqual([
    [],
    ["Rare 1", "Common 9", "Land 2"],
  ]);
  // With no uncommons in the set, commons take their place.
  expect(cube.layouts[0].slots.map(({ name, count }) => `${name} ${count}`)).toEqual(["Rare 1", "Common 13", "Land 1"]);
  expect(cubeStats(cube)).toMatchObject({
    copies: 12,
    names: 11,
    colors: { colorless: 10, land: 2 },
    curve: { 0: 10 },
  });
});

it("works on the starter cards", () => {
  expect(makePacks(readCube(cubeFromSet("starter", starter), starter).value, { count: 1, seed: 1 })[0]).toHaveLength(
    15,
  );
});

it("suggests a set for one that is misspelt", () => {
  expect(() => cubeFromSet("tts", setOf(...commons))).toThrow('The catalogue has no set "tts". Did you mean "TST"?');
});
