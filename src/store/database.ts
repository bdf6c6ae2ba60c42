import { join } from "node:path";
import { CamelCasePlugin, type Dialect, Kysely, sql } from "kysely";
import { Failure } from "../text/failure.ts";
import { fileErrorCause } from "./file-errors.ts";
import { migrate } from "./migrations/migrate.ts";
import type { Database, Tables } from "./tables.ts";

/** Opens a site's database, PostgreSQL if there is a `databaseUrl`, and brings its tables up to date. */
export async function openDatabase({ home, databaseUrl }: { home: string; databaseUrl?: string }): Promise<Database> {
  if (!databaseUrl) return openSqlite(sqlitePath(home), "wal");
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new Failure("DATABASE_URL must start with postgres://. Leave it unset to use SQLite.");
  }
  const { postgresDialect } = await import("./postgres.ts");
  return open("the database at DATABASE_URL", () => postgresDialect(databaseUrl));
}

export function sqlitePath(home: string): string {
  return join(home, "deckwright.sqlite");
}

/** With the `delete` journal, the database is wholly in its one file after each commit. Errors call it `title`. */
export async function openSqlite(path: string, journal: "wal" | "delete", title = path): Promise<Database> {
  const { sqliteDialect } = await import("./sqlite.ts");
  return open(title, () => sqliteDialect(path), [
    `journal_mode = ${journal}`,
    "synchronous = full",
    "foreign_keys = on",
  ]);
}

async function open(title: string, dialect: () => Dialect, pragmas: readonly string[] = []): Promise<Database> {
  let db: Database | undefined;
  try {
    db = new Kysely<Tables>({ dialect: dialect(), plugins: [new CamelCasePlugin()] });
    await migrate(db);
    for (const pragma of pragmas) await sql.raw(`pragma ${pragma}`).execute(db);
    return db;
  } catch (error) {
    await db?.destroy();
    const cause = error instanceof AggregateError ? error.errors[0] : error;
    throw new Failure(`Cannot open ${title}: ${fileErrorCause(cause)}.`, { cause: error });
  }
}
