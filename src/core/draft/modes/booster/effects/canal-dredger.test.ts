import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("CanalDredger", () => {
  const cards = { X: ["FaceUp", "CanalDredger"], Y: ["FaceUp", "CanalDredger"] };

  it("brings its drafter the last card of every pack, its own too", () => {
    const table = tableOf(["X a | b c | d e"], cards).pick(0, "X").pick(1, "b").pick(2, "d");
    expect(table.pick(0, "a").pick(0, "c").pick(0, "e").isOver()).toBe(true);
  });

  it("lets the passer choose among several, and holds the round until then", () => {
    const table = tableOf(["X | Y | a", "b c | d | e"], cards).pick(0, "X").pick(1, "Y").pick(2, "a");
    table.pick(0, "b").pick(1, "d").pick(2, "e");
    expect([table.isOver(), table.question(0).options.map(({ seat }) => seat)]).toEqual([false, [0, 1]]);
    expect(table.choose(0, 1).pack(1)).toBe("c");
  });
});
