import { expect, it } from "vitest";
import { catalogueOf, record } from "../../../../test/support/cards.ts";
import { booster, withSideData } from "../../../../test/support/side-files.ts";
import { startDraft } from "../../draft/index.ts";
import { MODES } from "../../draft/modes/registry.ts";
import { cubeFromSets, cubeOdds, makePacks, readCube } from "../index.ts";

const numbers = Array.from({ length: 200 }, (_, at) => at + 1);
const plain = catalogueOf(
  ...numbers.map((number) => record(`Card ${number}`, { collector_number: String(number) })),
  record("Card 1", { collector_number: "1a" }),
);
const cubeOf = (layouts, sheets) => {
  const catalogue = withSideData(plain, { boosters: [booster("tst-draft", layouts, sheets)] });
  const { list, notes } = cubeFromSets({ sets: ["tst"] }, catalogue);
  return { notes, ...readCube(list, catalogue) };
};

it("scales huge weights, drops a final a only if it must, and says which cards are missing", () => {
  const cards = { "tst:1a:foil": 3e12, "tst:2a:foil": 1e12, "tst:999:foil": 1 };
  const { value, notes, diagnostics } = cubeOf([[1, { foil: 1 }]], { foil: { cards } });
  expect([diagnostics, notes]).toEqual([[], [expect.stringContaining("leaves out TST 999")]]);
  expect([value.cards.map(({ number }) => number), value.layouts[0].slots[0].foil]).toEqual([["1a", "2"], true]);
  expect(cubeOdds(value).cards[0].perPack).toBeCloseTo(0.75, 5);
});

it("keeps a name from coming twice in a slot, but not in a pack or on a sheet that allows it", () => {
  const { value } = cubeOf([[1, { common: 2, foil: 1, many: 2 }]], {
    common: { cards: { "tst:1": 50, "tst:1a": 50, "tst:2": 1 } },
    foil: { cards: { "tst:2": 1 } },
    many: { allow_duplicates: true, cards: { "tst:3": 1e6, "tst:4": 1 } },
  });
  for (const pack of makePacks(value, { count: 20, seed: 1 }))
    expect(pack.map(({ name }) => name.slice(5)).sort()).toEqual(["1", "2", "2", "3", "3"]);
});

it("labels an imitation, and says why it is one", () => {
  expect(cubeFromSets({ sets: ["tst"] }, plain).list).toMatch(
    /^# .* is an imitation.*\n# .*cards sync --kind boosters/,
  );
  expect(cubeOf([[1, { common: 1 }]], { common: { cards: { "tst:1": 1, "gone:1": 1 } } }).notes[1]).toContain(
    "lacks too many",
  );
  expect(() => cubeFromSets({ sets: ["tst-jumpstart"] }, plain)).toThrow("--kind boosters");
});

it("supplies every mode", () => {
  const cards = Object.fromEntries(numbers.map((number) => [`tst:${number}`, 1]));
  const { value } = cubeOf([[1, { common: 15 }]], { common: { cards } });
  for (const [mode, { seats }] of MODES)
    expect(startDraft(value, { mode, seats: seats.least, seed: 1 }).deal.boosters.length, mode).toBeGreaterThan(0);
});
