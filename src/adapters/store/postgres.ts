import { randomBytes } from "node:crypto";
import { type DatabaseConnection, type Dialect, PostgresDialect } from "kysely";
import pg from "pg";
import { codeOf } from "../../core/text/failure.ts";
import type { Database } from "./schema.ts";
import { StorageFailure, type StorageProblem } from "./storage-failure.ts";

/** The storage problem that each SQLSTATE code indicates. */
const PROBLEMS: Record<string, StorageProblem> = {
  53100: "full",
  58030: "failing",
  XX001: "damaged",
  XX002: "damaged",
};

const TRIAL_BYTES = 256 * 1024;

export interface Postgres {
  dialect: Dialect;
  /** Throws a `StorageFailure` if an earlier write found the disk full and it still is. */
  check(db: Database): Promise<void>;
}

export function connectToPostgres(connectionString: string): Postgres {
  const pool = new pg.Pool({ connectionString, max: 10, connectionTimeoutMillis: 30_000 });
  // A lost connection fails its query and the pool replaces it. Without a listener, the error would end the process.
  const ignore = (): void => {};
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  let full = false;
  let trial: Promise<void> | undefined;

  function translate(error: unknown): never {
    const problem = PROBLEMS[codeOf(error) ?? ""];
    if (problem === "full") full = true;
    throw problem ? new StorageFailure(problem, { cause: error }) : error;
  }

  async function onCreateConnection(connection: DatabaseConnection): Promise<void> {
    const execute = connection.executeQuery.bind(connection);
    connection.executeQuery = <Row>(query: Parameters<typeof execute>[0]) => execute<Row>(query).catch(translate);
  }

  return {
    dialect: new PostgresDialect({ pool, onCreateConnection }),
    async check(db) {
      if (!full) return;
      trial ??= tryWriting(db).finally(() => {
        trial = undefined;
      });
      await trial;
      full = false;
    },
  };
}

// PostgreSQL does not report free disk space, so this tries a write. The row is already expired, so the next sweep
// deletes it.
async function tryWriting(db: Database): Promise<void> {
  const body = randomBytes(TRIAL_BYTES).toString("base64");
  await db
    .insertInto("replays")
    .values({ fingerprint: body.slice(0, 32), body, expiresAt: "", bytes: 0 })
    .execute();
}
