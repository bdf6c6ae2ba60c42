import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("NoteDraftedCards", () => {
  it("counts skipped turns and not extra picks", () => {
    const cards = { X: ["Reveal", "NoteDraftedCards"], L: ["FaceUp", "LeovoldsOperative"] };
    const table = tableOf(["L a b c d e | f g h i j X"], cards).pick(0, "L").pick(1, "f").pick(0, "g h", { use: "L" });
    table.pick(1, "a").pick(1, "i").pick(0, "X");
    expect(table.news(1).at(-1)).toBe("0 revealed X; Pick: 4");
  });

  it("keeps the number private on a card that is not revealed", () => {
    const table = tableOf(["X a | b c"], { X: ["NoteDraftedCards"] }).pick(0, "X");
    expect([table.notes(0, "X"), table.news(1)]).toEqual([["Pick: 1"], []]);
  });
});
