// Reads a large file of JSON records, such as Scryfall's cards, from a download or from disk.
import { pipeline, Readable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { createGunzip } from "node:zlib";
import { CatalogueBuilder } from "../../core/cards/builder.ts";
import { type BulkSplitter, bulkSplitter, type OnRecord } from "../../core/cards/bulk-splitter.ts";
import { detectUtf16 } from "../../core/text/decode.ts";
import { type Diagnostic, warningAt } from "../../core/text/diagnostic.ts";
import { codeOf, Failure } from "../../core/text/failure.ts";

const MAX_REPORTED = 20;
/** The chunk size is large, so that another thread unzips the next chunk while this one is parsed. */
const UNZIPPED_BYTES = 1024 * 1024;
/** V8 allocates separate pages for strings over 128 KB, which makes decoding in larger pieces six times slower. */
const PIECE_BYTES = 48 * 1024;

export interface RecordCounts {
  records: number;
  /** How many records were malformed. `diagnostics` describes the first few. */
  skipped: number;
  diagnostics: Diagnostic[];
}

export interface BulkContent extends RecordCounts {
  builder: CatalogueBuilder;
}

interface RecordReader {
  split(onRecord: OnRecord): BulkSplitter;
  /** Takes one record, or returns a message that says what is wrong with it. */
  add(record: unknown): string | undefined;
  /** Is told how many characters have been unpacked so far. */
  onText?(characters: number): void;
}

/** Thrown when the stream is truncated or corrupt, so that downloading it again may help. */
export class BrokenBulkFile extends Failure {}

/** Reads a bulk file. Throws a `Failure`, worded to follow a colon, if it is incomplete or has no cards. */
export async function readBulkFile(chunks: AsyncIterable<Uint8Array>): Promise<BulkContent> {
  const builder = new CatalogueBuilder();
  const { isTruncated, ...counts } = await readRecords(chunks, {
    split: bulkSplitter,
    add: (record) => builder.add(record),
  });
  if (counts.records === 0) {
    throw new Failure('it holds no Scryfall cards. Use the "Default Cards" file from scryfall.com/docs/api/bulk-data');
  }
  if (isTruncated) throw new BrokenBulkFile("it is cut short");
  return { ...counts, builder };
}

/** Reads the records of a plain or gzipped file, one at a time. */
export async function readRecords(
  chunks: AsyncIterable<Uint8Array>,
  { split, add, onText }: RecordReader,
): Promise<RecordCounts & { isTruncated: boolean }> {
  const counts: RecordCounts = { records: 0, skipped: 0, diagnostics: [] };
  const splitter = split((json, line) => {
    const object = parseJson(json);
    const fault = object === undefined ? "not valid JSON" : add(object);
    if (!fault) counts.records++;
    else if (counts.skipped++ < MAX_REPORTED) counts.diagnostics.push(warningAt(line, `Skipped a record (${fault}).`));
  });

  // Scryfall sends gzip without a Content-Encoding header, so it is detected from the first bytes.
  const [magic, raw] = await peek(chunks);
  const gzipped = magic[0] === 0x1f && magic[1] === 0x8b;
  let characters = 0;
  try {
    for await (const text of decode(gzipped ? gunzip(raw) : raw)) {
      characters += text.length;
      onText?.(characters);
      splitter.push(text);
    }
  } catch (error) {
    if (codeOf(error) === "Z_BUF_ERROR") throw new BrokenBulkFile("it is cut short");
    if (codeOf(error) === "Z_DATA_ERROR") throw new BrokenBulkFile("its gzip data is damaged");
    throw error;
  }
  const leftOver = splitter.end();
  // Gzip detects truncation itself. In a plain file, the only sign is a last line that is incomplete.
  const isTruncated = leftOver === null || (!gzipped && leftOver.startsWith("{") && parseJson(leftOver) === undefined);
  return { ...counts, isTruncated };
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Returns the first few bytes of a stream, and a stream that still includes them. */
async function peek(chunks: AsyncIterable<Uint8Array>): Promise<[Uint8Array, AsyncIterable<Uint8Array>]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

function gunzip(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  // An error in either stream destroys the returned one, so its reader sees the error.
  return pipeline(Readable.from(chunks), createGunzip({ chunkSize: UNZIPPED_BYTES }), () => {});
}

async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const [head, whole] = await peek(chunks);
  // PowerShell writes UTF-16 when a download is redirected to a file.
  const decoder = new StringDecoder(detectUtf16(head) === "utf-16le" ? "utf16le" : "utf8");
  for await (const chunk of whole) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield decoder.write(chunk.subarray(at, at + PIECE_BYTES));
  }
  yield decoder.end();
}
