import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("AetherSearcher", () => {
  it("notes and announces the next card, and only that one", () => {
    const table = tableOf(["X a b | c d e"], { X: ["AetherSearcher"] })
      .pick(0, "X")
      .pick(1, "c")
      .pick(0, "d");
    table.pick(1, "a").pick(0, "b");
    expect([table.notes(0, "X"), table.news(1)]).toEqual([["Noted: d"], ["0 revealed d; Noted by: X"]]);
  });
});
