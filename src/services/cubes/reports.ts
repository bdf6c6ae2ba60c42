// Reports computed from a cube's list: checks, statistics, odds and sample packs.

import { randomInt } from "node:crypto";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type CubeReport, checkCube, reportOn } from "../../core/cube/check.ts";
import { type Cube, type CubeCard, packSizeOf } from "../../core/cube/cube.ts";
import { centsOf, entriesIn, tokensFor } from "../../core/cube/edit/contents.ts";
import { readLines } from "../../core/cube/edit/lines.ts";
import { cubeOdds } from "../../core/cube/odds/odds.ts";
import { makePacks } from "../../core/cube/packs/make-packs.ts";
import { type ReadCubeOptions, readCube } from "../../core/cube/read.ts";
import { cubeStats } from "../../core/cube/stats.ts";
import type { Table } from "../../core/cube/supply.ts";
import type { Reading } from "../../core/text/diagnostic.ts";
import { Failure } from "../../core/text/failure.ts";
import { fitsAsJson } from "../../core/text/json-bounds.ts";
import { counted } from "../../core/text/words.ts";
import { fitsInReply, replyJson } from "../event-loop/reply-size.ts";
import { invalid, refuseErrors } from "../refusal.ts";

/**
 * The options for reading a saved cube. Unknown cards are kept, so that a change of catalogue cannot make it invalid.
 */
export const AS_SAVED = { allowUnknown: true } as const;

export const SAMPLE_LIMITS = { packs: 1_000, cards: 30_000 } as const;

/** Reads a cube list. Throws a `Refusal` if it has errors, giving the line of each. */
export function readValidCube(list: string, catalogue: Catalogue): Reading<Cube> {
  const reading = readCube(list, catalogue, AS_SAVED);
  refuseErrors(reading.diagnostics);
  return reading;
}

export function checkList(list: string, catalogue: Catalogue, options: ReadCubeOptions & Table): CubeReport {
  return refuseOnFailure(() => checkCube(list, catalogue, options));
}

/** A cube with more distinct cards than this is not sent to the browser. Each card takes about 600 bytes. */
const MAX_CARDS_SENT = 20_000;
const MAX_FROZEN_MEGABYTES = 8;

/** Returns the report on a list and the cube as JSON, so that the browser can deal packs and compute odds itself. */
export function readList(
  list: string,
  catalogue: Catalogue,
  options: ReadCubeOptions,
): { report: CubeReport; cube: Uint8Array } {
  const reading = readCube(list, catalogue, options);
  const report = refuseOnFailure(() => reportOn(reading));
  const isSent = reading.value.cards.length <= MAX_CARDS_SENT && fitsInReply({ report, cube: reading.value });
  return { report, cube: Buffer.from(JSON.stringify(isSent ? reading.value : null)) };
}

/** What a cube's page shows of a list. `card` is a position in `cards`, and `sheet` is null on the maybeboard. */
export interface CubeContents {
  cards: CubeCard[];
  entries: { card: number; copies: number; sheet: string | null; tags: string[]; cents: number | null }[];
  tokens: { name: string; makers: string[] }[];
}

/** Returns a list's `CubeContents` as JSON, which is null if they are too large to send. */
export function contentsJson(list: string, catalogue: Catalogue): Uint8Array {
  const { lines, cube } = readLines(list, catalogue);
  const entries = entriesIn(lines);
  // The cube's own cards keep their positions, which its related cards refer to.
  const cards = [
    ...new Map([...cube.cards, ...entries.map(({ card }) => card)].map((card) => [card.id, card])).values(),
  ];
  if (cards.length > MAX_CARDS_SENT) return replyJson(null);
  const positions = new Map(cards.map(({ id }, at) => [id, at]));
  const contents: CubeContents = {
    cards,
    entries: entries.map(({ card, ...entry }) => ({
      ...entry,
      card: positions.get(card.id) as number,
      cents: centsOf(card, catalogue),
    })),
    tokens: tokensFor(entries, catalogue),
  };
  return replyJson(fitsInReply(contents) ? contents : null);
}

/** Resolves a list into the cube JSON that a draft table stores. */
export function freezeList(list: string, catalogue: Catalogue): string {
  const { value: cube } = readValidCube(list, catalogue);
  // The limit is in characters, and each takes at most three bytes.
  const limit = MAX_FROZEN_MEGABYTES * 2 ** 20;
  const frozen = fitsAsJson(cube, 3 * limit) && JSON.stringify(cube);
  if (frozen && frozen.length <= limit) return frozen;
  const message = `A table's cube may be at most ${MAX_FROZEN_MEGABYTES} MB once read, which is about 11,000 different cards.`;
  throw invalid([{ path: ["list"], message }]);
}

export function statsOfList(list: string, catalogue: Catalogue): ReturnType<typeof cubeStats> {
  return cubeStats(readValidCube(list, catalogue).value);
}

export function oddsJson(list: string, catalogue: Catalogue, table: Table): Uint8Array {
  const { value: cube } = readValidCube(list, catalogue);
  return replyJson(refuseOnFailure(() => cubeOdds(cube, table)));
}

export function packsJson(
  list: string,
  catalogue: Catalogue,
  { seed = String(randomInt(1e9)), ...order }: Omit<Table, "packs"> & { count: number; seed?: string },
): Uint8Array {
  const { value: cube } = readValidCube(list, catalogue);
  const size = order.packSize ?? Math.max(...cube.layouts.map(packSizeOf));
  const limit = Math.floor(SAMPLE_LIMITS.cards / size);
  if (order.count > limit) {
    const message = `A request may deal at most ${counted(SAMPLE_LIMITS.cards, "card")}, which is ${counted(limit, "pack")} of this cube.`;
    throw invalid([{ path: ["count"], message }]);
  }
  const packs = refuseOnFailure(() => makePacks(cube, { ...order, seed }));
  return replyJson({ seed, packs: packs.map((pack) => pack.map(({ card, ...shown }) => shown)) });
}

// Turns a `Failure`, such as a sheet with too few cards, into a `Refusal`, because the caller can fix it.
export function refuseOnFailure<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Failure ? invalid([{ path: [], message: error.message }], "cube") : error;
  }
}
