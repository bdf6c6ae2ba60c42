// Caches what static site builds download. It is in the home folder, so that a content folder can be read-only.
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Failure } from "../../core/text/failure.ts";
import { moveFile } from "./atomic-file.ts";
import { fileErrorCause } from "./file-errors.ts";

export interface FetchCache {
  /** Returns the path of an entry, if it exists. */
  find(name: string): string | undefined;
  read(name: string): Promise<Uint8Array | undefined>;
  /** Stores an entry and returns its path. Failure messages are worded to follow a colon. */
  write(name: string, bytes: Uint8Array): Promise<string>;
}

export function fetchCache(home: string): FetchCache {
  const folder = join(home, "site-cache");
  return {
    find: (name) => [join(folder, name)].find(existsSync),
    read: (name) => readFile(join(folder, name)).catch(() => undefined),
    // This avoids `replaceFile`, which lists the folder on every write, because the cache holds thousands of pictures.
    async write(name, bytes) {
      const path = join(folder, name);
      try {
        await mkdir(dirname(path), { recursive: true });
        await writeFile(`${path}.${process.pid}.tmp`, bytes);
        await moveFile(`${path}.${process.pid}.tmp`, path);
        return path;
      } catch (error) {
        throw new Failure(`${folder} cannot be written, as ${fileErrorCause(error)}`, { cause: error });
      }
    },
  };
}
