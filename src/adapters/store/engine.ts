// Transactions and other operations that differ between SQLite and PostgreSQL.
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
 * Runs `work` in a transaction, or as part of `db` if that is already one. `work` must use only the database that it is
 * given and have no other side effects, because it is retried after a PostgreSQL deadlock, and once after a full disk.
 */
export async function transact<Result>(db: Database, work: (db: Database) => Promise<Result>): Promise<Result> {
  if (db.isTransaction) return work(db);
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction().execute(work);
    } catch (error) {
      const isRetryable = codeOf(error) === DEADLOCK || (tries === 1 && storageProblemOf(error) === "full");
      if (!isRetryable || tries === TRIES) throw error;
    }
  }
}

/** Runs `read` on a consistent snapshot of the database, without blocking writers. */
export function inSnapshot<Result>(db: Database, read: (db: Transaction<Tables>) => Promise<Result>): Promise<Result> {
  return db.transaction().setAccessMode("read only").setIsolationLevel("repeatable read").execute(read);
}
