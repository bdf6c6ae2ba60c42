// What a request can have worked out from a cube's list.

import { randomInt } from "node:crypto";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type CubeReport, checkCube, reportOn } from "../../core/cube/check.ts";
import { packSizeOf } from "../../core/cube/cube.ts";
import { cubeOdds } from "../../core/cube/odds/odds.ts";
import { makePacks } from "../../core/cube/packs/make-packs.ts";
import { type ReadCubeOptions, readCube } from "../../core/cube/read.ts";
import { cubeStats } from "../../core/cube/stats.ts";
import type { Table } from "../../core/cube/supply.ts";
import { Failure } from "../../core/text/failure.ts";
import { fitsAsJson } from "../../core/text/json-bounds.ts";
import { counted } from "../../core/text/words.ts";
import { fitsInReply, replyJson } from "../event-loop/reply-size.ts";
import { invalid } from "../refusal.ts";
import { readValidCube } from "./cubes.ts";

export const SAMPLE_LIMITS = { packs: 1_000, cards: 30_000 } as const;

export function checkList(list: string, catalogue: Catalogue, options: ReadCubeOptions & Table): CubeReport {
  return refusing(() => checkCube(list, catalogue, options));
}

/** The most different cards of a cube that is sent whole, at about 600 bytes each. */
const MOST_CARDS_SENT = 20_000;
const MAX_FROZEN_MEGABYTES = 8;

/** The report on a list, with the cube as JSON, so that a page can deal packs and work out odds for itself. */
export function readList(
  list: string,
  catalogue: Catalogue,
  options: ReadCubeOptions,
): { report: CubeReport; cube: Uint8Array } {
  const reading = readCube(list, catalogue, options);
  const report = refusing(() => reportOn(reading));
  const isSent = reading.value.cards.length <= MOST_CARDS_SENT && fitsInReply({ report, cube: reading.value });
  return { report, cube: Buffer.from(JSON.stringify(isSent ? reading.value : null)) };
}

/** The cube as JSON, for a draft table to keep. */
export function freezeList(list: string, catalogue: Catalogue): string {
  const { value: cube } = readValidCube(list, catalogue);
  // The limit counts characters, of which none takes more than three bytes.
  const most = MAX_FROZEN_MEGABYTES * 2 ** 20;
  const frozen = fitsAsJson(cube, 3 * most) && JSON.stringify(cube);
  if (frozen && frozen.length <= most) return frozen;
  const message = `A table's cube may be at most ${MAX_FROZEN_MEGABYTES} MB once read, which is about 11,000 different cards.`;
  throw invalid([{ path: ["list"], message }]);
}

export function statsOfList(list: string, catalogue: Catalogue): ReturnType<typeof cubeStats> {
  return cubeStats(readValidCube(list, catalogue).value);
}

export function oddsJson(list: string, catalogue: Catalogue, table: Table): Uint8Array {
  const { value: cube } = readValidCube(list, catalogue);
  return replyJson(refusing(() => cubeOdds(cube, table)));
}

export function packsJson(
  list: string,
  catalogue: Catalogue,
  { seed = String(randomInt(1e9)), ...order }: Omit<Table, "packs"> & { count: number; seed?: string },
): Uint8Array {
  const { value: cube } = readValidCube(list, catalogue);
  const size = order.packSize ?? Math.max(...cube.layouts.map(packSizeOf));
  const most = Math.floor(SAMPLE_LIMITS.cards / size);
  if (order.count > most) {
    const message = `A request may deal at most ${counted(SAMPLE_LIMITS.cards, "card")}, which is ${counted(most, "pack")} of this cube.`;
    throw invalid([{ path: ["count"], message }]);
  }
  const packs = refusing(() => makePacks(cube, { ...order, seed }));
  return replyJson({ seed, packs: packs.map((pack) => pack.map(({ card, ...shown }) => shown)) });
}

// A sheet that is short, or an option that the list rules out, is for the caller to mend.
export function refusing<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Failure ? invalid([{ path: [], message: error.message }], "cube") : error;
  }
}
