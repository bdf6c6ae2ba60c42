import sax from "sax";
import { expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../test/support/cards.ts";
import { hasErrors } from "../text/diagnostic.ts";
import { readDeck } from "./read.ts";
import { writeDeck } from "./write.ts";

const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

it.each(["cockatrice", "mtgo", "octgn"])("writes no character that XML forbids in any field of %s", (id) => {
  const controls = String.fromCharCode(...Array(32).keys());
  const odd = `a${controls}\uFFFE\uFFFF\uDC00\uD800]]>&🔥`;
  const catalogue = catalogueOf(record("Odd 🔥]]>&\uFFFF", { mtgo_id: 1 }));
  const entries = [
    { zone: "main", count: 1, name: odd, set: odd, number: odd, tags: [odd], line: 1 },
    ...readDeck("1 Odd 🔥]]>&\uFFFF", catalogue).value.entries,
  ];
  const { value } = writeDeck({ name: odd, format: odd, author: odd, notes: odd, entries }, id, catalogue);
  expect(value).not.toMatch(NOT_XML);
  expect(value).toContain("🔥");
  expect(() => sax.parser(true).write(value).close()).not.toThrow();
});

it.each([
  ["bytes", 900, 1140],
  ["lines", 20_000, 0],
])("reads back each export of a deck at the limit of %s, or warns that it cannot", (_, length, padding) => {
  const entries = Array.from({ length }, (_, at) => ({
    zone: "main",
    count: 1,
    name: `Card ${"x".repeat(padding)}${at}x`,
    line: at + 1,
  }));
  for (const id of ["text", "cockatrice", "json"]) {
    const { value, diagnostics } = writeDeck({ entries }, id, starter);
    const isRefused = new TextEncoder().encode(value).length > 2 ** 20 || value.split("\n").length > 20_001;
    expect([id, diagnostics.some(({ message }) => message.includes("too large"))]).toEqual([id, isRefused]);
  }
});

it("writes JSON without indents where they would take it past the limits", () => {
  const entries = Array.from({ length: 5000 }, (_, at) => ({ zone: "main", count: 1, name: `Card ${at}`, line: 1 }));
  const { value, diagnostics } = writeDeck({ entries }, "json", starter);
  expect([diagnostics, value.split("\n").length]).toEqual([[], 2]);
});

it.each(["null", "true", "[4]", "{}", '""', '"four"', '"0x10"', '"1e2"', "1.5", "-1"])(
  "refuses %s as a count in JSON",
  (count) => {
    for (const key of ["count", "quantity"]) {
      const { value, diagnostics } = readDeck(`{"mainBoard": [{"name": "Mountain", "${key}": ${count}}]}`, starter);
      expect([value.entries, diagnostics]).toMatchObject([
        [],
        [{ severity: "error", message: expect.stringContaining("whole number") }],
      ]);
    }
  },
);

it.each([
  '<Deck><Cards Quantity="0x10" Name="Mountain"/></Deck>',
  '<Deck><Cards Quantity="" Name="Mountain"/></Deck>',
  "Count,Name\n1e2,Mountain",
])("refuses what is no count in %j", (text) => {
  expect(hasErrors(readDeck(text, starter).diagnostics)).toBe(true);
});

it.each([
  ["", 1],
  [', "count": "4"', 4],
  [', "count": null, "quantity": 3', 3],
])("reads the JSON count in %j", (fields, count) => {
  const reading = readDeck(`{"mainBoard": [{"name": "Mountain"${fields}}]}`, starter);
  expect(reading).toMatchObject({ value: { entries: [{ count }] }, diagnostics: [] });
});
