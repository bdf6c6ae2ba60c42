import { open } from "node:fs/promises";
import { Failure } from "../../core/text/failure.ts";
import { fileErrorCause } from "./file-errors.ts";

export interface ByteStream {
  chunks: AsyncIterable<Uint8Array>;
  /** Null when it is not known beforehand. */
  totalBytes: number | null;
}

const CHUNK_BYTES = 256 * 1024;

/** Opens a file that the user named; "-" is standard input. */
export async function openInput(path: string): Promise<ByteStream> {
  if (path === "-") return { chunks: process.stdin, totalBytes: null };
  try {
    const file = await open(path);
    const stats = await file.stat();
    if (stats.isDirectory()) {
      await file.close();
      throw new Failure("it is a folder");
    }
    return { chunks: file.createReadStream({ highWaterMark: CHUNK_BYTES }), totalBytes: stats.size || null };
  } catch (error) {
    throw new Failure(`Cannot read ${path}: ${fileErrorCause(error)}.`, { cause: error });
  }
}

/** Reads a file, but stops once it is past `limitBytes`, so that a reader can refuse it without holding it all. */
export async function readInput(path: string, limitBytes: number): Promise<Uint8Array> {
  const read: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (await openInput(path)).chunks) {
    read.push(chunk);
    bytes += chunk.length;
    if (bytes > limitBytes) break;
  }
  return Buffer.concat(read);
}

/** A file of rules or settings, which must not be read in part. */
export async function readSettingsFile(path: string): Promise<Uint8Array> {
  const bytes = await readInput(path, 2 ** 20);
  if (bytes.length > 2 ** 20) throw new Failure(`Cannot read ${path}: it may be at most 1 MB, and is larger.`);
  return bytes;
}
