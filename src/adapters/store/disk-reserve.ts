// Even a deletion needs space in SQLite's write-ahead log. A server therefore keeps a filler file, the reserve, beside
// the database, and deletes it when the disk is full.
import { randomBytes } from "node:crypto";
import { existsSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const RESERVE_BYTES = 8 * 2 ** 20;

/** A disk with less than this free counts as full. */
const MIN_FREE_BYTES = 2 ** 20;

const reservePath = (database: string): string => `${database}-reserve`;

/** Whether the database's disk has space for writes and, if `reserveToo` is set, for the reserve as well. */
export function hasFreeSpace(database: string, reserveToo = false): boolean {
  const { blocks, bavail, bsize } = statfsSync(dirname(database));
  // Some network file systems report no size at all.
  return blocks === 0 || bavail * bsize >= MIN_FREE_BYTES + (reserveToo ? RESERVE_BYTES : 0);
}

/** Creates the reserve file, unless it exists or there is no space for it. */
export function makeReserve(database: string): void {
  if (existsSync(reservePath(database)) || !hasFreeSpace(database, true)) return;
  try {
    // The bytes are random, because zeros would take no space on a compressing file system.
    writeFileSync(reservePath(database), randomBytes(RESERVE_BYTES), { mode: 0o600 });
  } catch {
    releaseReserve(database);
  }
}

/** Deletes the reserve file, and returns whether it existed. */
export function releaseReserve(database: string): boolean {
  const existed = existsSync(reservePath(database));
  if (existed) rmSync(reservePath(database), { force: true });
  return existed;
}
