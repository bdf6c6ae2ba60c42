import type { Printing } from "../../cards/card.ts";
import type { Reading } from "../../text/diagnostic.ts";
import type { Deck, DeckDetails, DeckEntry, ListedDeck, Zone } from "../deck.ts";
import type { Names } from "../names.ts";

/** What a file can say beyond counts and names. */
export type Extra = keyof DeckDetails | "sets" | "numbers" | "foils" | "etched" | "tags";

export interface DeckFormat {
  id: string;
  label: string;
  extension: string;
  mediaType: string;
  /** Absent for the formats that are a card a line, which share the reader in list/. */
  reader?: {
    detect(text: string): boolean;
    read(text: string, names: Names): Reading<ListedDeck>;
  };
  /** The zones that it has besides the main deck and the sideboard. */
  zones: readonly Zone[];
  extras: readonly Extra[];
  /** For a tool that finds cards by printing: which ones it has. One is chosen for each entry that names no such. */
  needsPrinting?(printing: Printing): boolean;
  /** Is given only the zones that it has, and one entry for each line to write. */
  write(deck: Deck): string;
}

/** A card's name as most tools spell it: both halves of a split card, and the front face of any other. */
export function toolName({ card, name }: DeckEntry, slash = " // "): string {
  if (!card) return name;
  return card.layout === "split" ? card.faces.map((face) => face.name).join(slash) : card.faces[0].name;
}

/** A value made safe for a format in which a line break would start a new entry. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

/** NaN, which the reader reports, unless the text is a plain number. `Number` would take "" for 0 and "0x10" for 16. */
export function countFrom(text = ""): number {
  return /^[+-]?\d+(?:\.\d*)?$/.test(text.trim()) ? Number(text) : Number.NaN;
}

/** Joins the lines that are there, with a final line end. */
export function linesOf(lines: readonly (string | false | undefined)[]): string {
  return lines.flatMap((line) => (typeof line === "string" ? `${line}\n` : [])).join("");
}

/** `prefix` and the value on one line, if there is a value. */
export function labelled(prefix: string, value: string | undefined): string | undefined {
  return value ? prefix + oneLine(value) : undefined;
}

/** The fields that have a value, so that a reader can pass on all that a file may have said. */
export function present<Fields extends object>(fields: Fields): { [Key in keyof Fields]?: NonNullable<Fields[Key]> } {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => Boolean(value) && value.length !== 0),
  ) as object;
}
