import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("AgentOfAcquisitions", () => {
  const cards = { X: ["FaceUp", "AgentOfAcquisitions"], Y: ["FaceUp", "AgentOfAcquisitions"] };

  it("takes the whole pack with no burns, and sits out the round but not the next", () => {
    const settings = { boosterSettings: [{ picks: 1, burns: [0, 1, 0] }] };
    const table = tableOf(["X a b c | d e f g", "h | i"], cards, { settings }).pick(0, "X").pick(1, "d");
    table.pick(0, "", { use: "X" }).pick(1, "a", { burn: "b" });
    expect([table.pool(0), table.pack(0), table.pack(1)]).toEqual(["X e f g", "", "c"]);
    expect(table.pick(1, "c").pack(0)).toBe("h");
  });

  it("discards a pack when everyone sits out", () => {
    const table = tableOf(["X L a | Y b c"], { ...cards, L: ["LoreSeeker"] }, { spare: ["m", "n"] });
    table.pick(0, "X").pick(1, "Y").pick(0, "", { use: "X" }).pick(1, "", { use: "Y L" });
    expect([table.isOver(), table.draft.play.discarded.length]).toEqual([true, 2]);
  });
});
