// Lists the folder that a static site is built from, and adds files to a new one. A build never writes to it.
import { existsSync } from "node:fs";
import { mkdir, readdir, realpath, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Failure } from "../../core/text/failure.ts";
import { compareText } from "../../core/text/order.ts";
import { fileErrorCause } from "./file-errors.ts";
import { MANIFEST } from "./output-folder.ts";

export interface ContentFile {
  /** The path used to open the file, and shown in messages. */
  path: string;
  /** The path relative to the content folder, with "/" as the separator. */
  relativePath: string;
  name: string;
  /** Changes whenever the file is edited. */
  version: string;
}

export interface Listing {
  /** Sorted the same way on every machine. */
  files: ContentFile[];
  unreadable: { path: string; cause: string }[];
}

/**
 * Lists a folder's files recursively. It skips hidden files, and built sites, whose downloads would be read as more
 * decks.
 */
export async function listContent(root: string): Promise<Listing> {
  const listing: Listing = { files: [], unreadable: [] };
  const visited = new Set<string>();

  async function walk(folder: string, prefix: string): Promise<void> {
    const real = await realpath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const names = await readdir(folder);
    if (names.includes(MANIFEST) && prefix !== "") return;
    for (const name of names.sort(compareText)) {
      if (/^(\.|node_modules$|__MACOSX$)/.test(name)) continue;
      const [path, relativePath] = [join(folder, name), prefix + name];
      try {
        const stats = await stat(path);
        if (stats.isDirectory()) await walk(path, `${relativePath}/`);
        else if (stats.isFile())
          listing.files.push({ path, relativePath, name, version: `${stats.mtimeMs} ${stats.size}` });
      } catch (error) {
        listing.unreadable.push({ path, cause: fileErrorCause(error) });
      }
    }
  }

  await walk(root, "").catch((error: unknown) => {
    const cause = fileErrorCause(error).replace("such file", "such folder");
    throw new Failure(`Cannot read the folder ${root}: ${cause}.`, { cause: error });
  });
  return listing;
}

export async function isEmptyFolder(folder: string): Promise<boolean> {
  return (await readdir(folder).catch(() => [])).every((name) => name.startsWith("."));
}

/** Writes the files that do not exist yet, and returns their paths. */
export async function addFiles(folder: string, files: ReadonlyMap<string, string>): Promise<string[]> {
  const added = [];
  for (const [relativePath, text] of files) {
    const path = join(folder, relativePath);
    if (existsSync(path)) continue;
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text, { flag: "wx" });
    } catch (error) {
      throw new Failure(`Cannot write ${path}: ${fileErrorCause(error)}.`, { cause: error });
    }
    added.push(path);
  }
  return added;
}
