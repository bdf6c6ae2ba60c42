// One connection to a SQLite file, and the only module that knows the driver.
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { DatabaseSync, type StatementSyncInstance } from "@photostructure/sqlite";
import type { QueryResult } from "kysely";
import { StorageFailure, type StorageProblem } from "./storage-failure.ts";

const MAX_PREPARED = 200;

/** These last only as long as a connection. */
const PRAGMAS = `
  pragma foreign_keys = on;
  pragma synchronous = full;
  pragma fullfsync = on; -- On macOS, nothing else empties the drive's own cache.
  pragma journal_size_limit = ${8 * 2 ** 20}; -- The log would keep the size of the largest write, such as a restore.
`;

// The driver gives SQLite's result code with some errors only, and its message with all.
const PROBLEMS: [RegExp, StorageProblem][] = [
  [/database or disk is full/, "full"],
  [/disk image is malformed|malformed database schema|file is not a database|unsupported file format/, "damaged"],
  [/disk I\/O error/, "failing"],
];

const NO_ROOM: unknown[] = [constants.errno.ENOSPC, constants.errno.EDQUOT, constants.errno.EFBIG];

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
    // Set here, since they read the file, which may be locked or damaged.
    if (!configured) database.exec(PRAGMAS);
    configured = true;
    let kept = prepared.get(sql);
    if (!kept) {
      if (prepared.size >= MAX_PREPARED) prepared.clear();
      const statement = database.prepare(sql);
      kept = { statement, givesRows: statement.columns().length > 0 };
      prepared.set(sql, kept);
    }
    if (kept.givesRows) return { rows: kept.statement.all(...parameters) };
    return { rows: [], numAffectedRows: BigInt(kept.statement.run(...parameters).changes) };
  }

  return {
    get inTransaction() {
      return database.isTransaction;
    },
    run(sql, parameters = []) {
      // The driver would cut the text short there. PostgreSQL refuses it too.
      if (parameters.some((value) => typeof value === "string" && value.includes("\0"))) {
        throw new Error("The database cannot take text with a NUL character.");
      }
      try {
        return run(sql, parameters);
      } catch (error) {
        throw translated(error as Error);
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
function translated(error: Error): Error {
  const cause = new Error(error.message);
  const noRoom = "systemErrno" in error && NO_ROOM.includes(error.systemErrno);
  const problem = PROBLEMS.find(([pattern]) => pattern.test(error.message))?.[1];
  return problem ? new StorageFailure(problem === "failing" && noRoom ? "full" : problem, { cause }) : cause;
}
