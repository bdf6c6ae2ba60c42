import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("FaceUp", () => {
  it("announces the pick once, and shows the card to the table", () => {
    const table = tableOf(["X a | b c"], { X: ["Reveal", "FaceUp"] }).pick(0, "X");
    expect([table.news(1), table.faceUp(0)]).toEqual([["0 drafted X"], ["X"]]);
  });
});
