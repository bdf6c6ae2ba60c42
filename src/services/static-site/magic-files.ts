// Decides which files in a content folder are Magic decks and which are cubes, and reads the decks.

import type { ContentFile } from "../../adapters/store/content-folder.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type Deck, entriesIn } from "../../core/decks/deck.ts";
import { DECK_FORMATS } from "../../core/decks/formats/registry.ts";
import { isWithinSizeLimit } from "../../core/decks/limits.ts";
import { kindOfLine } from "../../core/decks/list/line-kinds.ts";
import { DESCRIPTION } from "../../core/decks/list/read-list.ts";
import { namesOf } from "../../core/decks/names.ts";
import { readDeck } from "../../core/decks/read.ts";
import { unknownCardMessage } from "../../core/decks/resolve.ts";
import { DASHES, splitDescription } from "../../core/games/deck-text.ts";
import { decodeText } from "../../core/text/decode.ts";
import { type Diagnostic, errorAt, type Reading } from "../../core/text/diagnostic.ts";
import { encodingWarnings } from "../../core/text/legacy-encoding.ts";
import { splitLines, tidyLine } from "../../core/text/lines.ts";
import { quoted } from "../../core/text/words.ts";

const EXTENSIONS = [...DECK_FORMATS.map(({ extension }) => extension.toLowerCase()), ".dec", ".mtga", ".cube"];
const NOT_DECKS =
  /^(readme|licen[cs]e|changelog|cname|makefile|dockerfile|robots|requirements|package(-lock)?|site|keyforge)(\.txt|\.json)?$|\.cache(d_cards)?\.json$/i;
const CUBE_SECTION = /^\s*\[(settings|customcards|layouts)\]|^\s*\[(?!main|side)[^\]\n]+\(\d+\)\]\s*$/im;
/** A list with this many distinct cards is treated as a cube. Even a deck of 250 cards has fewer. */
const CUBE_CARDS = 150;
// A line of dashes starts the description, except for "--- Sideboard ---".
const MWDECK_DESCRIPTION = new RegExp(`${DASHES.source}(?![- ]*side ?board\\b)`, "i");

export function isMagicFile({ name }: ContentFile): boolean {
  const hasExtension = (extension: string): boolean => name.toLowerCase().endsWith(extension);
  return (!name.includes(".") || EXTENSIONS.some(hasExtension)) && !NOT_DECKS.test(name);
}

/**
 * Whether a text, CSV or JSON file shows no sign of being a deck. Such files have other uses, so they are not errors.
 */
export function isUnrelatedFile({ name }: ContentFile, reading: Reading<Deck>, catalogue: Catalogue): boolean {
  // The starter catalogue may know none of a real deck's cards.
  const hasCards = reading.value.entries.some(({ card }) => card || catalogue.origin.kind === "starter");
  const isBroken = reading.diagnostics.some(({ severity, line }) => severity === "error" && line > 0);
  return /\.(txt|csv|json)$|^[^.]+$/i.test(name) && !hasCards && !isBroken && reading.value.format === undefined;
}

export function isCubeFile({ relativePath, name }: ContentFile, bytes: Uint8Array, asDeck: Deck): boolean {
  if (!/\.(txt|csv)$/i.test(name)) return /\.cube$/i.test(name);
  if (CUBE_SECTION.test(decodeText(bytes))) return true;
  if (asDeck.format !== undefined || entriesIn(asDeck, "commander").length > 0) return false;
  const isNamedAsCube = /(^|\/)cubes\//i.test(relativePath) || (/cube/i.test(name) && !/deck|draft/i.test(name));
  return isNamedAsCube || new Set(entriesIn(asDeck, "main").map((entry) => entry.name)).size >= CUBE_CARDS;
}

/**
 * Reads a deck like `readDeck`, with DeckLock's rules for descriptions and .mwDeck. Unknown cards get no warning here.
 */
export function readMagicDeck({ name }: ContentFile, bytes: Uint8Array, catalogue: Catalogue): Reading<Deck> {
  if (!isWithinSizeLimit(bytes)) return readDeck(bytes, catalogue);
  const isMwDeck = /\.mwdeck$/i.test(name);
  const { list, description } = splitDescription(bytes, isMwDeck ? MWDECK_DESCRIPTION : DESCRIPTION);
  const { value: deck, diagnostics } = readDeck(description || isMwDeck ? list : decodeText(bytes), catalogue);
  diagnostics.push(...encodingWarnings(bytes));
  const unknown = new Set(deck.entries.flatMap((entry) => (entry.card ? [] : unknownCardMessage(entry, catalogue))));
  const malformed = isMwDeck ? findMalformedLines(list, deck, catalogue) : [];
  const malformedLines = new Set(malformed.map(({ line }) => line));
  return {
    value: { ...deck, notes: [deck.notes, description].filter(Boolean).join("\n\n") },
    diagnostics: [
      ...diagnostics.filter(({ line, message }) => !unknown.has(message) && !malformedLines.has(line)),
      ...malformed,
    ],
  };
}

// Every card line in a .mwDeck has a count and a name. After the first line, anything looser is reported as an error.
function findMalformedLines(list: string, { entries }: Deck, catalogue: Catalogue): Diagnostic[] {
  if (entries.length === 0) return [];
  const lines = splitLines(list).map(tidyLine);
  const validLines = new Set([
    lines.findIndex(Boolean) + 1,
    ...entries.flatMap(({ card, line }) => (card ? line : [])),
  ]);
  const names = namesOf(catalogue);
  return lines.flatMap((text, at) => {
    const line = validLines.has(at + 1) ? undefined : kindOfLine(text, names);
    const isMalformed = line && "card" in line && (line.card.count === undefined || /^\[\w*\]$/.test(line.card.name));
    return isMalformed ? errorAt(at + 1, `Cannot read ${quoted(text)}. Write a card as "4 [M10] Lightning Bolt".`) : [];
  });
}
