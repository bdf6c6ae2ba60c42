import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("Reveal", () => {
  it("announces the pick, which then lies face down", () => {
    const table = tableOf(["X a | b c"], { X: ["Reveal"] })
      .pick(0, "X")
      .pick(1, "b");
    expect([table.news(1), table.faceUp(0)]).toEqual([["0 revealed X"], []]);
  });
});
