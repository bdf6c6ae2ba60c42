// A backup is a SQLite database, whichever kind it was taken from, so an old one is brought up to date by the migrations.
import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { type Kysely, sql } from "kysely";
import { Failure } from "../text/failure.ts";
import { temporaryBeside } from "./atomic-file.ts";
import { openSqlite } from "./database.ts";
import { inSnapshot, isPostgres, transact } from "./engine.ts";
import { fileErrorCause } from "./file-errors.ts";
import { openInput } from "./input-file.ts";
import { markRestored } from "./restore-id.ts";
import { type Database, PRIMARY_KEYS, type Tables } from "./tables.ts";

export type RowCounts = Record<keyof Tables, number>;

type AnyTables = Kysely<Record<string, Record<string, unknown>>>;

const TABLES = Object.keys(PRIMARY_KEYS) as (keyof Tables)[];
const ROWS_AT_ONCE = 100;

/** "DWBK", in the field of SQLite's header that says whose file it is. */
const APPLICATION_ID = 0x44_57_42_4b;

/** Writes the database as it is at one moment. The file appears whole or not at all. */
export async function writeBackup(db: Database, path: string): Promise<RowCounts> {
  const temporary = await temporaryBeside(path);
  try {
    const backup = await openSqlite(temporary, "delete", path);
    const counts = await transact(backup, async (to) => {
      await sql.raw(`pragma application_id = ${APPLICATION_ID}`).execute(to);
      return inSnapshot(db, (from) => copyRows(from, to));
    }).finally(() => backup.destroy());
    await rename(temporary, path);
    return counts;
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw error instanceof Failure ? error : new Failure(`Cannot write ${path}: ${fileErrorCause(error)}.`);
  }
}

/** Replaces every row of the database in one transaction. The backup is only read; a copy of it passes through `folder`. */
export async function restoreBackup(db: Database, path: string, folder: string): Promise<RowCounts> {
  const copy = await temporaryBeside(join(folder, "restore"));
  try {
    await mkdir(folder, { recursive: true });
    await pipeline((await openInput(path)).chunks, createWriteStream(copy, { mode: 0o600 }));
    const backup = await openSqlite(copy, "delete", path);
    return await replaceRows(backup, db).finally(() => backup.destroy());
  } catch (error) {
    if (error instanceof Failure && error.cause) throw error;
    throw new Failure(`Cannot restore ${path}: ${fileErrorCause(error)}. Nothing was changed.`);
  } finally {
    await rm(copy, { force: true }).catch(() => {});
  }
}

export async function tablesInUse(db: Database): Promise<(keyof Tables)[]> {
  const rows = await Promise.all(TABLES.map((table) => db.selectFrom(table).selectAll().limit(1).executeTakeFirst()));
  return TABLES.filter((_, at) => rows[at]);
}

async function replaceRows(backup: Database, db: Database): Promise<RowCounts> {
  const { rows } = await sql<{ applicationId: number; quickCheck: string }>`
    select * from pragma_application_id, pragma_quick_check(1)`.execute(backup);
  if (rows[0]?.applicationId !== APPLICATION_ID) throw new Failure('it was not made by "deckwright backup"');
  if (rows[0].quickCheck !== "ok") throw new Failure("it is damaged");

  return transact(db, async (to) => {
    if (isPostgres(to)) await sql`lock table ${sql.join(TABLES.map(sql.table))} in exclusive mode`.execute(to);
    for (const table of TABLES.toReversed()) await to.deleteFrom(table).execute();
    const counts = await copyRows(backup, to);
    await markRestored(to);
    return counts;
  });
}

async function copyRows(from: Database, to: Database): Promise<RowCounts> {
  const counts: Record<string, number> = {};
  for (const [table, key] of Object.entries<string[]>(PRIMARY_KEYS)) {
    counts[table] = 0;
    for await (const rows of pagesOf(from as unknown as AnyTables, table, key)) {
      await (to as unknown as AnyTables).insertInto(table).values(rows).execute();
      counts[table] += rows.length;
    }
  }
  return counts as RowCounts;
}

async function* pagesOf(db: AnyTables, table: string, key: string[]): AsyncGenerator<Record<string, unknown>[]> {
  const columns = sql.join(key.map(sql.ref));
  const first = db.selectFrom(table).selectAll().orderBy(columns).limit(ROWS_AT_ONCE);
  for (let rows = await first.execute(); rows.length > 0; ) {
    yield rows;
    const last = key.map((column) => rows.at(-1)?.[column]);
    rows = await first.where(sql<boolean>`(${columns}) > (${sql.join(last)})`).execute();
  }
}
