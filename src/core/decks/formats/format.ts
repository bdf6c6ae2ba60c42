import type { Printing } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import type { Reading } from "../../text/diagnostic.ts";
import { counted, listed } from "../../text/words.ts";
import type { Deck, DeckDetails, DeckEntry, ListedDeck, Zone } from "../deck.ts";
import type { ListOptions } from "../list/build-deck.ts";
import type { Names } from "../names.ts";

/** What a file can say beyond counts and names. */
export type Extra = keyof DeckDetails | "sets" | "numbers" | "foils" | "etched" | "tags";

/** A deck file format: how to detect, read and write it, and what it can hold. */
export interface DeckFormat {
  id: string;
  label: string;
  extension: string;
  mediaType: string;
  /** Absent for formats with one card on each line, which share the reader in list/. */
  reader?: {
    detect(text: string, names: Names): boolean;
    read(text: string, names: Names, options?: ListOptions): Reading<ListedDeck>;
  };
  /** The zones that the format has besides the main deck and the sideboard. */
  zones: readonly Zone[];
  extras: readonly Extra[];
  /**
   * For a tool that identifies cards by printing: whether it has this printing. An entry that names no such printing is
   * given one.
   */
  needsPrinting?(printing: Printing): boolean;
  /** Changes the entries as the tool demands, and says which cards it cannot take. An error refuses the deck. */
  adapt?(entries: DeckEntry[], catalogue: Catalogue): Reading<DeckEntry[]>;
  /** For a tool that demands a certain file name: that name without its extension, given the deck's name. */
  fileStem?(deckName: string | undefined): string;
  /** Writes a deck that has already been reduced to the format's zones, with one entry for each line. */
  write(deck: Deck): string;
}

/** A card's name as most tools spell it: both halves of a split card, and the front face of any other. */
export function toolName({ card, name }: DeckEntry, slash = " // "): string {
  if (!card) return name;
  return card.layout === "split" ? card.faces.map((face) => face.name).join(slash) : card.faces[0].name;
}

/** Like `toolName`, for a tool that names cards of these layouts by both their parts too. */
export function joinedName(entry: DeckEntry, layouts: readonly string[]): string {
  return layouts.includes(entry.card?.layout ?? "") ? entry.name : toolName(entry);
}

const MAX_NAMED = 100;

/** The entries' names, for a message. */
export function namesIn(entries: readonly { name: string }[]): string {
  const names = [...new Set(entries.map(({ name }) => name))];
  const more = names.splice(MAX_NAMED);
  return listed(more.length > 0 ? [...names, counted(more.length, "other card")] : names);
}

/** A value made safe for a format in which a line break would start a new entry. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

/**
 * Parses a count, or returns NaN unless the text is a plain number. `Number` alone would read "" as 0 and "0x10" as 16.
 */
export function countFrom(text = ""): number {
  return /^[+-]?\d+(?:\.\d*)?$/.test(text.trim()) ? Number(text) : Number.NaN;
}

/** Joins the lines that are strings, skipping the rest, and ends each with a line feed. */
export function linesOf(lines: readonly (string | false | undefined)[]): string {
  return lines.flatMap((line) => (typeof line === "string" ? `${line}\n` : [])).join("");
}

/** `prefix` and the value on one line, if there is a value. */
export function prefixedLine(prefix: string, value: string | undefined): string | undefined {
  return value ? prefix + oneLine(value) : undefined;
}

/** Returns a copy of the object without its falsy values and empty lists. */
export function withoutEmptyFields<Fields extends object>(
  fields: Fields,
): { [Key in keyof Fields]?: NonNullable<Fields[Key]> } {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => Boolean(value) && value.length !== 0),
  ) as object;
}
