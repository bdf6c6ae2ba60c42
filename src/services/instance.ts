// An instance's database, settings and rate log, opened for one command or for the life of a server.
import { openDatabase, openStorage, type Storage, sqlitePath } from "../adapters/store/database.ts";
import { makeReserve } from "../adapters/store/disk-reserve.ts";
import { deleteExpired } from "../adapters/store/expiry.ts";
import { type RateLog, rateLogOf } from "../adapters/store/rate-log.ts";
import type { Database } from "../adapters/store/schema.ts";
import type { Settings } from "./settings.ts";

export const SWEEP_EVERY_MS = 60_000;

export interface Instance extends Storage {
  settings: Settings;
  rateLog: RateLog;
}

export async function openInstance(settings: Settings): Promise<Instance> {
  const storage = await openStorage(settings);
  return { ...storage, settings, rateLog: rateLogOf(storage.db) };
}

/** Reserves disk space beside a SQLite database, so that players can still sign in and delete things on a full disk. */
export function reserveDiskSpace({ home, databaseUrl }: Settings): void {
  if (!databaseUrl) makeReserve(sqlitePath(home));
}

export async function withDatabase<Result>(
  settings: Settings,
  use: (db: Database) => Promise<Result>,
): Promise<Result> {
  const db = await openDatabase(settings);
  return use(db).finally(() => db.destroy());
}

/** Deletes expired sessions, idempotency records, rate-limit entries and guests' draft tables and tournaments. */
export async function sweep({ db, rateLog }: Instance): Promise<void> {
  await rateLog.sweep(Date.now());
  await deleteExpired(db, new Date().toISOString());
}
