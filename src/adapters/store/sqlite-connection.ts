// One connection to a SQLite file, and the only module that knows the driver.
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { DatabaseSync, type StatementSyncInstance } from "@photostructure/sqlite";
import type { QueryResult } from "kysely";
import { StorageFailure, type StorageProblem } from "./storage-failure.ts";

const MAX_PREPARED = 200;

/** These pragmas must be set on each new connection. */
const PRAGMAS = `
  pragma foreign_keys = on;
  pragma synchronous = full;
  pragma fullfsync = on; -- On macOS, nothing else empties the drive's own cache.
  pragma journal_size_limit = ${8 * 2 ** 20}; -- The log would keep the size of the largest write, such as a restore.
`;

// Errors are matched by message, because the driver includes SQLite's result code with only some of them.
const PROBLEMS: [RegExp, StorageProblem][] = [
  [/database or disk is full/, "full"],
  [/disk image is malformed|malformed database schema|file is not a database|unsupported file format/, "damaged"],
  [/disk I\/O error/, "failing"],
];

const DISK_FULL_ERRNOS: unknown[] = [constants.errno.ENOSPC, constants.errno.EDQUOT, constants.errno.EFBIG];

export interface SqliteConnection {
  readonly inTransaction: boolean;
  run<Row>(sql: string, parameters?: readonly unknown[]): QueryResult<Row>;
  /** The file may stay open until `releaseClosedFiles`. */
  close(): void;
}

export function connect(path: string): SqliteConnection {
  const database = new DatabaseSync(path);
  const prepared = new Map<string, { statement: StatementSyncInstance; givesRows: boolean }>();
  let configured = false;

  function run<Row>(sql: string, parameters: readonly unknown[]): QueryResult<Row> {
    // The pragmas are set on the first query, because they read the file, which may be locked or damaged.
    if (!configured) database.exec(PRAGMAS);
    configured = true;
    let cached = prepared.get(sql);
    if (!cached) {
      if (prepared.size >= MAX_PREPARED) prepared.clear();
      const statement = database.prepare(sql);
      cached = { statement, givesRows: statement.columns().length > 0 };
      prepared.set(sql, cached);
    }
    if (cached.givesRows) return { rows: cached.statement.all(...parameters) };
    return { rows: [], numAffectedRows: BigInt(cached.statement.run(...parameters).changes) };
  }

  return {
    get inTransaction() {
      return database.isTransaction;
    },
    run(sql, parameters = []) {
      // The driver would truncate text at a NUL character. PostgreSQL refuses such text too.
      if (parameters.some((value) => typeof value === "string" && value.includes("\0"))) {
        throw new Error("The database cannot take text with a NUL character.");
      }
      try {
        return run(sql, parameters);
      } catch (error) {
        throw translateError(error as Error);
      }
    },
    close() {
      prepared.clear();
      if (database.isOpen) database.close();
    },
  };
}

/**
 * Call this before a closed database's file is renamed or removed, which Windows refuses while it is open. SQLite keeps
 * it open until each statement is finalized, and the driver finalizes a statement only when it is garbage collected.
 */
export async function releaseClosedFiles(): Promise<void> {
  setFlagsFromString("--expose-gc");
  await setImmediate();
  runInNewContext("gc")();
  await setImmediate();
}

// The driver's own error is not passed on, since its stack trace would keep the statement from being collected.
function translateError(error: Error): Error {
  const cause = new Error(error.message);
  const isDiskFull = "systemErrno" in error && DISK_FULL_ERRNOS.includes(error.systemErrno);
  const problem = PROBLEMS.find(([pattern]) => pattern.test(error.message))?.[1];
  return problem ? new StorageFailure(problem === "failing" && isDiskFull ? "full" : problem, { cause }) : cause;
}
