import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bulkSplitter } from "./bulk-splitter.ts";

function split(text, size = text.length) {
  const records = [];
  const splitter = bulkSplitter((json, line) => records.push([json.trim(), line]));
  for (let at = 0; at < text.length; at += size) splitter.push(text.slice(at, at + size));
  return { records, leftOver: splitter.end() };
}

describe("bulkSplitter", () => {
  it("finds the same records in every form, wherever the chunks break", () => {
    const tricky = fc.string({ unit: fc.constantFrom('"', "\\", "{", "}", "[", "]", ",", "\n", "a") });
    const objects = fc.array(
      fc.record({ name: tricky, faces: fc.array(fc.record({ text: tricky }), { maxLength: 2 }) }),
    );
    fc.assert(
      fc.property(objects, fc.integer({ min: 1, max: 40 }), (cards, size) => {
        const lines = cards.map((card) => JSON.stringify(card));
        for (const text of [
          lines.join("\r\n"),
          `[\n${lines.join(",\n")}\n]`,
          JSON.stringify(cards),
          JSON.stringify(cards, null, 1),
        ]) {
          expect(split(text, size).records.map(([json]) => JSON.parse(json))).toEqual(cards);
        }
      }),
    );
  });

  it("loses only the broken line of an array", () => {
    expect(split('[\n{"a":1},\n{"a":"oops,\n{"a":3},\n{"a":[\n]')).toEqual({
      records: [
        ['{"a":1}', 2],
        ['{"a":"oops,', 3],
        ['{"a":3}', 4],
        ['{"a":[', 5],
      ],
      leftOver: "",
    });
  });

  it("refuses a record that never ends", () => {
    expect(() => split("x".repeat(5_000_000), 500_000)).toThrow("over 4,000,000 characters");
  });
});
