import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("ArchdemonOfPaliano", () => {
  const cards = { X: ["FaceUp", "ArchdemonOfPaliano"] };

  it("picks the next three cards at random, across rounds", () => {
    const table = tableOf(["X a | b c", "d e f | g h i"], cards).pick(0, "X").pick(1, "b");
    expect(() => table.pick(0, "c")).toThrow("Pick 0 cards and burn none.");
    table.pick(0).pick(1, "a").pick(0).pick(1, "g").pick(0);
    table.pick(1, table.pack(1).split(" ")[0]);
    expect([table.pool(0).split(" ").length, table.prompt(0).blind]).toEqual([4, 0]);
  });

  it("burns at random too, and leaves the player the picks beyond three", () => {
    const settings = { boosterSettings: [{ picks: [1, 4], burns: [0, 1] }] };
    const pools = ["1", "2", "3", "4", "5"].map((seed) => {
      const table = tableOf(["X a | b c d e f g h"], cards, { settings, seed }).pick(0, "X").pick(1, "b").pick(0, "h");
      expect(table.draft.seats[0].turns[1]).toMatchObject({ picked: { length: 4 }, burned: { length: 1 } });
      return table.pool(0);
    });
    expect(pools.every((pool) => pool.startsWith("X h"))).toBe(true);
    expect(new Set(pools).size).toBeGreaterThan(1);
  });
});
