// A site's stored state, opened for one command or for the life of a server.
import { openDatabase } from "../store/database.ts";
import { deleteExpired } from "../store/expiry.ts";
import { type RateLog, rateLogOf } from "../store/rate-log.ts";
import type { Database } from "../store/tables.ts";
import type { Settings } from "./settings.ts";

export const SWEEP_EVERY_MS = 60_000;

export interface Site {
  settings: Settings;
  db: Database;
  rateLog: RateLog;
}

export async function openSite(settings: Settings): Promise<Site> {
  const db = await openDatabase(settings);
  return { settings, db, rateLog: rateLogOf(db) };
}

export async function withDatabase<Result>(
  settings: Settings,
  use: (db: Database) => Promise<Result>,
): Promise<Result> {
  const db = await openDatabase(settings);
  return use(db).finally(() => db.destroy());
}

/** Deletes the sign-ins, idempotency records, rate-limit entries and guests' tables whose time is up. */
export async function sweep({ db, rateLog }: Site): Promise<void> {
  await rateLog.sweep(Date.now());
  await deleteExpired(db, new Date().toISOString());
}
