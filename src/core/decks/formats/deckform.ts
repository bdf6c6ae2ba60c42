import { type Reading, warningAt } from "../../text/diagnostic.ts";
import { type Deck, entriesIn, type ListedDeck, ZONES } from "../deck.ts";
import { exportDeckform } from "../deckform/export.ts";
import { type CardList, cardListOf } from "../deckform/model.ts";
import { parseDeckform } from "../deckform/parse.ts";
import { zoneNamed } from "../zone-words.ts";
import { type DeckFormat, withoutEmptyFields } from "./format.ts";

export const deckformFormat: DeckFormat = {
  id: "deckform",
  label: "deckform",
  extension: ".deckform",
  mediaType: "text/plain",
  reader: {
    detect: (text) => /^[ \t]*[\w-]+ ?\{[ \t]*(#.*)?$/m.test(text) && /^[ \t]*\}/m.test(text),
    read,
  },
  zones: ["commander", "companion", "maybeboard"],
  extras: ["name", "format", "author", "notes"],
  write,
};

function read(text: string): Reading<ListedDeck> {
  const { value: file, diagnostics } = parseDeckform(text, { keepCase: true, allowTitle: true });
  const [deck, second] = file.blocks;
  if (second)
    diagnostics.push(
      warningAt(second.line, `The file holds ${file.blocks.length} decks, and only the first was read.`),
    );
  const detail = (...keys: string[]): string | undefined =>
    keys
      .map((key) => deck?.directives.get(key) ?? file.directives.get(key))
      .find((value) => value != null)
      ?.toString();
  // A list that is not named after a zone is read as part of the main deck.
  const entries = (deck?.lists ?? []).flatMap(({ name, cards }) =>
    cards.map((card) => ({ zone: zoneNamed(name) ?? "main", ...card })),
  );
  const details = {
    name: detail("NAME"),
    format: detail("FORMAT"),
    author: detail("AUTHOR", "CREATOR"),
    notes: detail("NOTES"),
  };
  return { value: { ...withoutEmptyFields(details), entries }, diagnostics };
}

function write(deck: Deck): string {
  const zones = ZONES.filter((zone) => entriesIn(deck, zone).length > 0);
  const lists = zones.map((zone): [string, CardList] => [zone.toUpperCase(), cardListOf(entriesIn(deck, zone))]);
  const details = withoutEmptyFields({ NAME: deck.name, FORMAT: deck.format, AUTHOR: deck.author, NOTES: deck.notes });
  return exportDeckform({ DECK: [{ ...details, ...Object.fromEntries(lists) }] });
}
