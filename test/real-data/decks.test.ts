import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { judgeList, PAPER_DREADFUL } from "../../src/core/budget/index.ts";
import { boards } from "../../src/core/decks/deck.ts";
import { DECK_FORMATS } from "../../src/core/decks/formats/registry.ts";
import { diffDecks, readDeck, writeDeck, zoneCounts } from "../../src/core/decks/index.ts";
import { decodeText } from "../../src/core/text/decode.ts";
import { hasErrors } from "../../src/core/text/diagnostic.ts";
import { splitLines } from "../../src/core/text/lines.ts";
import type { Catalogue } from "../../src/index.ts";
import { openRealCatalogue, starter } from "../support/cards.ts";
import { runJson } from "../support/cli.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

const EXPECTED = Object.entries(sharedJson("decks/expected.json", { "plain/none": {} }));
const corpusFile = (file) => readFileSync(sharedPath(`decks/corpus/${file}`));

describe.skipIf(!hasShared)("real deck files", () => {
  let real: Catalogue;
  beforeAll(async () => {
    real = await openRealCatalogue();
  });

  it.each(EXPECTED)("%s has its counts on either catalogue, and gets a verdict", (file, expected) => {
    const { main, sideboard, commander, companion, maybeboard } = expected;
    for (const catalogue of [real, starter]) {
      const { value, diagnostics } = readDeck(corpusFile(file), catalogue);
      expect(zoneCounts(value)).toEqual({ main, sideboard, commander, companion, maybeboard });
      expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    }
    const verdict = judgeList(corpusFile(file), PAPER_DREADFUL, real);
    expect(verdict.mainCount).toBe(main + commander);
    expect(verdict.items.length).toBeGreaterThan(0);
    if (/^(plain|arena)/.test(file))
      expect(verdict.hash).toBe(judgeList(corpusFile(file), PAPER_DREADFUL, starter).hash);
  });

  it.each(EXPECTED)("%s keeps its deck and sideboard through every format", (file) => {
    const { value: deck } = readDeck(corpusFile(file), real);
    const played = (each) => ({
      entries: Object.values(boards(each))
        .flat()
        .map((entry) => ({ ...entry, zone: entry.zone === "main" ? "main" : "sideboard" })),
    });
    for (const { id } of DECK_FORMATS) {
      const written = writeDeck(deck, id, real);
      const { value: again, diagnostics } = readDeck(written.value, real);
      // A blank line is a weak mark for a sideboard, so the export warns if it would be read otherwise.
      if (id === "mtgo-text" && written.diagnostics.some(({ message }) => message.includes("read back"))) continue;
      // A .dek file cannot hold a card that has no id, and must say which it lost.
      const said = id === "mtgo" ? written.diagnostics.map(({ message }) => message).join() : "";
      const changes = diffDecks(played(deck), played(again)).filter(
        ({ name, after }) => after > 0 || !said.includes(name),
      );
      expect([id, changes, hasErrors(diagnostics)]).toEqual([id, [], false]);
    }
  });

  const RESAVINGS = {
    "in UTF-16 with CR line ends": (text) => Buffer.from(`\uFEFF${text.replace(/\r?\n/g, "\r")}`, "utf16le"),
    "in upper case": (text) =>
      text.toUpperCase().replace(/\b(TRUE|FALSE|NULL)\b|\\[NU]/g, (word) => word.toLowerCase()),
    "in lower case": (text) => text.toLowerCase(),
    "under a title, with blank rows around": (text) => `\nFriday night deck\n\n${text}\n\n\n`,
    "double-spaced": (text) => text.replace(/\r?\n/g, "\r\n\r\n"),
    "in a code fence": (text) => `\`\`\`\n${text}\n\`\`\`\n`,
  };
  it.each(Object.entries(RESAVINGS))("all read the same %s", (_, resave) => {
    const changed = EXPECTED.filter(([file]) => {
      const text = decodeText(corpusFile(file));
      return diffDecks(readDeck(text, real).value, readDeck(resave(text), real).value).length > 0;
    });
    expect(changed.map(([file]) => file)).toEqual([]);
  });

  it.each([";", "\t"])("in CSV all read the same with %j between cells", (delimiter) => {
    for (const [file] of EXPECTED.filter(([name]) => name.startsWith("csv/"))) {
      const text = decodeText(corpusFile(file));
      const resaved = Papa.unparse(Papa.parse(splitLines(text).join("\n"), { delimiter: "," }).data, { delimiter });
      expect([file, diffDecks(readDeck(text, real).value, readDeck(resaved, real).value)]).toEqual([file, []]);
    }
  });

  it.each(sharedJson("decks/reports.json", [{}]))("$report is no fault of ours", ({ input, expect: entries }) => {
    expect(readDeck(input, real).value.entries).toMatchObject(entries);
  });

  it("are shown by the command line", async () => {
    const { code, json } = await runJson(["deck", "show", sharedPath("decks/corpus/arena/doom-companion.txt")], {
      home: inject("realHome"),
    });
    expect([code, json.counts]).toEqual([0, { main: 80, sideboard: 15, commander: 0, companion: 1, maybeboard: 0 }]);
    expect(json.entries[0]).toMatchObject({
      zone: "companion",
      count: 1,
      name: "Yorion, Sky Nomad",
      set: "iko",
      number: "232",
    });
  });
});
