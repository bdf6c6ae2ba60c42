// The folder that a static site is built from. A build only ever reads it.
import { existsSync } from "node:fs";
import { mkdir, readdir, realpath, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Failure } from "../../core/text/failure.ts";
import { compareText } from "../../core/text/order.ts";
import { fileErrorCause } from "./file-errors.ts";
import { MANIFEST } from "./output-folder.ts";

export interface ContentFile {
  /** As it is opened, and shown in messages. */
  path: string;
  /** From the top of the folder, with "/" between its parts. */
  within: string;
  name: string;
  /** Differs once the file has been edited. */
  version: string;
}

export interface Listing {
  /** In the same order on every machine. */
  files: ContentFile[];
  unreadable: { path: string; cause: string }[];
}

/** Every file below a folder, but for hidden ones and built sites, whose downloads would pass for more decks. */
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
      const [path, within] = [join(folder, name), prefix + name];
      try {
        const stats = await stat(path);
        if (stats.isDirectory()) await walk(path, `${within}/`);
        else if (stats.isFile()) listing.files.push({ path, within, name, version: `${stats.mtimeMs} ${stats.size}` });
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

/** Writes those of the files that are not there yet, and gives their paths. */
export async function addFiles(folder: string, files: ReadonlyMap<string, string>): Promise<string[]> {
  const added = [];
  for (const [within, text] of files) {
    const path = join(folder, within);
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
