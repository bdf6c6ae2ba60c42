import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("CogworkLibrarian", () => {
  const cards = { X: ["FaceUp", "CogworkLibrarian"] };

  it("is traded for a second card, and can be drafted again", () => {
    const table = tableOf(["X a b c | d e f g"], cards).pick(0, "X").pick(1, "d").pick(0, "e f", { use: "X" });
    expect([table.pool(0), table.faceUp(0), table.news(1).at(-1)]).toEqual(["e f", [], "0 used X"]);
    expect(table.pick(1, "a").pack(1)).toBe("g X");
    expect(table.pick(1, "X").faceUp(1)).toEqual(["X"]);
  });

  it("needs a card to spare", () => {
    const table = tableOf(["X a | b c"], cards).pick(0, "X").pick(1, "b");
    expect(table.offers(0)).toEqual([]);
    expect(() => table.pick(0, "c", { use: "X" })).toThrow("CogworkLibrarian cannot be used from that card now.");
  });

  it("combines with another, as far as the pack goes", () => {
    const two = { X: ["CogworkLibrarian"], Y: ["CogworkLibrarian"] };
    const after = (pack) =>
      tableOf(["X | a", "Y | b", `${pack} | c`], two)
        .pick(0, "X")
        .pick(1, "a")
        .pick(0, "Y")
        .pick(1, "b");
    expect(after("d e f").pick(0, "d e f", { use: "X Y" }).pick(1, "c").pack(1)).toBe("X Y");
    expect(() => after("d e").pick(0, "d e", { use: "X Y" })).toThrow("too few cards");
  });
});
