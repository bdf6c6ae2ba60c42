import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("NotePassingPlayer", () => {
  const cards = { X: ["Reveal", "NotePassingPlayer"] };

  it("notes the seat before, in the round's direction", () => {
    expect(tableOf(["a X | b c | d e"], cards).pick(0, "a").pick(1, "b").pick(1, "X").news(2)).toEqual([
      "1 revealed X; Passed by: seat 0",
    ]);
    const table = tableOf(["p | q | r", "a X | b c | d e"], cards).pick(0, "p").pick(1, "q").pick(2, "r");
    expect(table.pick(0, "a").pick(2, "d").pick(2, "X").notes(2, "X")).toEqual(["Passed by: seat 0"]);
  });

  it("notes nothing on a round's first pick", () => {
    expect(tableOf(["a X | b c"], cards).pick(0, "X").notes(0, "X")).toEqual([]);
  });
});
