// A side file holds one data source's tables. It refers to cards by Oracle id, so it fits any catalogue.
import { partitionPoint } from "../text/order.ts";
import type { Column, Table } from "./column.ts";
import { DATA_SOURCES, type SideKind } from "./data-sources.ts";
import { type ByteSource, type FileType, readTableFile, writeTableFile } from "./table-file.ts";
import type { StoredTable } from "./table-writer.ts";

/** Times are ISO 8601. */
export interface SideOrigin {
  via: "sync" | "import";
  installedAt: string;
  /** When the source exported the data, where that is known. */
  exportedAt: string | null;
  records: number;
}

/** `Rows` gives the row type of each table. */
export interface SideFile<Rows = unknown> {
  origin: SideOrigin;
  tables: { readonly [Name in keyof Rows]: Table<Rows[Name]> };
}

/** Gives the bytes of a side file, or undefined if it is not installed. It is called when the file is first needed. */
export type SideSources = (kind: SideKind) => ByteSource | undefined;

function fileType(kind: SideKind): FileType {
  return {
    // "DW" and the kind's first two letters, which differ for every kind.
    magic: [...`DW${kind.slice(0, 2)}`].reduce((magic, letter, at) => magic + letter.charCodeAt(0) * 256 ** at, 0),
    noun: `file of ${kind}`,
    damaged: `The file of the ${DATA_SOURCES[kind].title} is damaged. Replace it with "deckwright cards sync --force --kind ${kind}".`,
  };
}

export function writeSideFile(kind: SideKind, origin: SideOrigin, tables: Record<string, StoredTable>): Uint8Array {
  return writeTableFile(fileType(kind), tables, () => ({ origin }));
}

/** Reads only the header. Throws a `Failure`, worded to follow a colon, if the bytes are not a whole file of this kind. */
export function readSideFile(kind: SideKind, source: ByteSource): SideFile {
  const { header, tables } = readTableFile<{ origin: SideOrigin }>(fileType(kind), source);
  return { origin: header.origin, tables };
}

/** The rows that hold `key` in a column that is sorted by `compareText`. Only a few of its blocks are parsed. */
export function rowsWith(sorted: Column<string>, key: string): number[] {
  const { length } = sorted.codes;
  const rows: number[] = [];
  const first = partitionPoint(length, (row) => sorted.at(row) < key);
  for (let row = first; row < length && sorted.at(row) === key; row++) rows.push(row);
  return rows;
}

/** The value in `column` of the first row that holds `key` in `sorted`. */
export function lookUp<Value>(sorted: Column<string>, key: string, column: Column<Value>): Value | undefined {
  const [row] = rowsWith(sorted, key);
  return row === undefined ? undefined : column.at(row);
}
