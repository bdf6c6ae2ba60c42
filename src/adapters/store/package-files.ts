// Files that ship inside the package.
import { existsSync, readFileSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";

// This code runs from src/, from dist/ and from the command line's bundle, which lie at different depths.
const ROOT = packageFolderAbove(new URL(".", import.meta.url));

export const WEB_APP_FOLDER = fileURLToPath(new URL("dist/web/", ROOT));

export const WORKER_FILE = new URL("dist/services/jobs/thread.js", ROOT).href;

export const SYNC_WORKER_FILE = new URL("dist/services/catalogue/sync-worker.js", ROOT);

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

function packageFolderAbove(folder: URL): URL {
  const parent = new URL("..", folder);
  return existsSync(new URL("package.json", folder)) || parent.href === folder.href
    ? folder
    : packageFolderAbove(parent);
}
