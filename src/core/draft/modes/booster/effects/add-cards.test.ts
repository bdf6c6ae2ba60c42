import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("AddCards", () => {
  const poolAfter = (effect, seed) =>
    tableOf(["X | a"], { X: [{ type: "AddCards", ...effect }] }, { spare: ["m", "n"], seed })
      .pick(0, "X")
      .pool(0)
      .split(" ")
      .slice(1);
  const seeds = Array.from({ length: 20 }, (_, seed) => seed);

  it("adds them all when there is no count", () => {
    expect(poolAfter({ cards: ["2 m", "n"] })).toEqual(["m", "m", "n"]);
  });

  it("draws no card twice until the list is empty, unless protection is off", () => {
    for (const seed of seeds)
      expect(
        poolAfter({ cards: ["9 m", "n"], count: 4 }, seed)
          .sort()
          .join(""),
      ).toBe("mmnn");
    const unprotected = seeds.map((seed) =>
      poolAfter({ cards: ["9 m", "n"], count: 2, duplicateProtection: false }, seed),
    );
    expect(unprotected).toContainEqual(["m", "m"]);
    expect(unprotected).not.toContainEqual(["n", "n"]);
  });

  it("is private, and its cards can be face up but trigger nothing", () => {
    const cards = { X: [{ type: "AddCards", cards: ["m"] }], m: ["FaceUp", "ArchdemonOfPaliano"] };
    const table = tableOf(["X a | b c"], cards).pick(0, "X").pick(1, "b");
    expect([table.news(1), table.faceUp(0), table.prompt(0).blind]).toEqual([[], ["m"], 0]);
  });
});
