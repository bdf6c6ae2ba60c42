import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("BurnAfterPicking", () => {
  it("lets the other effects happen, and keeps the card out of the pool", () => {
    const cards = { X: ["BurnAfterPicking", "Reveal", { type: "AddCards", cards: ["a"] }] };
    const table = tableOf(["X a | b c"], cards).pick(0, "X");
    expect([table.pool(0), table.news(1)]).toEqual(["a", ["0 revealed X"]]);
  });
});
