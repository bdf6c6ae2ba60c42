// Reads the files of picks and decks, and looks their cards up as a cube list would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Catalogue } from "../../src/core/cards/catalogue.ts";
import type { CubeCard } from "../../src/core/cube/cube.ts";
import { officialCard, officialFinder } from "../../src/core/cube/list/official.ts";

export interface PickLine {
  env: string;
  picks: { pack: string[]; pick: string }[];
}

export interface DeckLine {
  env: string;
  pool: string[];
  deck: string[];
}

/** Every tenth line of the files of people's picks and decks is kept out of training. */
export function isValidation(line: number): boolean {
  return line % 10 === 0;
}

export function isCubeName(env: string): boolean {
  return /cube/i.test(env);
}

/** Parses the lines of `folder/name.jsonl.gz` whose number, counted from 0, is wanted. */
export function* readLines<Line>(folder: string, name: string, isWanted = (_line: number) => true): Generator<Line> {
  const bytes = gunzipSync(readFileSync(join(folder, `${name}.jsonl.gz`)));
  for (let line = 0, start = 0; start < bytes.length; line++) {
    const end = bytes.indexOf("\n", start) + 1 || bytes.length;
    if (isWanted(line)) yield JSON.parse(bytes.toString("utf8", start, end)) as Line;
    start = end;
  }
}

export type CardFinder = (env: string, name: string) => CubeCard;

/** Finds a card as it was printed in `env`, which is a cube's name or set codes joined by "-". */
export function cardFinder(catalogue: Catalogue): CardFinder {
  const find = officialFinder(catalogue);
  const known = new Map<string, CubeCard>();
  return (env, name) => {
    const key = `${env} ${name}`;
    if (!known.has(key)) {
      const inSets = isCubeName(env) ? [] : env.split("-").map((set) => find({ name, set }));
      const official = inSets.find((each) => each?.isExact) ?? find({ name });
      if (!official) throw new Error(`The catalogue has no card named "${name}". Sync it and try again.`);
      known.set(key, officialCard(official));
    }
    return known.get(key) as CubeCard;
  };
}
