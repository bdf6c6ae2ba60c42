import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("ChooseColors", () => {
  const cards = { X: ["Reveal", "ChooseColors"] };

  it("asks the right neighbour, the drafter and the left for a new colour each, and tells the drafter alone", () => {
    const table = tableOf(["a | X | b"], cards).pick(1, "X").pick(0, "a").pick(2, "b");
    expect([table.question(1), table.question(2), table.isOver()]).toEqual([undefined, undefined, false]);
    table.choose(0, "Red");
    expect(table.question(1).options.map(({ label }) => label)).toEqual(["White", "Blue", "Black", "Green"]);
    table.choose(1, "Blue").choose(2, "Green");
    expect([table.notes(1, "X"), table.isOver()]).toEqual([["Colours: Red, Blue, Green"], true]);
    expect(table.news(0)).toEqual(["1 revealed X"]);
  });

  it("gives no answer an unused colour, and lets a seat pick meanwhile", () => {
    const table = tableOf(["X a | b c"], cards).pick(0, "X").pick(1, "b").choose(1).choose(0).choose(1);
    expect(new Set(table.notes(0, "X")[0].match(/White|Blue|Black|Red|Green/g)).size).toBe(3);
  });

  it("does not show the neighbours a card that was not revealed", () => {
    expect(
      tableOf(["X a | b c"], { X: ["ChooseColors"] })
        .pick(0, "X")
        .question(1).cards,
    ).toEqual([]);
  });
});
