// Writes and restores backups. A backup is always a SQLite database, even of PostgreSQL, so migrations can upgrade it.
import { createWriteStream, existsSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { sql } from "kysely";
import { Failure, messageOf } from "../../core/text/failure.ts";
import { moveFile, temporaryBeside } from "./atomic-file.ts";
import { seal, unseal } from "./backup-seal.ts";
import { copyRows, type RowCounts } from "./copy-rows.ts";
import { withSqliteFile } from "./database.ts";
import { inSnapshot, isPostgres, transact } from "./engine.ts";
import { fileErrorCause } from "./file-errors.ts";
import { openInput } from "./input-file.ts";
import { markRestored } from "./restore-id.ts";
import { type Database, PRIMARY_KEYS, type Tables } from "./schema.ts";
import { StorageFailure, storageProblemOf } from "./storage-failure.ts";

const TABLES = Object.keys(PRIMARY_KEYS) as (keyof Tables)[];

/** Writes a consistent snapshot of the database. The file appears complete or not at all. */
export async function writeBackup(db: Database, path: string): Promise<RowCounts> {
  const temporary = await temporaryBeside(path);
  try {
    const counts = await withSqliteFile(temporary, (backup) =>
      transact(backup, (to) => inSnapshot(db, (from) => copyRows(from, to))),
    );
    await seal(temporary);
    await moveFile(temporary, path);
    return counts;
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw new Failure(`Cannot write ${path}: ${fileErrorCause(error)}.`, { cause: error });
  }
}

/**
 * Verifies a backup and calls `use` with its database. It works on a temporary copy in `folder`, never on the original.
 */
export async function withBackup<Result>(
  path: string,
  folder: string,
  use: (backup: Database) => Promise<Result>,
): Promise<Result> {
  const copy = await temporaryBeside(join(folder, "restore"));
  let checked = false;
  try {
    await mkdir(folder, { recursive: true });
    await pipeline((await openInput(path)).chunks, createWriteStream(copy, { mode: 0o600 }));
    await unseal(copy);
    return await withSqliteFile(copy, async (backup) => {
      await checkIntegrity(backup);
      checked = true;
      return use(backup);
    });
  } catch (error) {
    const hasUserMessage = error instanceof Failure && !(error instanceof StorageFailure) && (checked || error.cause);
    if (hasUserMessage) throw error;
    throw new Failure(`Cannot restore ${path}: ${fileErrorCause(error)}. Nothing was changed.`, { cause: error });
  } finally {
    await rm(copy, { force: true }).catch(() => {});
  }
}

/** Reads all of a SQLite database, and throws a `StorageFailure` if it is damaged. PostgreSQL has no such check. */
export async function checkIntegrity(db: Database): Promise<void> {
  if (isPostgres(db)) return;
  const { rows } = await sql<{ integrityCheck: string }>`pragma integrity_check(1)`.execute(db);
  if (rows[0]?.integrityCheck !== "ok") throw new StorageFailure("damaged");
}

/** Whether an error means that the instance's database is damaged. */
export function isDamageError(error: unknown): boolean {
  // SQLite's integrity check does not notice a corrupted table or column name.
  const lacksName = /no such (table|column)|has no column named|foreign key mismatch|table \S+ already exists/.test(
    messageOf(error),
  );
  return lacksName || storageProblemOf(error) === "damaged";
}

export async function tablesInUse(db: Database): Promise<(keyof Tables)[]> {
  const anyRow = (table: keyof Tables) => db.selectFrom(table).select(sql.lit(1).as("one")).limit(1).executeTakeFirst();
  const rows = await Promise.all(TABLES.map(anyRow));
  return TABLES.filter((_, at) => rows[at]);
}

/** Replaces every row of the database in one transaction. */
export function replaceRows(backup: Database, db: Database): Promise<RowCounts> {
  return transact(db, async (to) => {
    if (isPostgres(to)) await sql`lock table ${sql.join(TABLES.map(sql.table))} in exclusive mode`.execute(to);
    for (const table of TABLES.toReversed()) await to.deleteFrom(table).execute();
    const counts = await copyRows(backup, to);
    await markRestored(to);
    return counts;
  });
}

/**
 * Replaces the SQLite file at `path` with a new one that holds the backup's rows. The old file and its write-ahead log
 * are moved to `aside`. Running servers notice the new file and reopen it.
 */
export async function replaceSqliteFile(backup: Database, path: string, aside: string): Promise<RowCounts> {
  const temporary = await temporaryBeside(path);
  try {
    const counts = await withSqliteFile(temporary, async (db) => {
      const counts = await replaceRows(backup, db);
      await sql`pragma journal_mode = wal`.execute(db);
      return counts;
    });
    for (const end of ["-wal", "-shm", ""]) if (existsSync(path + end)) await moveFile(path + end, aside + end);
    await moveFile(temporary, path);
    return counts;
  } finally {
    await rm(temporary, { force: true }).catch(() => {});
  }
}
