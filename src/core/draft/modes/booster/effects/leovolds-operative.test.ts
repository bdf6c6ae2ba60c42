import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("LeovoldsOperative", () => {
  it("takes one more card and skips the next pack, even in the next round, once", () => {
    const table = tableOf(["X | a b c", "d e f | g h i"], { X: ["FaceUp", "LeovoldsOperative"] });
    table.pick(0, "X").pick(1, "a").pick(0, "b c", { use: "X" });
    expect([table.pack(0), table.faceUp(0)]).toEqual(["", []]);
    expect([table.pick(1, "g").pack(1), table.pack(0), table.offers(0)]).toEqual(["d e f", "h i", []]);
  });

  it("is not offered on a card that was never face up", () => {
    expect(
      tableOf(["X | a b c"], { X: ["LeovoldsOperative"] })
        .pick(0, "X")
        .pick(1, "a")
        .offers(0),
    ).toEqual([]);
  });
});
