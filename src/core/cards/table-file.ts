// The file format of the catalogue and its side files, which opens by reading only a header.
// docs/reference/catalogue.md describes it.
import { Failure } from "../text/failure.ts";
import { type Codes, Column } from "./column.ts";
import type { StoredTable } from "./table-writer.ts";

const VERSION = 1;
const PREAMBLE_BYTES = 16;
const CODE_ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array } as const;

/** Bytes that can be read a piece at a time, from memory or from an open file. */
export interface ByteSource {
  length: number;
  subarray(start: number, end: number): Uint8Array;
}

/** Where an array lies after the header: its offset, its length and the bytes in one element. */
export type Span = [offset: number, length: number, width: keyof typeof CODE_ARRAYS];

export interface FileType {
  /** The file's first four bytes. */
  magic: number;
  noun: string;
  /** The message for a column that turns out to be unreadable. */
  damaged: string;
}

type TableSpans = Record<string, Record<string, { codes: Span; json: Span; starts: Span }>>;

/** `describe` gives the rest of the header. It may add arrays to the file with `place`. */
export function writeTableFile<Header extends object>(
  { magic }: FileType,
  tables: Record<string, StoredTable>,
  describe: (place: (array: Codes) => Span) => Header,
): Uint8Array {
  const placed: [offset: number, array: Codes][] = [];
  let bodyBytes = 0;
  const place = (array: Codes): Span => {
    const offset = bodyBytes;
    placed.push([offset, array]);
    bodyBytes += aligned(array.byteLength);
    return [offset, array.length, array.BYTES_PER_ELEMENT as Span[2]];
  };
  const spans: TableSpans = mapValues(tables, (columns) =>
    mapValues(columns, ({ codes, json, starts }) => ({
      codes: place(codes),
      json: place(json),
      starts: place(starts),
    })),
  );

  const headerJson = new TextEncoder().encode(JSON.stringify({ tables: spans, ...describe(place) }));
  const bodyStart = PREAMBLE_BYTES + aligned(headerJson.length);
  const bytes = new Uint8Array(bodyStart + bodyBytes);
  new Uint32Array(bytes.buffer).set([magic, VERSION, headerJson.length, bytes.length]);
  bytes.set(headerJson, PREAMBLE_BYTES);
  for (const [offset, array] of placed) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), bodyStart + offset);
  }
  return bytes;
}

export interface TableFile<Header> {
  header: Header;
  tables: Record<string, Record<string, Column<unknown>>>;
  arrayAt<View extends Codes>(span: Span): View;
}

/** Reads only the header. Throws a `Failure` if the bytes are not a whole file of a version that we know. */
export function readTableFile<Header>(type: FileType, source: ByteSource): TableFile<Header> {
  const array = <View extends Codes>([offset, length, width]: Span): View => {
    const bytes = source.subarray(offset, offset + length * width);
    const { buffer, byteOffset } = bytes.byteOffset % width === 0 ? bytes : new Uint8Array(bytes);
    return new CODE_ARRAYS[width](buffer as ArrayBuffer, byteOffset, length) as View;
  };
  const [magic, version = 0, headerBytes = 0, totalBytes] =
    source.length < PREAMBLE_BYTES ? [] : array([0, PREAMBLE_BYTES / 4, 4]);
  if (magic !== type.magic) throw new Failure(`it is not a Deckwright ${type.noun}`);
  if (version > VERSION) throw new Failure("it was written by a newer release of Deckwright");
  if (totalBytes !== source.length) throw new Failure("it is cut short");

  const header = parseHeader(source.subarray(PREAMBLE_BYTES, PREAMBLE_BYTES + headerBytes));
  const bodyStart = PREAMBLE_BYTES + aligned(headerBytes);
  const arrayAt = <View extends Codes>([offset, length, width]: Span): View =>
    array([bodyStart + offset, length, width]);
  const tables = mapValues(header.tables, (columns) =>
    mapValues(
      columns,
      ({ codes, json, starts }) =>
        new Column({
          codes: (start = 0, end = codes[1]) =>
            arrayAt([codes[0] + start * codes[2], Math.min(end, codes[1]) - start, codes[2]]),
          starts: () => arrayAt(starts),
          json: (start, end) => arrayAt([json[0] + start, end - start, 1]),
          damaged: type.damaged,
        }),
    ),
  );
  return { header: header as Header, tables, arrayAt };
}

function parseHeader(bytes: Uint8Array): { tables: TableSpans } {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as { tables: TableSpans };
  } catch {
    throw new Failure("its header is damaged");
  }
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / 4) * 4;
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
