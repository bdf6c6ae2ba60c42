import { expect, it } from "vitest";
import { cubeOf, lines } from "../../../../test/support/cubes.ts";
import { cubeOdds, makePacks } from "../index.ts";

const replaced = { withReplacement: true };
const rares = `[Rare]\n${lines({ X: 5 })}[Mythic]\n${lines({ Y: 2 })}`;
const layouts = { R: { weight: 7, slots: { Rare: 2 } }, M: { weight: 1, slots: { Mythic: 1 } } };
const eitherSheet = [{ name: "Slot", count: 1, sheets: [{ name: "Rare", weight: 3 }, "Mythic"] }];
const scarce = lines({ W: 4, U: 40, B: 40, R: 40, G: 40, X: 36 });
const striped = '[S(7) {"collation": "striped", "length": 4, "weights": [1, 2, 3]}]\n';

// What is tested, the sheets, the settings, the method, and some odds worked out on paper.
const CASES = [
  [
    "a singleton cube",
    lines({ W: 70, U: 70, B: 80, R: 60, G: 70, X: 50 }),
    {},
    "exact",
    { W0: 15 / 400, X0: 15 / 400 },
  ],
  ["a scarce colour", `[M(7)]\n${scarce}`, {}, "exact", { W0: 1 / 24, X0: 7 / 200, U0: (7 * 0.82 - 1 / 6) / 160 }],
  [
    "a raised colour",
    `[M(7)]\n${scarce}`,
    { ...replaced, duplicateProtection: false },
    "exact",
    { W0: 1 / 4, X0: 7 / 200 },
  ],
  [
    "a slot too small for five colours",
    `[M(5)]\n${scarce}`,
    { ...replaced, duplicateProtection: false },
    "exact",
    { W0: 0.82 / 4 },
  ],
  [
    "a sheet dealt whole",
    `[M(5)]\n${lines({ W: 10 }, 3)}${lines({ U: 45 }, 2)}`,
    {},
    "exact",
    { W0: 3 / 24, U0: 2 / 24 },
  ],
  ["a million copies", "[M(1)]\n1000000 X0\n500000 X1\n500000 X0\n", {}, "exact", { X0: 0.75, X1: 0.25 }],
  ["weighted layouts", rares, { ...replaced, layouts }, "exact", { X0: 0.35, Y0: 1 / 16 }],
  ["a bag of layouts", rares, { ...replaced, layouts, layoutWithReplacement: false }, "exact", { X0: 0.35 }],
  [
    "predetermined layouts",
    rares,
    { ...replaced, layouts, predeterminedLayouts: ["R", "M", "M"] },
    "exact",
    { Y0: 1 / 3 },
  ],
  ["a slot of two sheets", rares, { ...replaced, layouts: eitherSheet }, "exact", { X0: 0.15, Y0: 0.125 }],
  [
    "a print run",
    '[S(3) {"collation": "printRun", "groupSize": 2}]\n1 X0\n2 X1\n1 X2\n1 X3\n',
    {},
    "exact",
    { X0: 2 / 3, X1: 4 / 3, X2: 1 / 3 },
  ],
  [
    "a print run that laps",
    '[S(7) {"collation": "printRun", "groupSize": 3}]\n1 X0\n2 X1\n',
    {},
    "exact",
    { X0: 3, X1: 4 },
  ],
  ["stripes", striped + lines({ X: 20 }), {}, "exact", { X0: 0.35 }],
  ["stripes with a broken row", striped + lines({ X: 18 }), {}, "simulated", {}],
  // X0 is missed only if X1 and X2 come first: 2 × 1/10 × 1/9.
  ["protected weights", "[M(2)]\n8 X0\n1 X1\n1 X2\n", replaced, "simulated", { X0: 44 / 45, X1: 23 / 45 }],
  [
    "sheets that share a card",
    "[A(1)]\n1 X0\n1 X1\n[B(1)]\n1 X1\n1 X2\n",
    replaced,
    "simulated",
    { X0: 0.5, X1: 0.75, X2: 0.75 },
  ],
  ["a colour of few cards", `[M(9)]\n${lines({ W: 1, U: 2, B: 9, X: 3 }, 30)}`, {}, "simulated", {}],
];

it.each(CASES)("holds packs to the odds of %s", (_, sheets, settings, method, known) => {
  const cube = cubeOf(sheets, settings);
  const odds = cubeOdds(cube);
  expect([odds.method, odds.simulatedPacks > 0, odds.players]).toEqual([method, method === "simulated", 8]);
  for (const [name, perPack] of Object.entries(known)) {
    expect(odds.cards.find((card) => card.name === name).perPack).toBeCloseTo(perPack, method === "exact" ? 10 : 2);
  }

  const deals = 500;
  const seen = new Map();
  for (let seed = 0; seed < deals; seed++) {
    for (const { name } of makePacks(cube, { count: 24, seed }).flat()) seen.set(name, (seen.get(name) ?? 0) + 1);
  }
  // Each card is within 4.5 deviations of a Poisson count, and so are the cards of each letter together.
  const byLetter = new Map();
  for (const { name, perPack } of odds.cards) {
    const [expected, count] = [perPack * deals * 24, seen.get(name) ?? 0];
    expect(Math.abs(count - expected), name).toBeLessThanOrEqual(4.5 * Math.sqrt(expected));
    const [allExpected, all] = byLetter.get(name[0]) ?? [0, 0];
    byLetter.set(name[0], [allExpected + expected, all + count]);
  }
  for (const [expected, count] of byLetter.values())
    expect(Math.abs(count - expected)).toBeLessThan(4.5 * Math.sqrt(expected));
});

it("labels only the cards whose odds were simulated, and lists those never dealt", () => {
  const { cards } = cubeOdds(cubeOf("[A(1)]\n1 Y0\n0 Y1\n[B(2)]\n8 X0\n1 X1\n1 X2\n", replaced));
  expect(cards.map(({ name, exact }) => `${name} ${exact}`)).toEqual([
    "Y0 true",
    "X0 false",
    "X1 false",
    "X2 false",
    "Y1 true",
  ]);
  expect(cards.at(-1).perPack).toBe(0);
});

it("shrinks the table to what the list can supply, and fails if that is not one pack", () => {
  expect(cubeOdds(cubeOf(lines({ X: 100 })))).toMatchObject({ players: 2, packs: 3 });
  expect(cubeOdds(cubeOf(lines({ X: 30 })))).toMatchObject({ players: 1, packs: 2 });
  expect(() => cubeOdds(cubeOf(lines({ X: 14 })))).toThrow("has 14 cards, but 1 pack needs 15");
});
