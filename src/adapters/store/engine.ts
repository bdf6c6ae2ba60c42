// Where SQLite and PostgreSQL differ.
import { type Kysely, PostgresAdapter, type Transaction } from "kysely";
import { codeOf } from "../../core/text/failure.ts";
import type { Database, Tables } from "./schema.ts";
import { storageProblemOf } from "./storage-failure.ts";

const DEADLOCK = "40P01";
const TRIES = 5;

export function isPostgres<Schema>(db: Kysely<Schema>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}

/**
 * Runs `work` as one transaction, or as part of `db` if that is one already. `work` must use only the database that it
 * is given, and do nothing outside it, since it is run again if PostgreSQL ends it to break a deadlock,
 * and once more if the disk is full, when SQLite has given up its reserve.
 */
export async function transact<Result>(db: Database, work: (db: Database) => Promise<Result>): Promise<Result> {
  if (db.isTransaction) return work(db);
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction().execute(work);
    } catch (error) {
      const mayPass = codeOf(error) === DEADLOCK || (tries === 1 && storageProblemOf(error) === "full");
      if (!mayPass || tries === TRIES) throw error;
    }
  }
}

/** Runs `read` on the database as it is at one moment, without holding up writers. */
export function inSnapshot<Result>(db: Database, read: (db: Transaction<Tables>) => Promise<Result>): Promise<Result> {
  return db.transaction().setAccessMode("read only").setIsolationLevel("repeatable read").execute(read);
}
