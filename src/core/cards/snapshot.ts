// The catalogue's file format, which opens by reading only a header. docs/reference/catalogue.md describes it.
import { Failure } from "../text/failure.ts";
import type { Card, CatalogueOrigin, Face, Printing } from "./card.ts";
import { type Codes, Column, type Table } from "./column.ts";
import type { NameRow } from "./name-index.ts";
import type { StoredTable } from "./table-writer.ts";

const MAGIC = 0x54_43_57_44; // "DWCT"
const VERSION = 1;
const PREAMBLE_BYTES = 16;
const CODE_ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array } as const;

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

/** Where an array lies after the header: its offset, its length and the bytes in one element. */
type Span = [offset: number, length: number, width: keyof typeof CODE_ARRAYS];

interface Header {
  origin: CatalogueOrigin;
  tables: Record<string, Record<string, { codes: Span; json: Span; starts: Span }>>;
  firstFace: Span;
  firstPrinting: Span;
}

export function writeSnapshot(content: SnapshotContent): Uint8Array {
  const placed: [offset: number, array: Codes][] = [];
  let bodyBytes = 0;
  const place = (array: Codes): Span => {
    const offset = bodyBytes;
    placed.push([offset, array]);
    bodyBytes += aligned(array.byteLength);
    return [offset, array.length, array.BYTES_PER_ELEMENT as Span[2]];
  };
  const header: Header = {
    origin: content.origin,
    tables: mapValues(content.tables, (columns) =>
      mapValues(columns, ({ codes, json, starts }) => ({
        codes: place(codes),
        json: place(json),
        starts: place(starts),
      })),
    ),
    firstFace: place(content.firstFace),
    firstPrinting: place(content.firstPrinting),
  };

  const headerJson = new TextEncoder().encode(JSON.stringify(header));
  const bodyStart = PREAMBLE_BYTES + aligned(headerJson.length);
  const bytes = new Uint8Array(bodyStart + bodyBytes);
  new Uint32Array(bytes.buffer).set([MAGIC, VERSION, headerJson.length, bytes.length]);
  bytes.set(headerJson, PREAMBLE_BYTES);
  for (const [offset, array] of placed) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), bodyStart + offset);
  }
  return bytes;
}

/** Bytes that can be read a piece at a time, from memory or from an open file. */
export interface ByteSource {
  length: number;
  subarray(start: number, end: number): Uint8Array;
}

/** Reads only the header. Throws a `Failure` if the bytes are not a whole snapshot of a version that we know. */
export function readSnapshot(source: ByteSource): Snapshot {
  const array = <View extends Codes>([offset, length, width]: Span): View => {
    const bytes = source.subarray(offset, offset + length * width);
    const { buffer, byteOffset } = bytes.byteOffset % width === 0 ? bytes : new Uint8Array(bytes);
    return new CODE_ARRAYS[width](buffer as ArrayBuffer, byteOffset, length) as View;
  };
  const [magic, version = 0, headerBytes = 0, totalBytes] =
    source.length < PREAMBLE_BYTES ? [] : array([0, PREAMBLE_BYTES / 4, 4]);
  if (magic !== MAGIC) throw new Failure("it is not a Deckwright catalogue");
  if (version > VERSION) throw new Failure("it was written by a newer release of Deckwright");
  if (totalBytes !== source.length) throw new Failure("it is cut short");

  const header = parseHeader(source.subarray(PREAMBLE_BYTES, PREAMBLE_BYTES + headerBytes));
  const bodyStart = PREAMBLE_BYTES + aligned(headerBytes);
  const inBody = <View extends Codes>([offset, length, width]: Span): View =>
    array([bodyStart + offset, length, width]);
  const tables = mapValues(header.tables, (columns) =>
    mapValues(
      columns,
      ({ codes, json, starts }) =>
        new Column({
          codes: (start = 0, end = codes[1]) =>
            inBody([codes[0] + start * codes[2], Math.min(end, codes[1]) - start, codes[2]]),
          starts: () => inBody(starts),
          json: (start, end) => inBody([json[0] + start, end - start, 1]),
        }),
    ),
  );
  return {
    origin: header.origin,
    tables: tables as unknown as Snapshot["tables"],
    firstFace: inBody(header.firstFace),
    firstPrinting: inBody(header.firstPrinting),
  };
}

function parseHeader(bytes: Uint8Array): Header {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as Header;
  } catch {
    throw new Failure("its header is damaged");
  }
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / 4) * 4;
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From, key: string) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
