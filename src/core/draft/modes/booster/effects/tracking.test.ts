import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("the tracking effects", () => {
  it.each([
    ["TrackRemovedCardsNames", "Removed: Elf, Druid"],
    ["TrackRemovedCardsSubtypes", "Removed types: Elf, Scout, Druid"],
    ["CogworkGrinder", "Cards removed: 2"],
  ])("%s shows its owner %s", (effect, shown) => {
    const cards = { Elf: { subtypes: ["Elf", "Scout"] }, Druid: { subtypes: ["Elf", "Druid"] } };
    const table = tableOf(["X a Druid | b Elf c"], { ...cards, X: ["FaceUp", "RemoveDraftCard", effect] });
    table.pick(0, "X").pick(1, "b").pick(0, "Elf", { use: "X" }).pick(1, "a").pick(0, "Druid", { use: "X" });
    expect(table.notes(0, "X")).toEqual([shown]);
  });
});
