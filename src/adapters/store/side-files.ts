// The side files in the data folder. One that cannot be read counts as missing, so that it harms nothing else.
import { readFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import type { SideKind } from "../../core/cards/data-sources.ts";
import { readSideFile, type SideOrigin, type SideSources } from "../../core/cards/side-file.ts";
import { codeOf } from "../../core/text/failure.ts";
import { openFile } from "./catalogue-file.ts";
import { fileErrorCause } from "./file-errors.ts";

export function sideFilePath(home: string, kind: SideKind): string {
  return join(home, `${kind}.bin`);
}

/** Reads each file when it is first needed. `lazily` is as for `loadCatalogue`. */
export function sideFilesOnDemand(home: string, { lazily = false } = {}): SideSources {
  return (kind) => {
    try {
      return (lazily ? openFile : readFileSync)(sideFilePath(home, kind));
    } catch {
      return undefined;
    }
  };
}

/** Reads a file without blocking, into memory that worker threads can share. */
export async function loadSharedSideFile(home: string, kind: SideKind): Promise<Uint8Array | undefined> {
  const file = await open(sideFilePath(home, kind)).catch(() => undefined);
  if (!file) return undefined;
  try {
    const bytes = new Uint8Array(new SharedArrayBuffer((await file.stat()).size));
    const { bytesRead } = await file.read(bytes, 0, bytes.length, 0);
    return bytes.subarray(0, bytesRead);
  } catch {
    return undefined;
  } finally {
    await file.close();
  }
}

/** Says where an installed file came from, or else what is wrong with it. Both are missing if there is no file. */
export async function inspectSideFile(
  home: string,
  kind: SideKind,
): Promise<{ origin?: SideOrigin; problem?: string }> {
  try {
    const file = await open(sideFilePath(home, kind));
    try {
      const { size } = await file.stat();
      // The header is a few hundred bytes for each table.
      const { buffer } = await file.read(Buffer.alloc(64 * 1024), 0, 64 * 1024, 0);
      return { origin: readSideFile(kind, { length: size, subarray: (from, to) => buffer.subarray(from, to) }).origin };
    } finally {
      await file.close();
    }
  } catch (error) {
    return codeOf(error) === "ENOENT" ? {} : { problem: fileErrorCause(error) };
  }
}
