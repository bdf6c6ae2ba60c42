import { open } from "node:fs/promises";
import { Failure } from "../../core/text/failure.ts";
import { fileErrorCause } from "./file-errors.ts";

export interface ByteStream {
  chunks: AsyncIterable<Uint8Array>;
  /** Null if the size is not known in advance. */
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

/** Reads a file, stopping once it exceeds `limitBytes`, so that the caller can refuse it without loading all of it. */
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

/** Reads a whole rules or settings file. Throws a `Failure` if it is larger than 1 MB. */
export async function readSettingsFile(path: string): Promise<Uint8Array> {
  const bytes = await readInput(path, 2 ** 20);
  if (bytes.length > 2 ** 20) throw new Failure(`Cannot read ${path}: it may be at most 1 MB, and is larger.`);
  return bytes;
}
