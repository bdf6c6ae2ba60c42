// A stored collection is text, with a line for each row in order of name. The text is cut into parts that are named by
// their digests, so a change stores only the parts that differ, and versions share the rest.
import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { COLLECTION_LIMITS, type CollectionRow } from "../../core/collection/collection.ts";
import { formatCount, quoted } from "../../core/text/words.ts";
import { Refusal } from "../refusal.ts";

/** The stored text and an uploaded file go to one job, and must together be within the workers' limit of 48 MB. */
const MAX_MEGABYTES = 27;
const MAX_BINDERS = 1000;
/** A part ends at about one line in this many. The line's own text decides, so that an edit does not move other ends. */
const LINES_A_PART = 1024;
const MAX_PART_BYTES = 200 * 1024;

/** The order of the fields in a line. It is stored, so a new field goes at the end. */
const FIELDS = [
  ["name", String],
  ["set", String],
  ["number", String],
  ["finish", String],
  ["binder", String],
  ["count", Number],
  ["cardId", String],
  ["condition", String],
  ["language", String],
  ["paidCents", Number],
  ["currency", String],
  ["tradeCount", Number],
  ["wish", Boolean],
  ["proxy", Boolean],
  ["setName", String],
] as const satisfies [keyof CollectionRow, unknown][];

/** The parts of one version, in order. */
export type Manifest = [digest: string, bytes: number][];

export interface Encoded {
  /** UTF-8, in memory that threads share, so that it is not copied on its way to or from a job. */
  text: SharedArrayBuffer;
  manifest: Manifest;
}

export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, 22);
}

/** Throws a `Refusal` if the rows are beyond what one collection may hold. */
export function encodeRows(rows: readonly CollectionRow[]): Encoded {
  if (rows.length > COLLECTION_LIMITS.rows) throw tooMuch(`${formatCount(COLLECTION_LIMITS.rows)} rows`);
  if (new Set(rows.map(({ binder }) => binder).filter(Boolean)).size > MAX_BINDERS)
    throw tooMuch(`${formatCount(MAX_BINDERS)} binders`);
  const heap = rows.find(({ count }) => count > COLLECTION_LIMITS.copies);
  if (heap) throw tooMuch(`${formatCount(COLLECTION_LIMITS.copies)} like copies of ${quoted(heap.name)}`);

  const lines = rows
    .map((row) => {
      const line = FIELDS.map(([field]) => (row[field] === true ? 1 : row[field] || "")).join("\t");
      return `${row.name.toLowerCase()}\t${line.trimEnd()}\n`;
    })
    .sort()
    .map((keyed) => keyed.slice(keyed.indexOf("\t") + 1));
  const bytes = lines.reduce((sum, line) => sum + Buffer.byteLength(line), 0);
  if (bytes > MAX_MEGABYTES * 2 ** 20) throw tooMuch(`${MAX_MEGABYTES} MB of names and details`);

  const text = new SharedArrayBuffer(bytes);
  const buffer = Buffer.from(text);
  const manifest: Manifest = [];
  let [start, end] = [0, 0];
  for (const line of lines) {
    end += buffer.write(line, end);
    if (end < bytes && end - start < MAX_PART_BYTES && crc32(line) % LINES_A_PART !== 0) continue;
    manifest.push([digestOf(buffer.subarray(start, end)), end - start]);
    start = end;
  }
  return { text, manifest };
}

export function decodeRow(line: string): CollectionRow {
  const row: Record<string, unknown> = {};
  line.split("\t").forEach((cell, at) => {
    const field = FIELDS[at];
    if (field && cell !== "") row[field[0]] = field[1](cell);
  });
  return row as unknown as CollectionRow;
}

export function decodeRows(text: Uint8Array): CollectionRow[] {
  return Buffer.from(text.buffer, text.byteOffset, text.length).toString().split("\n").slice(0, -1).map(decodeRow);
}

function tooMuch(limit: string): Refusal {
  return new Refusal("conflict", `A collection may have at most ${limit}, and this change would make it more.`);
}
