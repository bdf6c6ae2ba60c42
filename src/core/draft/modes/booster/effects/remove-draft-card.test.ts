import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("RemoveDraftCard", () => {
  it("removes picks any number of times, quietly, as burns that trigger nothing", () => {
    const table = tableOf(["X a b | c R d"], { X: ["FaceUp", "RemoveDraftCard"], R: ["Reveal"] });
    table.pick(0, "X").pick(1, "c").pick(0, "R", { use: "X" }).pick(1, "a").pick(0, "b", { use: "X" });
    expect([table.pool(0), table.news(1), table.notes(0, "X")]).toEqual(["X", ["0 drafted X"], []]);
    expect(table.draft.seats[0].turns[1]).toMatchObject({ picked: [], burned: [{ card: { name: "R" } }] });
  });
});
