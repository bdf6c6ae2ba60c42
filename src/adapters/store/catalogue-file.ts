import { fstatSync, openSync, readSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { type Catalogue, catalogueFrom } from "../../core/cards/catalogue.ts";
import type { ByteSource } from "../../core/cards/table-file.ts";
import { codeOf, Failure } from "../../core/text/failure.ts";
import { fileErrorCause } from "./file-errors.ts";

export function cataloguePath(home: string): string {
  return join(home, "catalogue.bin");
}

/**
 * Loads the installed catalogue, or returns undefined if there is none. With `lazily`, data is read on demand and the
 * file stays open until the process ends. That suits a short command, but not a server or a library.
 */
export async function loadCatalogue(home: string, { lazily = false } = {}): Promise<Catalogue | undefined> {
  const path = cataloguePath(home);
  try {
    return catalogueFrom(lazily ? openFile(path) : await readFile(path));
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    const advice = ["EACCES", "ENOTDIR"].includes(codeOf(error) ?? "")
      ? "Check DECKWRIGHT_HOME."
      : 'Replace it with "deckwright cards sync" or "deckwright cards import FILE".';
    throw new Failure(`Cannot open ${path}: ${fileErrorCause(error)}. ${advice}`, { cause: error });
  }
}

export function saveCatalogue(home: string, snapshot: Uint8Array): Promise<void> {
  return saveFile(cataloguePath(home), snapshot);
}

/** Replaces the catalogue or a side file atomically. */
export async function saveFile(path: string, bytes: Uint8Array): Promise<void> {
  // Imported on demand, because it loads node:crypto, which would slow commands that only read the catalogue.
  const { replaceFile } = await import("./atomic-file.ts");
  try {
    await replaceFile(path, bytes);
  } catch (error) {
    throw new Failure(`Cannot write ${path}: ${fileErrorCause(error)}.`, { cause: error });
  }
}

/** Returns a string that changes whenever the file is replaced. */
export async function fileRevision(path: string): Promise<string> {
  const stats = await stat(path).catch(() => undefined);
  return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : "";
}

// An open file keeps its content when a refresh renames another over it. On Windows, the refresh waits for it to close.
export function openFile(path: string): ByteSource {
  const descriptor = openSync(path, "r");
  return {
    length: fstatSync(descriptor).size,
    subarray(start, end) {
      const bytes = Buffer.allocUnsafe(end - start);
      if (readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length)
        throw new Failure(`${path} is cut short.`);
      return bytes;
    },
  };
}
