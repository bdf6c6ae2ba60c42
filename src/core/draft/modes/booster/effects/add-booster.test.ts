import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("AddBooster", () => {
  const cards = { X: ["Reveal", "LoreSeeker"] };

  it("puts a pack of undealt cards in front of the drafter, who then passes it", () => {
    const table = tableOf(["X a | b c"], cards, { spare: ["n", "n"] })
      .pick(1, "b")
      .pick(0, "X", { use: "X" });
    expect([table.pack(0), table.news(1)]).toEqual(["n n", ["0 revealed X", "0 added a pack with X"]]);
    expect([table.pick(0, "n").pack(0), table.pick(1, "a").pack(1)]).toEqual(["c", "n"]);
  });

  it("is optional", () => {
    expect(
      tableOf(["X a | b c"], cards, { spare: ["m", "n"] })
        .pick(0, "X")
        .pack(0),
    ).toBe("");
  });

  it("is dropped when the list is used up", () => {
    const table = tableOf(["X a | b c"], cards).pick(0, "X", { use: "X" });
    expect([table.pack(0), table.news(0).at(-1)]).toEqual(["", "0 could not add a pack with X"]);
  });

  it("draws from the layouts that it names", () => {
    const layouts = { Usual: { weight: 1, slots: { Main: 2 } }, Prize: { weight: 0, slots: { Prizes: 1 } } };
    const prize = { X: [{ type: "AddBooster", layouts: [{ name: "Prize", weight: 1 }] }] };
    const list = { settings: { layouts }, sheets: "[Main]\n9 a\n[Prizes]\np", spare: ["p"] };
    expect(tableOf(["X a | b c"], prize, list).pick(0, "X", { use: "X" }).pack(0)).toBe("p");
  });
});
