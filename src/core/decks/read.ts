import type { Catalogue } from "../cards/catalogue.ts";
import { isSupplementary } from "../cards/deck-building.ts";
import { type Diagnostic, errorAt, hasErrors, type Reading, warningAt } from "../text/diagnostic.ts";
import { fencedTextOf, withoutFences } from "../text/input.ts";
import { encodingWarnings } from "../text/legacy-encoding.ts";
import { splitLines, tidyLine } from "../text/lines.ts";
import { formatCount, quoted } from "../text/words.ts";
import { isWorkbook, WORKBOOK_ADVICE } from "../text/workbook.ts";
import type { Deck, ListedDeck, ListedEntry } from "./deck.ts";
import { DECK_FORMATS } from "./formats/registry.ts";
import { DECK_LIMITS, isWithinSizeLimit } from "./limits.ts";
import type { ListOptions } from "./list/build-deck.ts";
import { DESCRIPTION, readList } from "./list/read-list.ts";
import { type Names, namesOf } from "./names.ts";
import { type ResolveOptions, resolveDeck } from "./resolve.ts";

/** Reads a deck from text or from a file's bytes. Never throws: what is wrong is in the diagnostics. */
export function readDeck(
  input: string | Uint8Array,
  catalogue: Catalogue,
  options: ResolveOptions = {},
): Reading<Deck> {
  if (!isWithinSizeLimit(input)) return refuse("A deck file may be at most 1 MB, and this is larger.");
  const text = fencedTextOf(input);
  if (text === undefined)
    return refuse(
      `This is not a deck list: it is not text. ${isWorkbook(input) ? WORKBOOK_ADVICE : "Export the deck as text, or paste it."}`,
    );
  if (splitLines(text).length > DECK_LIMITS.lines) {
    return refuse(`A deck file may have at most ${formatCount(DECK_LIMITS.lines)} lines, and this has more.`);
  }

  const names = namesOf(catalogue);
  const { value: listed, diagnostics } = readAnyFormat(text, names);
  const entries = listed.entries
    .map((entry) => ({ ...entry, name: tidyLine(entry.name) }))
    .filter((entry) => isUsable(entry, diagnostics) && isInDeck(entry, names, diagnostics));
  if (entries.length === 0 && !hasErrors(diagnostics)) {
    diagnostics.push(errorAt(0, 'There are no cards here. Write one a line, such as "4 Lightning Bolt".'));
  }
  const { value, diagnostics: lookedUp } = resolveDeck({ ...listed, entries }, catalogue, options, names);
  return {
    value,
    diagnostics: [...encodingWarnings(input), ...diagnostics, ...lookedUp].sort((a, b) => a.line - b.line),
  };
}

/** Reads a list in whichever format it has, without looking up its cards. Decks and flat cubes share this. */
export function readAnyFormat(fenced: string, names: Names, options: ListOptions = {}): Reading<ListedDeck> {
  const text = withoutFences(fenced);
  // A list's description or notes may hold anything, so they say nothing of the format.
  const [list = ""] = withoutNotes(text).split(DESCRIPTION, 1);
  const reader = DECK_FORMATS.find(({ reader }) => reader?.detect(list, names))?.reader;
  return reader ? reader.read(text, names, options) : readList(fenced, names, options);
}

function withoutNotes(text: string): string {
  const start = text.indexOf("<notes><![CDATA[");
  const end = start < 0 ? -1 : text.indexOf("]]>", start);
  return end < 0 ? text : text.slice(0, start) + text.slice(end);
}

function refuse(message: string): Reading<Deck> {
  return { value: { entries: [] }, diagnostics: [errorAt(0, message)] };
}

function isInDeck({ name, zone, line }: ListedEntry, names: Names, diagnostics: Diagnostic[]): boolean {
  const card = names.find(name);
  if (!card || zone === "maybeboard" || !isSupplementary(card)) return true;
  diagnostics.push(warningAt(line, `Left out ${card.name} (${card.typeLine}), which is played from outside the deck.`));
  return false;
}

function isUsable({ count, line, name }: ListedEntry, diagnostics: Diagnostic[]): boolean {
  if (name === "") {
    diagnostics.push(errorAt(line, "This line names no card. Add the name, or remove it."));
  } else if (count === 0) {
    diagnostics.push(warningAt(line, `The count is 0, so ${quoted(name)} is left out.`));
  } else if (count > DECK_LIMITS.copies) {
    diagnostics.push(
      errorAt(line, `A line may have at most ${formatCount(DECK_LIMITS.copies)} copies of ${quoted(name)}.`),
    );
  } else if (!Number.isInteger(count) || count < 0) {
    diagnostics.push(errorAt(line, `The count of ${quoted(name)} must be a whole number, such as 4.`));
  } else {
    return true;
  }
  return false;
}
