// Files that ship inside the package. src/store, dist/store and the bundle in dist/cli all lie two folders deep.
import { readFileSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";

const ROOT = new URL("../../", import.meta.url);

export const WEB_APP_FOLDER = fileURLToPath(new URL("dist/web/", ROOT));

export const WORKER_FILE = new URL("dist/services/work/thread.js", ROOT).href;

export function readAppPage(): Promise<string> {
  return readFile(`${WEB_APP_FOLDER}index.html`, "utf8");
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8")) as { version: string }).version;
}

export function readStarterCards(): Promise<string> {
  return readFile(new URL("data/starter-cards.jsonl", ROOT), "utf8");
}

export async function readExamples(kind: "decks" | "cubes"): Promise<{ file: string; list: string }[]> {
  const folder = new URL(`examples/${kind}/`, ROOT);
  const files = (await readdir(folder)).sort();
  return Promise.all(files.map(async (file) => ({ file, list: await readFile(new URL(file, folder), "utf8") })));
}

/** The style sheet, script, fonts and icon of a static site, by name. */
export async function readSiteAssets(): Promise<Map<string, Uint8Array>> {
  const folder = new URL("dist/site/", ROOT);
  const names = (await readdir(folder)).sort();
  return new Map(await Promise.all(names.map(async (name) => [name, await readFile(new URL(name, folder))] as const)));
}
