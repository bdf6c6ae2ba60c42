// Even a deletion needs room in SQLite's log. So a server keeps a file of filler beside the database, which is given up
// when the disk is full.
import { randomBytes } from "node:crypto";
import { existsSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const RESERVE_BYTES = 8 * 2 ** 20;

/** A disk with less than this free counts as full. */
const MIN_FREE_BYTES = 2 ** 20;

const reservePath = (database: string): string => `${database}-reserve`;

/** Whether the database's disk has room for writes, and with `reserveToo` for the reserve as well. */
export function hasRoom(database: string, reserveToo = false): boolean {
  const { blocks, bavail, bsize } = statfsSync(dirname(database));
  // Some network file systems report no size at all.
  return blocks === 0 || bavail * bsize >= MIN_FREE_BYTES + (reserveToo ? RESERVE_BYTES : 0);
}

/** Does nothing where there is no room for it. */
export function makeReserve(database: string): void {
  if (existsSync(reservePath(database)) || !hasRoom(database, true)) return;
  try {
    // Zeros would take no room on a file system that compresses.
    writeFileSync(reservePath(database), randomBytes(RESERVE_BYTES), { mode: 0o600 });
  } catch {
    releaseReserve(database);
  }
}

/** Returns whether there was one. */
export function releaseReserve(database: string): boolean {
  const existed = existsSync(reservePath(database));
  if (existed) rmSync(reservePath(database), { force: true });
  return existed;
}
