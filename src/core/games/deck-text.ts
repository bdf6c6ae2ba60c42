// What DeckLock's deck files have in common: a list, then perhaps a line of dashes and a description in Markdown.

import { DECK_LIMITS, isWithinSizeLimit } from "../decks/limits.ts";
import { decodeText } from "../text/decode.ts";
import { type Diagnostic, errorAt, type Reading } from "../text/diagnostic.ts";
import { textOf } from "../text/input.ts";
import { encodingWarnings } from "../text/legacy-encoding.ts";
import { splitLines, tidyLine } from "../text/lines.ts";
import { formatCount, quoted } from "../text/words.ts";

/** Some copies of a card, as a file lists them. */
export interface ListedCopies {
  count: number;
  name: string;
  line: number;
}

export interface DeckText {
  /** The lines after `tidyLine`. Blank lines are kept so that line numbers stay correct. */
  lines: string[];
  description: string;
}

export const DASHES = /^[ \t]*---/;

export function splitDescription(bytes: Uint8Array, mark: RegExp): { list: string; description: string } {
  const lines = splitLines(decodeText(bytes));
  const at = lines.findIndex((line) => mark.test(line));
  const description = at < 0 ? "" : lines.splice(at).slice(1).join("\n").trim();
  return { list: lines.join("\n"), description };
}

export function readDeckText(bytes: Uint8Array): Reading<DeckText> {
  const refuse = (message: string): Reading<DeckText> => ({
    value: { lines: [], description: "" },
    diagnostics: [errorAt(0, message)],
  });
  if (!isWithinSizeLimit(bytes)) return refuse("A deck file may be at most 1 MB, and this is larger.");
  const { list, description } = splitDescription(bytes, DASHES);
  const text = textOf(list);
  if (text === undefined) return refuse("This is not a deck list: it is not text. Export the deck as text.");
  const lines = splitLines(text);
  if (lines.length > DECK_LIMITS.lines) {
    return refuse(`A deck file may have at most ${formatCount(DECK_LIMITS.lines)} lines, and this has more.`);
  }
  return { value: { lines: lines.map(tidyLine), description }, diagnostics: encodingWarnings(bytes) };
}

/** Reports counts that are out of range. An empty list is an error too, unless `earlier` already has an error. */
export function cardListErrors(
  cards: readonly ListedCopies[],
  earlier: readonly Diagnostic[],
  example: string,
): Diagnostic[] {
  if (cards.length === 0 && !earlier.some(({ severity }) => severity === "error")) {
    return [errorAt(0, `There are no cards here. Write one a line, such as "${example}".`)];
  }
  return cards
    .filter(({ count }) => count < 1 || count > DECK_LIMITS.copies)
    .map(({ name, line }) =>
      errorAt(line, `The count of ${quoted(name)} must be from 1 to ${formatCount(DECK_LIMITS.copies)}.`),
    );
}
