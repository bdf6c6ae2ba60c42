// A backup is a SQLite file, followed by the SHA-256 of that file. SQLite ignores what comes after its last page.
import { createHash } from "node:crypto";
import { type FileHandle, open } from "node:fs/promises";
import { Failure } from "../../core/text/failure.ts";

/** The position of the application id in SQLite's file header. */
const APPLICATION_ID = { at: 68, bytes: 4 };

/**
 * The id of a backup with a checksum. It differs from `UNSEALED` in every byte, so damage cannot easily turn it into
 * that.
 */
const SEALED = "dwb2";
/** The id of a backup from the first release, which wrote no checksum. */
const UNSEALED = "DWBK";

const CHECKSUM_BYTES = 32;
const CHUNK_BYTES = 2 ** 20;

/** Turns a closed SQLite file into a backup, and syncs it to the disk. */
export function seal(path: string): Promise<void> {
  return withFile(path, async (file) => {
    await file.write(SEALED, APPLICATION_ID.at);
    const { size } = await file.stat();
    const { bytesWritten } = await file.write(await checksumOf(file, size), 0, CHECKSUM_BYTES, size);
    if (bytesWritten < CHECKSUM_BYTES) throw new Error("the disk is full");
    await file.sync();
  });
}

/** Checks a backup, and turns it back into a plain SQLite file. Failures are worded to follow a colon. */
export function unseal(path: string): Promise<void> {
  return withFile(path, async (file) => {
    const id = await applicationId(file);
    if (id === UNSEALED) return;
    if (id !== SEALED) throw new Failure('it was not made by "deckwright backup", or its start is damaged');
    const size = (await file.stat()).size - CHECKSUM_BYTES;
    const stored = await read(file, size, CHECKSUM_BYTES);
    if (!stored.equals(await checksumOf(file, size))) {
      throw new Failure("it is damaged or cut short, since its checksum does not match");
    }
    await file.truncate(size);
  });
}

async function applicationId(file: FileHandle): Promise<string> {
  return (await read(file, APPLICATION_ID.at, APPLICATION_ID.bytes)).toString("latin1");
}

async function checksumOf(file: FileHandle, size: number): Promise<Buffer> {
  const hash = createHash("sha256");
  const chunk = Buffer.alloc(CHUNK_BYTES);
  for (let at = 0; at < size; at += CHUNK_BYTES) {
    const { bytesRead } = await file.read(chunk, 0, Math.min(CHUNK_BYTES, size - at), at);
    hash.update(chunk.subarray(0, bytesRead));
  }
  return hash.digest();
}

async function read(file: FileHandle, at: number, bytes: number): Promise<Buffer> {
  return (await file.read(Buffer.alloc(bytes), 0, bytes, at)).buffer;
}

async function withFile(path: string, use: (file: FileHandle) => Promise<void>): Promise<void> {
  const file = await open(path, "r+");
  await use(file).finally(() => file.close());
}
