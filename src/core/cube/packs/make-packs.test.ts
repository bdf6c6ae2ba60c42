import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { starter } from "../../../../test/support/cards.ts";
import { cubeOf, lines } from "../../../../test/support/cubes.ts";
import { makePacks, readCube, supplyOf } from "../index.ts";

const names = (pack) => pack.map(({ name }) => name);
const hasDuplicate = (pack) => new Set(names(pack)).size < pack.length;
const colorsIn = (pack) => new Set(pack.filter(({ colors }) => colors.length === 1).map(({ colors }) => colors[0]));
const tables = (cube, seeds, options) =>
  Array.from({ length: seeds }, (_, seed) => makePacks(cube, { count: 24, seed, ...options }));
const EVEN = { W: 90, U: 90, B: 90, R: 90, G: 90, X: 90 };
const oneSlot = (name, weight = 1) => ({ weight, slots: { [name]: 1 } });

describe("a sheet", () => {
  const cube = cubeOf(lines(EVEN));

  it("deals the same packs from the same seed", () => {
    const deal = (seed) => makePacks(cube, { count: 3, seed });
    expect(deal(7)).toEqual(deal("7"));
    expect(deal(7)).not.toEqual(deal(8));
  });

  it("is used up across the packs", () => {
    expect(new Set(names(makePacks(cube, { count: 36, seed: 1 }).flat())).size).toBe(540);
  });

  it("is used up across batches, with a scarce colour spread over them", () => {
    const packs = makePacks(cubeOf(`[Main(5)]\n${lines({ W: 1 }, 1000)}${lines({ U: 9 }, 1000)}`), {
      count: 2000,
      seed: 1,
    });
    const whites = (some) => names(some.flat()).filter((name) => name === "W0").length;
    expect([whites(packs.slice(0, 1000)), whites(packs.slice(1000))]).toEqual([500, 500]);
  });

  it("is an error when it would run out, unless it is refilled or replaced", () => {
    const short = `[A(1)]\n${lines({ X: 2 })}[B(2)]\n${lines({ Y: 5 })}`;
    expect(() => makePacks(cubeOf(short), { count: 3, seed: 1 })).toThrow(
      /"A" has 2 cards, but 3 packs need 3\. Add 1.*"B" has 5 cards, but 3 packs need 6\. Add 1/,
    );
    expect(makePacks(cubeOf(short), { count: 3, seed: 1, withReplacement: true })).toHaveLength(3);
    const refilled = names(makePacks(cubeOf(short, { refillWhenEmpty: true }), { count: 10, seed: 1 }).flat());
    expect(["X0", "X1", "Y0", "Y4"].map((name) => refilled.filter((each) => each === name).length)).toEqual([
      5, 5, 4, 4,
    ]);
    expect(() =>
      makePacks(cubeOf("[A(1)]\n1 X0\n[B(1)]\n0 X1\n"), { count: 1, seed: 1, withReplacement: true }),
    ).toThrow('"B" has 0 cards');
  });

  it("gives an added pack only what earlier packs left, from the layouts asked for", () => {
    const small = cubeOf(`[A]\n${lines({ X: 4 })}[B]\n1 Y0\n`, { layouts: { A: oneSlot("A"), B: oneSlot("B", 0) } });
    const dealt = makePacks(small, { count: 3, seed: 1 });
    const added = makePacks(small, { count: 1, seed: 1, dealt });
    expect(names([...dealt, ...added].flat()).sort()).toEqual(["X0", "X1", "X2", "X3"]);
    expect(() => makePacks(small, { count: 2, seed: 1, dealt })).toThrow('"A" has 1 card');
    expect(names(makePacks(small, { count: 1, seed: 1, dealt, layouts: [{ name: "B", weight: 1 }] })[0])).toEqual([
      "Y0",
    ]);
  });

  it("takes a pack size only where the list has none, and only sensible numbers", () => {
    expect(makePacks(cube, { count: 1, seed: 1, packSize: 9 })[0]).toHaveLength(9);
    expect(() => makePacks(cubeOf("[A(1)]\n1 X0\n"), { count: 1, seed: 1, packSize: 9 })).toThrow("itself");
    expect(() => makePacks(cube, { count: 1.5, seed: 1 })).toThrow("whole number");
    expect(makePacks(cube, { count: 0, seed: 1 })).toEqual([]);
  });
});

