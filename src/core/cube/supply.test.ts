import { expect, it } from "vitest";
import { cubeOf } from "../../../test/support/cubes.ts";
import { supplyOf } from "./index.ts";

const sheets = "[Rare]\n22 X0\n[Mythic]\n3 Y0\n";
const layouts = { R: { weight: 7, slots: { Rare: 1 } }, M: { weight: 1, slots: { Mythic: 1 } } };

it("says which sheet is short by how many, and how many players it does seat", () => {
  expect(supplyOf(cubeOf("[Rare(1)]\n20 X0\n[Common(10)]\n999 Y0\n"))).toEqual({
    ...{ players: 8, packs: 3, enough: false, maxPlayers: 6 },
    shortages: [{ sheet: "Rare", has: 20, least: 24, most: 24, short: 4 }],
  });
});

it("tells a possible shortage from one that a bag or the rounds rule out", () => {
  expect(supplyOf(cubeOf(sheets, { layouts })).shortages).toMatchObject([
    { sheet: "Rare", least: 0, most: 24 },
    { sheet: "Mythic", least: 0, most: 24 },
  ]);
  const bagged = cubeOf(sheets, { layouts, layoutWithReplacement: false });
  expect(supplyOf(bagged).enough).toBe(true);
  expect(supplyOf(bagged, { players: 5, packs: 5 }).shortages).toMatchObject([{ sheet: "Mythic", least: 3, most: 4 }]);
  expect(supplyOf(cubeOf(sheets, { layouts, predeterminedLayouts: ["R", "M", "R"] }), { players: 3 })).toMatchObject({
    enough: true,
    maxPlayers: 3,
  });
});

it("finds no end to a sheet that is replaced, refilled or printed", () => {
  const cubes = [
    cubeOf("1 X0", { withReplacement: true }),
    cubeOf("1 X0", { refillWhenEmpty: true }),
    cubeOf('[A {"collation": "printRun"}]\n1 X0'),
  ];
  expect(cubes.map((cube) => supplyOf(cube).maxPlayers)).toEqual([32, 32, 32]);
});
