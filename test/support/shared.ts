// The real cards and decks in ../shared, which are read in place and are not part of the project.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const REAL_BULK_FILE = sharedPath("cards/default-cards.jsonl.gz");

export const hasShared = existsSync(REAL_BULK_FILE);

/** `fallback` stands in without ../shared, so that a skipped suite can still be collected. */
export const sharedJson = (path, fallback) =>
  hasShared ? JSON.parse(readFileSync(sharedPath(path), "utf8")) : fallback;