describe("colour balance and duplicate protection", () => {
  it("give every pack each colour, when there is just enough of it", () => {
    const packs = tables(cubeOf(lines({ W: 24, U: 24, B: 30, R: 62, G: 400 })), 20).flat();
    expect(packs.filter((pack) => colorsIn(pack).size < 5)).toEqual([]);
  });

  it("act on the largest slot alone, and only from five cards up", () => {
    const sheet = lines({ W: 1, U: 1, B: 1, R: 1, G: 50 });
    const slots = (a, b, options) =>
      makePacks(cubeOf(`[A(${a})]\n${sheet}[B(${b})]\n${sheet}`), {
        count: 20,
        seed: 1,
        withReplacement: true,
        duplicateProtection: false,
        ...options,
      });
    const fewest = (packs, name) =>
      Math.min(...packs.map((pack) => colorsIn(pack.filter(({ slot }) => slot === name)).size));
    expect([fewest(slots(5, 6), "A"), fewest(slots(5, 6), "B")]).toEqual([1, 5]);
    expect([fewest(slots(5, 5), "A"), fewest(slots(5, 5), "B")]).toEqual([5, 1]);
    expect([fewest(slots(4, 1), "A"), fewest(slots(5, 1, { colorBalance: false }), "A")]).toEqual([1, 1]);
  });

  it("leave no trace in the order of the cards", () => {
    const packs = makePacks(cubeOf(lines({ W: 1, U: 50, B: 50, R: 50, G: 50 })), {
      count: 3000,
      seed: 1,
      withReplacement: true,
    });
    const places = Array(15).fill(0);
    for (const pack of packs) places[names(pack).indexOf("W0")]++;
    for (const count of places) expect(Math.abs(count - 200)).toBeLessThan(55);
  });

  it("spread a scarce colour evenly over the rounds and the seats", () => {
    const byPack = Array(24).fill(0);
    for (const packs of tables(cubeOf(lines({ ...EVEN, W: 10, X: 170 })), 600)) {
      const whites = packs.flatMap((pack, at) => pack.filter(({ colors }) => colors[0] === "W").map(() => at));
      const tally = (length, place) =>
        Array.from({ length }, (_, each) => whites.filter((at) => place(at) === each).length);
      expect(tally(3, (at) => at >> 3).sort()).toEqual([3, 3, 4]);
      expect(tally(8, (at) => at % 8).sort()).toEqual([1, 1, 1, 1, 1, 1, 2, 2]);
      for (const at of whites) byPack[at]++;
    }
    for (const count of byPack) expect(Math.abs(count - 250)).toBeLessThan(50);
  });

  it.each([
    ["a colour is one card", lines({ W: 1 }, 200) + lines({ U: 40, B: 40, R: 40, G: 40 }, 4), {}],
    ["there is replacement", lines({ W: 1, U: 2, B: 4, R: 4, G: 5 }, 4), { withReplacement: true }],
    ["the whole sheet is dealt", lines({ W: 15, U: 15, B: 15, R: 15, G: 15, X: 15 }, 4), {}],
    ["sheets share cards", `[A(3)]\n${lines({ W: 3 })}[B(6)]\n${lines({ W: 3, U: 6 })}`, { withReplacement: true }],
  ])("never repeat a card when %s", (_, sheets, settings) => {
    expect(tables(cubeOf(sheets, settings), 50).flat().filter(hasDuplicate)).toEqual([]);
  });

  it("repeat a card when told to, or when nothing else is left", () => {
    const cube = cubeOf(lines({ W: 7, U: 7 }, 100));
    expect(tables(cube, 1)[0].map((pack) => new Set(names(pack)).size)).toEqual(Array(24).fill(14));
    expect(tables(cube, 1, { duplicateProtection: false })[0].every((pack) => new Set(names(pack)).size < 14)).toBe(
      true,
    );
  });

  it("both hold to the last card of the example cube", () => {
    const packs = tables(readCube(readFileSync("examples/cubes/starter-cube.txt"), starter).value, 100).flat();
    expect(packs.filter((pack) => hasDuplicate(pack) || colorsIn(pack).size < 5).map(names)).toEqual([]);
  });

  it("never deal a copy that the sheet lacks, and fail only where the supply check foresaw it", () => {
    const entries = fc.array(fc.tuple(fc.constantFrom(..."WUBRGX"), fc.integer({ min: 1, max: 9 })), {
      minLength: 1,
      maxLength: 30,
      size: "max",
    });
    const size = fc.integer({ min: 1, max: 9 });
    fc.assert(
      fc.property(entries, size, size, size, fc.boolean(), (cards, a, b, players, layoutWithReplacement) => {
        const layouts = {
          A: { weight: 2, slots: { Main: a } },
          B: {
            weight: 1,
            slots: [
              { name: "Main", count: b },
              { name: "Main", count: 1 },
            ],
          },
        };
        const cube = cubeOf(cards.map(([color, copies], at) => `${copies} ${color}${at}\n`).join(""), {
          layouts,
          layoutWithReplacement,
        });
        const [shortage] = supplyOf(cube, { players, packs: 2 }).shortages;
        const deal = () => makePacks(cube, { count: players * 2, players, seed: a }).flat();
        if (shortage?.least > shortage?.has) expect(deal).toThrow("has");
        if (shortage) return;
        const dealt = deal();
        cards.forEach(([color, copies], at) => {
          expect(dealt.filter(({ name }) => name === color + at).length).toBeLessThanOrEqual(copies);
        });
      }),
      { numRuns: 200 },
    );
  });
});

