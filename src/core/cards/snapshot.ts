// The tables of the catalogue's file.
import type { Card, CatalogueOrigin, Face, Printing } from "./card.ts";
import type { Table } from "./column.ts";
import type { NameRow } from "./name-index.ts";
import { type ByteSource, type FileType, readTableFile, type Span, writeTableFile } from "./table-file.ts";
import type { StoredTable } from "./table-writer.ts";

const CATALOGUE_FILE: FileType = {
  magic: 0x54_43_57_44, // "DWCT"
  noun: "catalogue",
  damaged:
    'The catalogue is damaged. Replace it with "deckwright cards sync --force" or "deckwright cards import FILE".',
};

/**
 * The row type of each table. Cards are in name order. A card's faces are adjacent, as are its printings, newest first.
 */
export interface Rows {
  cards: Omit<Card, "faces">;
  faces: Face;
  printings: Printing;
  names: NameRow;
}

export interface SnapshotContent {
  origin: CatalogueOrigin;
  tables: Record<keyof Rows, StoredTable>;
  /** The row of each card's first face and first printing, and then the number of rows. */
  firstFace: Uint32Array;
  firstPrinting: Uint32Array;
}

export interface Snapshot extends Omit<SnapshotContent, "tables"> {
  tables: { readonly [Name in keyof Rows]: Table<Rows[Name]> };
}

interface Header {
  origin: CatalogueOrigin;
  firstFace: Span;
  firstPrinting: Span;
}

export function writeSnapshot({ origin, tables, firstFace, firstPrinting }: SnapshotContent): Uint8Array {
  return writeTableFile<Header>(CATALOGUE_FILE, tables, (place) => ({
    origin,
    firstFace: place(firstFace),
    firstPrinting: place(firstPrinting),
  }));
}

/** Reads only the header. Throws a `Failure` if the bytes are not a whole snapshot of a version that we know. */
export function readSnapshot(source: ByteSource): Snapshot {
  const { header, tables, arrayAt } = readTableFile<Header>(CATALOGUE_FILE, source);
  return {
    origin: header.origin,
    tables: tables as unknown as Snapshot["tables"],
    firstFace: arrayAt(header.firstFace),
    firstPrinting: arrayAt(header.firstPrinting),
  };
}
