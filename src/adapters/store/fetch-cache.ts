// What static sites have fetched, kept in the home folder so that a content folder can be read-only.
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Failure } from "../../core/text/failure.ts";
import { moveFile } from "./atomic-file.ts";
import { fileErrorCause } from "./file-errors.ts";

export interface FetchCache {
  /** Where an entry is, if there is one. */
  find(name: string): string | undefined;
  read(name: string): Promise<Uint8Array | undefined>;
  /** Resolves to where it is. Failures are worded to follow a colon. */
  keep(name: string, bytes: Uint8Array): Promise<string>;
}

export function fetchCache(home: string): FetchCache {
  const folder = join(home, "site-cache");
  return {
    find: (name) => [join(folder, name)].find(existsSync),
    read: (name) => readFile(join(folder, name)).catch(() => undefined),
    // Not `replaceFile`, which lists the folder at each write: this one holds thousands of pictures.
    async keep(name, bytes) {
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
