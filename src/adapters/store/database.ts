import { closeSync, mkdirSync, openSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { CamelCasePlugin, type Dialect, Kysely, sql } from "kysely";
import { codeOf, Failure, messageOf } from "../../core/text/failure.ts";
import { fileErrorCause } from "./file-errors.ts";
import { migrate } from "./migrations/migrate.ts";
import type { Database, Tables } from "./schema.ts";
import { sqliteDialect } from "./sqlite.ts";
import { StorageFailure, storageProblemOf } from "./storage-failure.ts";

/** How long another process may take between making the file and writing its header. */
const CREATION_MS = 2_000;

const MEND_SQLITE = 'Mend it with "deckwright restore FILE --replace", or move it away to start a new site';
const MEND_TLS =
  "For a private certificate, end the URL with ?sslmode=verify-full&sslrootcert=ca.pem. To encrypt without checking " +
  "the certificate, use ?sslmode=require&uselibpqcompat=true";

export interface DatabaseLocation {
  home: string;
  databaseUrl?: string;
}

export interface Storage {
  db: Database;
  /** Throws if the database cannot be read, or has no room for writes. */
  checkStorage(): Promise<void>;
}

/** Opens a site's database, PostgreSQL if there is a `databaseUrl`, and brings its tables up to date. */
export function openStorage({ home, databaseUrl }: DatabaseLocation): Promise<Storage> {
  return databaseUrl ? openPostgres(databaseUrl) : openSiteFile(sqlitePath(home));
}

export async function openDatabase(location: DatabaseLocation): Promise<Database> {
  return (await openStorage(location)).db;
}

export function sqlitePath(home: string): string {
  return join(home, "deckwright.sqlite");
}

/**
 * Lends a SQLite database that is not a site's own, making the file if need be and bringing its tables up to date.
 * Afterwards it is wholly in its one file, and that is closed.
 */
export async function withSqliteFile<Result>(path: string, use: (db: Database) => Promise<Result>): Promise<Result> {
  const { connect, releaseClosedFiles } = await import("./sqlite-connection.ts");
  createFile(path);
  try {
    const db = await migrated(sqliteDialect(connect(path)));
    return await use(db).finally(() => db.destroy());
  } finally {
    await releaseClosedFiles();
  }
}

async function openPostgres(url: string): Promise<Storage> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new Failure("DATABASE_URL must start with postgres://. Leave it unset to use SQLite.");
  }
  const { connectToPostgres } = await import("./postgres.ts");
  try {
    const { dialect, check } = connectToPostgres(url);
    const db = await migrated(dialect);
    return { db, checkStorage: () => tryReading(db).then(() => check(db)) };
  } catch (error) {
    const cause = error instanceof AggregateError ? error.errors[0] : error;
    const advice = /certificate/i.test(messageOf(cause)) ? `. ${MEND_TLS}` : "";
    throw new Failure(`Cannot open the database at DATABASE_URL: ${fileErrorCause(cause)}${advice}.`, { cause: error });
  }
}

async function openSiteFile(path: string): Promise<Storage> {
  const { connectToSite } = await import("./database-file.ts");
  let db: Database | undefined;
  let isNew = false;
  try {
    isNew = createFile(path);
    if (!isNew) await refuseEmptied(path);
    const file = connectToSite(path);
    // This writes the header at once, so that the new file is not taken for an emptied one.
    if (isNew) file.run("pragma journal_mode = wal");
    const opened = await migrated(sqliteDialect(file));
    db = opened;
    await sql`pragma journal_mode = wal`.execute(db);
    return { db, checkStorage: () => tryReading(opened).then(file.check) };
  } catch (error) {
    await db?.destroy();
    if (isNew && statSync(path).size === 0) await rm(path).catch(() => {});
    const advice = storageProblemOf(error) === "damaged" ? `. ${MEND_SQLITE}` : "";
    throw new Failure(`Cannot open ${path}: ${fileErrorCause(error)}${advice}.`, { cause: error });
  }
}

/** Makes the file, readable by its owner alone. Returns false if it was there already. */
function createFile(path: string): boolean {
  mkdirSync(dirname(path), { recursive: true });
  try {
    closeSync(openSync(path, "wx", 0o600));
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

// SQLite would take a file of no bytes, or of one, for a new database, and delete the log beside it.
async function refuseEmptied(path: string): Promise<void> {
  const deadline = performance.now() + CREATION_MS;
  for (let stats = statSync(path); stats.isFile() && stats.size <= 1; stats = statSync(path)) {
    if (Date.now() - stats.mtimeMs > CREATION_MS || performance.now() > deadline) {
      throw new StorageFailure("damaged", { cause: new Error("the file is empty") });
    }
    await setTimeout(10);
  }
}

async function migrated(dialect: Dialect): Promise<Database> {
  const db = new Kysely<Tables>({ dialect, plugins: [new CamelCasePlugin()] });
  try {
    await migrate(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

async function tryReading(db: Database): Promise<void> {
  await db.selectFrom("tallies").select("name").limit(1).execute();
}
