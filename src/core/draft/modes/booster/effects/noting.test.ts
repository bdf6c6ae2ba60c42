import { describe, expect, it } from "vitest";
import { tableOf } from "../../../../../../test/support/drafts.ts";

describe("the noting effects", () => {
  const ready = (effect) =>
    tableOf(["X | a Elf b"], { X: ["FaceUp", effect], Elf: { type: "Creature", subtypes: ["Elf", "Druid"] } })
      .pick(0, "X")
      .pick(1, "a");

  it.each([
    ["NoteCardName", "b", "b"],
    ["NoteCreatureName", "Elf", "Elf"],
    ["NoteCreatureTypes", "Elf", "Elf Druid"],
  ])("%s notes in private, and turns its card face down", (effect, pick, noted) => {
    const table = ready(effect).pick(0, pick, { use: "X" });
    expect([table.notes(0, "X"), table.faceUp(0), table.news(1)]).toEqual([
      [`Noted: ${noted}`],
      [],
      ["0 drafted X", "0 used X"],
    ]);
  });

  it.each(["NoteCreatureName", "NoteCreatureTypes"])("%s refuses what is no creature", (effect) => {
    expect(() => ready(effect).pick(0, "b", { use: "X" })).toThrow("b is not a creature");
  });
});
