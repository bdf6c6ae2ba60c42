import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../test/support/cards.ts";
import { readDeck } from "./read.ts";

describe("readDeck", () => {
  it("keeps an unknown card under its name, with a suggestion", () => {
    expect(readDeck("4 Opt\n2 Lightening Bolt", starter)).toMatchObject({
      value: { entries: [{ name: "Opt" }, { name: "Lightening Bolt", count: 2 }] },
      diagnostics: [
        { severity: "warning", line: 2, message: expect.stringContaining('Did you mean "Lightning Bolt"?') },
      ],
    });
  });

  it("knows other tools' set codes, by the card where they disagree", () => {
    const cards = catalogueOf(
      record("Old", { set: "mir" }),
      record("Old", { set: "m10" }),
      record("New", { set: "mrd" }),
    );
    const { value, diagnostics } = readDeck("1 [MI] Old\n1 [MI] New\n1 [9E] New", cards);
    expect(value.entries.map(({ set, printing }) => `${set} ${printing?.set}`)).toEqual([
      "mi mir",
      "mi mrd",
      "9e undefined",
    ]);
    expect(diagnostics).toMatchObject([{ line: 3 }]);
  });

  it("finds the printing named, and falls back with a warning", () => {
    const catalogue = catalogueOf(
      record("Opt", { set: "xln", collector_number: "65" }),
      record("Opt", { set: "xln", collector_number: "66a" }),
    );
    const { value, diagnostics } = readDeck("1 Opt (XLN) 066A\n1 Opt (XLN) 9\n1 Opt (DAR) 60", catalogue);
    expect(value.entries.map(({ name, printing }) => [name, printing?.number])).toEqual([
      ["Opt", "66a"],
      ["Opt", "65"],
      ["Opt", undefined],
    ]);
    expect(diagnostics.map(({ severity, line }) => [severity, line])).toEqual([
      ["warning", 2],
      ["warning", 3],
    ]);
  });

  it.each(['{"mainBoard": [{"name": " Lightning\u00a0Bolt"}]}', 'deck {\nmain {\n" Lightning\u00a0Bolt"\n}\n}'])(
    "tidies the spaces in a quoted name in %j",
    (text) => {
      expect(readDeck(text, starter).value.entries).toMatchObject([{ written: "Lightning Bolt" }]);
    },
  );

  it("reports an entry with no name", () => {
    expect(readDeck("[metadata]\n[Main]\n4 Opt\n|XLN", starter)).toMatchObject({
      value: { entries: [{ name: "Opt" }] },
      diagnostics: [{ severity: "error", line: 4 }],
    });
  });

  it("reports every bad count at its line", () => {
    const { value, diagnostics } = readDeck("9999 Island\n10000 Island\n-1 Opt\n1.5 Opt\n0 Opt", starter);
    expect(value.entries).toHaveLength(1);
    expect(diagnostics.map(({ severity, line }) => `${line} ${severity}`)).toEqual([
      "2 error",
      "3 error",
      "4 error",
      "5 warning",
    ]);
  });

  it.each([
    ["an empty file", " \n", /no cards/],
    [
      "prose",
      "Dear all,\nwe meet on Friday at the usual place.\n3 of us can bring snacks.\nSee you there!",
      /not a deck/,
    ],
    [
      "a web page",
      "<!doctype html>\n<html><head><title>Just a moment</title></head>\n<body>404</body></html>",
      /not a deck/,
    ],
    ["a picture", Uint8Array.from({ length: 900 }, (_, at) => (at * 37) % 256), /not text/],
    ["over 1 MB", "4 Opt\n".repeat(200_000), /at most 1 MB/],
    ["over 20,000 lines", "4 Opt\n".repeat(20_001), /at most 20,000 lines/],
  ])("gives %s one clear error", (_, input, message) => {
    expect(readDeck(input, starter)).toEqual({
      value: { entries: [] },
      diagnostics: [{ severity: "error", line: 0, message: expect.stringMatching(message) }],
    });
  });

  it("gives a deck or an error for anything", () => {
    const pieces = fc.constantFrom(
      ...'4~4x~ ~\n~\n~Opt~SB:~(~)~[~]~#~//~*F*~^~,~"~Sideboard~Commander~<~>~{~}~\t~;~=~|~Count,Name\n~[metadata]\n[Main]\n~<deck>~<Cards ~a {\n'.split(
        "~",
      ),
    );
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: pieces, maxLength: 40 })), (input) => {
        const { value, diagnostics } = readDeck(input, starter);
        expect(value.entries.length > 0 || diagnostics.some(({ severity }) => severity === "error")).toBe(true);
        for (const { count, name } of value.entries)
          expect([Number.isInteger(count) && count > 0, name !== ""]).toEqual([true, true]);
      }),
      { numRuns: 2000 },
    );
  });
});
