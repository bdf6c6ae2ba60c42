// The real cards and decks in ../shared, which are read in place and are not part of the project.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const REAL_BULK_FILE = sharedPath("cards/default-cards.jsonl.gz");

export const hasShared = existsSync(REAL_BULK_FILE);

/** Reads a JSON file in ../shared. Returns `fallback` if that folder is missing, so that a skipped suite can still load. */
export const sharedJson = (path, fallback) =>
  hasShared ? JSON.parse(readFileSync(sharedPath(path), "utf8")) : fallback;