describe("layouts", () => {
  const abc = "[A]\n99 A0\n[C]\n99 C0\n[D]\n99 D0\n";
  const layouts = { A: oneSlot("A", 3), C: oneSlot("C"), D: oneSlot("D", 0) };
  const drawn = (settings, options) =>
    makePacks(cubeOf(abc, { layouts, ...settings }), { seed: 1, ...options })
      .map(([{ sheet }]) => sheet)
      .join("");

  it("follow the rounds when predetermined", () => {
    const predeterminedLayouts = ["C", "D", "A"];
    expect(drawn({ predeterminedLayouts }, { count: 3 })).toBe("CDA");
    expect(drawn({ predeterminedLayouts }, { count: 6 })).toBe("CCDDAA");
    expect(drawn({ predeterminedLayouts }, { count: 9, players: 2 })).toBe("CCDDAACCD");
  });

  it("come from a bag without replacement, one for each predetermined entry", () => {
    const bags = (text) => text.match(/..../g).map((bag) => [...bag].sort().join(""));
    expect(bags(drawn({ layoutWithReplacement: false }, { count: 40 }))).toEqual(Array(10).fill("AAAC"));
    const predeterminedLayouts = [
      { A: 1, C: 1 },
      { C: 1, D: 3 },
    ];
    const packs = drawn({ layoutWithReplacement: false, predeterminedLayouts }, { count: 8, players: 1 });
    expect(bags(packs.replace(/(.)./g, "$1") + packs.replace(/.(.)/g, "$1"))).toEqual(["AACC", "CDDD"]);
  });

  it('fill a whole slot from one of its sheets, and show it without its "##"', () => {
    const slots = [{ name: "Rare##2", count: 2, foil: true, sheets: ["A", "C", "D"] }];
    const packs = makePacks(cubeOf(abc, { layouts: slots }), { count: 30, seed: 1 });
    expect(new Set(packs.map((pack) => names(pack).join()))).toEqual(new Set(["A0,A0", "C0,C0", "D0,D0"]));
    expect(packs[0][0]).toMatchObject({ slot: "Rare", foil: true });
  });
});

describe("a printed sheet", () => {
  const sequences = (size, collation, sheet) => {
    const packs = makePacks(cubeOf(`[Run(${size}) ${JSON.stringify(collation)}]\n${sheet}`), { count: 1000, seed: 1 });
    return [
      ...new Set(
        packs.map((pack) =>
          names(pack)
            .map((name) => name.slice(1))
            .join(" "),
        ),
      ),
    ].sort();
  };

  it("is a print run from any start, with copies side by side, that wraps and never runs out", () => {
    expect(sequences(3, { collation: "printRun" }, "1 X0\n2 X1\n1 X2\n")).toEqual(["0 1 1", "1 1 2", "1 2 0", "2 0 1"]);
  });

  it("starts a print run only at a multiple of its group", () => {
    expect(sequences(3, { collation: "printRun", groupSize: 2 }, lines({ X: 5 }))).toEqual(["0 1 2", "2 3 4", "4 0 1"]);
  });

  // Rows 0 1 2, 3 4 5 and 6 7 8. A stripe goes up, then to the foot of the column on its left; from the leftmost
  // column it goes to the end of the row above.
  it("is read in stripes", () => {
    const atFoot = ["0 6 5 2", "1 7 0 6", "2 8 1 7", "3 0 8 5", "4 1 3 0", "5 2 4 1", "6 3 2 8", "7 4 6 3", "8 5 7 4"];
    const atTop = ["0 8 5 7", "1 3 0 8", "2 4 1 3", "3 2 8 1", "4 6 3 2", "5 7 4 6", "6 5 2 4", "7 0 6 5", "8 1 7 0"];
    expect(sequences(4, { collation: "striped", length: 3, weights: [0, 1] }, lines({ X: 9 }))).toEqual(
      [...atFoot, ...atTop].sort(),
    );
  });

  it("opens a stripe in proportion to its weight times its width", () => {
    const sheet = `[Run(2) {"collation": "striped", "length": 4, "weights": [1, 0, 1]}]\n${lines({ X: 20 })}`;
    const steps = makePacks(cubeOf(sheet), { count: 4000, seed: 1 }).map(([a, b]) => (a.card - b.card + 20) % 20);
    // Three quarters open in a stripe of three, and two of its three places have a card above them.
    expect(steps.filter((step) => step === 4).length / 4000).toBeCloseTo(0.5, 1);
  });
});
