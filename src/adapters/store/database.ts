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

/** How long another process may take between creating the file and writing its header. */
const CREATION_MS = 2_000;

const SQLITE_ADVICE = 'Mend it with "deckwright restore FILE --replace", or move it away to start a new site';
const TLS_ADVICE =
  "For a private certificate, end the URL with ?sslmode=verify-full&sslrootcert=ca.pem. To encrypt without checking " +
  "the certificate, use ?sslmode=require&uselibpqcompat=true";

export interface DatabaseLocation {
  home: string;
  databaseUrl?: string;
}

export interface Storage {
  db: Database;
  /** Throws if the database cannot be read, or its disk is full. */
  checkStorage(): Promise<void>;
}

/** Opens and migrates an instance's database: PostgreSQL if there is a `databaseUrl`, and otherwise SQLite. */
export function openStorage({ home, databaseUrl }: DatabaseLocation): Promise<Storage> {
  return databaseUrl ? openPostgres(databaseUrl) : openSqlite(sqlitePath(home));
}

export async function openDatabase(location: DatabaseLocation): Promise<Database> {
  return (await openStorage(location)).db;
}

export function sqlitePath(home: string): string {
  return join(home, "deckwright.sqlite");
}

/**
 * Calls `use` with a standalone SQLite database, such as a backup, creating and migrating it as needed. Afterwards the
 * database is closed, and all its data is in that one file.
 */
export async function withSqliteFile<Result>(path: string, use: (db: Database) => Promise<Result>): Promise<Result> {
  const { connect, releaseClosedFiles } = await import("./sqlite-connection.ts");
  createFile(path);
  try {
    const db = await openAndMigrate(sqliteDialect(connect(path)));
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
    const db = await openAndMigrate(dialect);
    return { db, checkStorage: () => tryReading(db).then(() => check(db)) };
  } catch (error) {
    const cause = error instanceof AggregateError ? error.errors[0] : error;
    const advice = /certificate/i.test(messageOf(cause)) ? `. ${TLS_ADVICE}` : "";
    throw new Failure(`Cannot open the database at DATABASE_URL: ${fileErrorCause(cause)}${advice}.`, { cause: error });
  }
}

async function openSqlite(path: string): Promise<Storage> {
  const { connectToDatabaseFile } = await import("./database-file.ts");
  let db: Database | undefined;
  let isNew = false;
  try {
    isNew = createFile(path);
    if (!isNew) await refuseTruncatedFile(path);
    const file = connectToDatabaseFile(path);
    // This writes the header at once, so that another process does not mistake the new file for a truncated one.
    if (isNew) file.run("pragma journal_mode = wal");
    const opened = await openAndMigrate(sqliteDialect(file));
    db = opened;
    await sql`pragma journal_mode = wal`.execute(db);
    return { db, checkStorage: () => tryReading(opened).then(file.check) };
  } catch (error) {
    await db?.destroy();
    if (isNew && statSync(path).size === 0) await rm(path).catch(() => {});
    const advice = storageProblemOf(error) === "damaged" ? `. ${SQLITE_ADVICE}` : "";
    throw new Failure(`Cannot open ${path}: ${fileErrorCause(error)}${advice}.`, { cause: error });
  }
}

/** Creates the file, readable only by its owner. Returns false if it already exists. */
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

// SQLite would treat a file of zero bytes or one byte as a new database, and delete its write-ahead log.
async function refuseTruncatedFile(path: string): Promise<void> {
  const deadline = performance.now() + CREATION_MS;
  for (let stats = statSync(path); stats.isFile() && stats.size <= 1; stats = statSync(path)) {
    if (Date.now() - stats.mtimeMs > CREATION_MS || performance.now() > deadline) {
      throw new StorageFailure("damaged", { cause: new Error("the file is empty") });
    }
    await setTimeout(10);
  }
}

async function openAndMigrate(dialect: Dialect): Promise<Database> {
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
