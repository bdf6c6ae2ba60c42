// The connection to an instance's SQLite file. It recovers from a full disk, and reopens the file after a restore.
import { statSync } from "node:fs";
import type { QueryResult } from "kysely";
import { hasFreeSpace, makeReserve, RESERVE_BYTES, releaseReserve } from "./disk-reserve.ts";
import { connect, type SqliteConnection } from "./sqlite-connection.ts";
import { StorageFailure, storageProblemOf } from "./storage-failure.ts";

/** SQLite treats a page limit below the file's current size as that size. */
const STOP_GROWTH = "pragma max_page_count = 1";
const ALLOW_GROWTH = "pragma max_page_count = 4294967294";
/** Makes the next write reuse the space that the write-ahead log already has. */
const REWIND_LOG = "pragma wal_checkpoint(restart)";

export interface DatabaseFile extends SqliteConnection {
  /** Throws a `StorageFailure` if the file is known to be damaged, or its disk is full. */
  check(): void;
}

export function connectToDatabaseFile(path: string): DatabaseFile {
  let inode = inodeOf(path);
  let connection = connect(path);
  let damaged = false;
  /** Set while the disk is full. The file may not grow then, so that the reserved space is left for deletions. */
  let full: { hadReserve: boolean } | undefined;

  function reopenIfReplaced(): void {
    const current = inodeOf(path);
    if (current === inode) return;
    // A write to a file that was deleted would be acknowledged, and then lost.
    if (current === undefined) throw new StorageFailure("damaged", { cause: new Error("its file is gone") });
    connection.close();
    connection = connect(path);
    inode = current;
    damaged = false;
  }

  function recoverFromFullDisk({ hadReserve }: { hadReserve: boolean }): void {
    try {
      connection.run(REWIND_LOG);
    } catch {
      // If the checkpoint fails, the log is unchanged and can still be read.
    }
    if (!hasFreeSpace(path, hadReserve)) return void connection.run(STOP_GROWTH);
    if (hadReserve) makeReserve(path);
    connection.run(ALLOW_GROWTH);
    full = undefined;
  }

  /** Returns the free space inside the file. Deleting rows frees pages, but does not shrink the file. */
  function unusedBytes(): number {
    const unused = "select freelist_count * page_size as bytes from pragma_freelist_count, pragma_page_size";
    return connection.run<{ bytes: number }>(unused).rows[0]?.bytes ?? 0;
  }

  function runOnce<Row>(sql: string, parameters?: readonly unknown[]): QueryResult<Row> {
    try {
      if (!connection.inTransaction) {
        reopenIfReplaced();
        if (full) recoverFromFullDisk(full);
      }
      return connection.run(sql, parameters);
    } catch (error) {
      const problem = storageProblemOf(error);
      if (problem === "damaged" && inodeOf(path) === inode) damaged = true;
      // SQLite reports some writes to a full disk as generic I/O errors.
      if (problem !== "full" && (problem !== "failing" || hasFreeSpace(path))) throw error;
      full = { hadReserve: releaseReserve(path) || full?.hadReserve === true };
      throw new StorageFailure("full", { cause: (error as Error).cause });
    }
  }

  return {
    get inTransaction() {
      return connection.inTransaction;
    },
    run(sql, parameters) {
      const isOutsideTransaction = !connection.inTransaction;
      try {
        return runOnce(sql, parameters);
      } catch (error) {
        // Releasing the reserve may have freed enough space, so retry once. `transact` does the same for a transaction.
        if (isOutsideTransaction && storageProblemOf(error) === "full") return runOnce(sql, parameters);
        throw error;
      }
    },
    check() {
      if (damaged || statSync(path).size === 0) throw new StorageFailure("damaged");
      if (!hasFreeSpace(path) || (full && unusedBytes() < RESERVE_BYTES)) throw new StorageFailure("full");
    },
    close: () => connection.close(),
  };
}

function inodeOf(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}
