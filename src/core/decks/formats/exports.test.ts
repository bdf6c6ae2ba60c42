// What each tool's own reader demands of a file. Every export is held to it, for decks that are easy and hard to write.
import Papa from "papaparse";
import sax from "sax";
import { describe, expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../../test/support/cards.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import deckform from "../deckform/index.ts";
import { readDeck } from "../read.ts";
import { writeDeck } from "../write.ts";
import { DECK_FORMATS } from "./registry.ts";

const everywhere = { games: ["paper", "mtgo", "arena"], mtgo_id: 7 };
const ELVES = record("Elves of Note", { ...everywhere, set: "dom", collector_number: "168" });
const catalogue = catalogueOf(
  ELVES,
  record("Fire // Ice", everywhere),
  record("Scholar // Recall", { ...everywhere, layout: "prepare" }),
  record("Yorion", everywhere),
  record("Swords", { games: ["paper", "mtgo"], mtgo_id: 8, set: "vma", collector_number: "51" }),
  record("Angel", { games: ["paper"] }),
  record("Bond", { games: ["arena"], digital: true, set: "ymid", collector_number: "12" }),
);

const FULL = `// NAME : .Fire/Ice: "best" <deck>?
Commander\n1 Angel\nCompanion\n1 Yorion
Deck\n4 Elves of Note (DOM) 168 *F*\n2 Fire\n1 Scholar\n1 Swords (VMA) 51\n1 Bond (YMID) 12\n3 No Such Card
Sideboard\n2 Fire\nMaybeboard\n1 Swords\n--- Description\nKeep ]]> two <Cards > & go`;
const DECKS = [
  [FULL, catalogue],
  ["4 Elves of Note", catalogue],
  ["4 Lightning Bolt\n20 Mountain\n\n2 Shock", starter],
];

const write = (list, id, cards = catalogue) => writeDeck(readDeck(list, cards).value, id, cards);
const linesOf = (text) => text.trimEnd().split("\n");
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Parses strictly, and returns the attributes of each element of a name. */
function elementsOf(xml, name) {
  const parser = sax.parser(true);
  const found = [];
  parser.onopentag = (tag) => tag.name === name && found.push(tag.attributes);
  parser.write(xml).close();
  return found;
}

function eachLineMatches(text, pattern) {
  for (const line of linesOf(text)) expect(line).toMatch(pattern);
}

const DEMANDS = {
  text: (text) => eachLineMatches(text.split("--- Description")[0], /^(\d+ \S.*|\/\/ .*|[A-Z][a-z]+|)$/),
  arena(text) {
    eachLineMatches(text, /^(About|Name .+|Commander|Companion|Deck|Sideboard|\d+ [^()]+( \([A-Z\d]{3}\) \d+)?|)$/);
    expect(text).not.toMatch(/\((DOM|VMA|YMID)\)/);
  },
  mtgo(text) {
    for (const { CatID, Quantity, Sideboard } of elementsOf(text, "Cards"))
      expect(`${CatID} ${Quantity} ${Sideboard}`).toMatch(/^[1-9]\d* [1-9]\d* (true|false)$/);
  },
  "mtgo-text"(text) {
    eachLineMatches(text, /^(\d+ (?!.*\/\/)[^()]+|)$/);
    expect(text.split("\n\n").length).toBeLessThanOrEqual(2);
  },
  mwdeck: (text) =>
    eachLineMatches(text.split("--- Description")[0], /^(\/\/ .*|( {4}|SB: {2})\d+ \[\w*\] (?!.*\/\/).+)$/),
  cockatrice(text) {
    expect(elementsOf(text, "zone").map(({ name }) => name)).toEqual(["main", "side"]);
    for (const { number, name, setShortName, uuid } of elementsOf(text, "card")) {
      expect(`${number} ${name}`).toMatch(/^\d+ \S/);
      if (setShortName) expect(uuid).toMatch(GUID);
    }
  },
  xmage: (text) => eachLineMatches(text, /^((NAME|AUTHOR):.+|(SB: )?\d+ \[[^\]:]+:[^\]:]+\] .+)$/),
  octgn(text) {
    for (const { id, qty } of elementsOf(text, "card"))
      expect([id, qty]).toEqual([expect.stringMatching(GUID), expect.stringMatching(/^\d+$/)]);
    expect(text).toMatch(/<notes><!\[CDATA\[.*\]\]><\/notes>/s);
  },
  forge(text) {
    expect(text).toMatch(/^\[metadata\]\nName=\S/);
    eachLineMatches(text, /^(\[\w+\]|\w+=.+|\d+ [^|]+(\|\w+(\|\[.+\])?)?)$/);
  },
  json(text) {
    const { mainBoard, sideBoard } = JSON.parse(text).data;
    for (const card of [...mainBoard, ...sideBoard])
      expect(card).toMatchObject({ count: expect.any(Number), name: expect.any(String) });
  },
  csv(text) {
    const { data, errors } = Papa.parse(text.trim(), { header: true });
    expect(errors).toEqual([]);
    for (const { Count, Name } of data) expect(`${Count} ${Name}`).toMatch(/^\d+ [^=+@-]/);
  },
  deckform: (text) => expect(deckform(text).DECK).toHaveLength(1),
};

describe("an export", () => {
  it.each(DECK_FORMATS)("to $id is what its tool demands", ({ id }) => {
    for (const [list, cards] of DECKS) {
      const { value, diagnostics } = write(list, id, cards);
      expect(hasErrors(diagnostics)).toBe(id === "mtgo" && cards === starter);
      if (value) DEMANDS[id](value);
      if (value) expect(readDeck(value, cards).value.entries).not.toEqual([]);
    }
  });

  it.each([
    ["arena", "4 Elves of Note (DAR) 168\n"],
    ["arena", "1 Swords\n1 Bond\n"],
    ["arena", "Sideboard\n2 Fire // Ice\n1 Yorion\n"],
    ["cockatrice", `setShortName="DOM" collectorNumber="168" uuid="${ELVES.id}"`],
    ["cockatrice", 'name="Scholar // Recall"'],
    ["octgn", '<card qty="3" id="00000000-0000-0000-0000-000000000000">No Such Card</card>'],
    ["octgn", ">Scholar // Recall<"],
    ["mtgo-text", "3 No Such Card\n\n1 Angel\n1 Yorion\n2 Fire/Ice\n"],
  ])("to %s has %j", (id, part) => {
    expect(write(FULL, id).value).toContain(part);
  });

  it.each([
    ["mtgo", "Left out Angel, Bond and No Such Card"],
    ["arena", "no Arena printing of Angel, Swords and No Such Card"],
    ["xmage", "none for it of Bond and No Such Card"],
    ["forge", "left out: Swords"],
  ])("to %s says which cards it cannot carry", (id, words) => {
    expect(write(FULL, id).diagnostics.map(({ message }) => message)).toContainEqual(expect.stringContaining(words));
  });

  it("to Forge has the file name that Forge works out from its Name line", () => {
    const forge = DECK_FORMATS.find(({ id }) => id === "forge");
    const { value: deck } = readDeck(FULL, catalogue);
    expect(writeDeck(deck, "forge", catalogue).value).toContain('Name=Fire/Ice: "best" <deck>?\n');
    expect([forge.fileStem(deck.name), forge.fileStem(undefined)]).toEqual(["Fire_Ice best deck", "Deck"]);
  });
});
