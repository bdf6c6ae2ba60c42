import fc from "fast-check";
import { expect, it } from "vitest";
import { mergeLists } from "./merge.ts";

const lines = (words) => words.replaceAll(" ", "\n");
const merge = (base, mine, theirs) => mergeLists(lines(base), { mine: lines(mine), theirs: lines(theirs) });

it.each([
  ["changes to neighbouring lines", "a b c", "A b c", "a B c", "A B c"],
  ["a removal and an addition", "a b c ", "a c ", "a b c d ", "a c d "],
  ["the same change, once", "a b", "a B", "a B", "a B"],
  ["cards added at one place, each once", "a", "a x z", "a y z", "a y z x"],
  ["an added line and a final line feed", "a", "a ", "a b", "a b "],
])("merges %s", (_, base, mine, theirs, list) => {
  expect(merge(base, mine, theirs)).toEqual({ list: lines(list), overlaps: [] });
});

it("keeps and reports both versions of a line that both changed", () => {
  expect(merge("a b c", "a x c", "a y c")).toEqual({
    list: lines("a y x c"),
    overlaps: [{ line: 2, mine: ["x"], theirs: ["y"] }],
  });
  expect(merge("a b c", "a c", "a y c")).toEqual({
    list: lines("a y c"),
    overlaps: [{ line: 2, mine: [], theirs: ["y"] }],
  });
});

it("keeps an added card out of the sheet that the other side began at that place", () => {
  expect(merge("[A] a", "[A] a b", "[A] a [B] b").list).toBe(lines("[A] a b [B] b"));
  expect(merge("[A] a", "[A] a [B] c", "[A] a b").list).toBe(lines("[A] a b [B] c"));
});

it("gives the other side's list when one side changed nothing", () => {
  const list = fc.array(fc.constantFrom("a", "b", "c", "", "[A]")).map((all) => all.join("\n"));
  fc.assert(
    fc.property(list, list, (base, edited) => {
      expect(mergeLists(base, { mine: edited, theirs: base })).toEqual({ list: edited, overlaps: [] });
      expect(mergeLists(base, { mine: base, theirs: edited }).list).toBe(edited);
      expect(mergeLists(base, { mine: edited, theirs: edited }).list).toBe(edited);
    }),
  );
});

it("has every line that either side wrote, and none that either removed", () => {
  const edit = fc.constantFrom("keep", "keep", "remove", "replace", "add");
  fc.assert(
    fc.property(fc.array(fc.tuple(edit, edit), { minLength: 1, maxLength: 20 }), (edits) => {
      const base = edits.map((_, at) => `card${at}`);
      const [mine, theirs] = [0, 1].map((side) =>
        base.flatMap((line, at) => {
          const written = `new${side}-${at}`;
          return { keep: [line], remove: [], replace: [written], add: [line, written] }[edits[at][side]];
        }),
      );
      const wanted = [...new Set([...mine, ...theirs])].filter(
        (line) => !base.includes(line) || (mine.includes(line) && theirs.includes(line)),
      );
      const { list } = merge(base.join(" "), mine.join(" "), theirs.join(" "));
      expect(list.split("\n").filter(Boolean).sort()).toEqual(wanted.sort());
    }),
  );
});

it("merges into 100,000 lines that the other side reversed, or changed all over", () => {
  const base = Array.from({ length: 100_000 }, (_, at) => `card${at}`);
  const mine = base.with(501, "Opt").join("\n");
  const halved = base.map((line, at) => (at % 2 ? line : `2 ${line}`));
  const merged = (theirs) => mergeLists(base.join("\n"), { mine, theirs: theirs.join("\n") }).list;
  expect(merged(halved) === halved.with(501, "Opt").join("\n")).toBe(true);
  const reversed = base.toReversed();
  expect(merged(reversed) === [...reversed.filter((line) => line !== "card501"), "Opt"].join("\n")).toBe(true);
});
