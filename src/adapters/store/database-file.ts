// The connection to a site's own SQLite file, which outlasts a full disk and the file's replacement by a restore.
import { statSync } from "node:fs";
import type { QueryResult } from "kysely";
import { hasRoom, makeReserve, RESERVE_BYTES, releaseReserve } from "./disk-reserve.ts";
import { connect, type SqliteConnection } from "./sqlite-connection.ts";
import { StorageFailure, storageProblemOf } from "./storage-failure.ts";

/** SQLite takes a limit below the file's size to mean that size. */
const STOP_GROWTH = "pragma max_page_count = 1";
const ALLOW_GROWTH = "pragma max_page_count = 4294967294";
/** The next write then uses the room that the log has already. */
const REWIND_LOG = "pragma wal_checkpoint(restart)";

export interface SiteFile extends SqliteConnection {
  /** Throws a `StorageFailure` if the file is known to be damaged, or its disk is full. */
  check(): void;
}

export function connectToSite(path: string): SiteFile {
  let inode = inodeOf(path);
  let connection = connect(path);
  let damaged = false;
  /** Set while the disk is full. The file may not grow then, so that the reserve's room is left for deletions. */
  let full: { hadReserve: boolean } | undefined;

  function followReplacement(): void {
    const current = inodeOf(path);
    if (current === inode) return;
    // A write to a file that was deleted would be acknowledged, and then lost.
    if (current === undefined) throw new StorageFailure("damaged", { cause: new Error("its file is gone") });
    connection.close();
    connection = connect(path);
    inode = current;
    damaged = false;
  }

  function manageRoom({ hadReserve }: { hadReserve: boolean }): void {
    try {
      connection.run(REWIND_LOG);
    } catch {
      // The log stays as it is, and can still be read.
    }
    if (!hasRoom(path, hadReserve)) return void connection.run(STOP_GROWTH);
    if (hadReserve) makeReserve(path);
    connection.run(ALLOW_GROWTH);
    full = undefined;
  }

  /** Deleting does not shrink the file, but makes room inside it. */
  function unusedBytes(): number {
    const unused = "select freelist_count * page_size as bytes from pragma_freelist_count, pragma_page_size";
    return connection.run<{ bytes: number }>(unused).rows[0]?.bytes ?? 0;
  }

  function runOnce<Row>(sql: string, parameters?: readonly unknown[]): QueryResult<Row> {
    try {
      if (!connection.inTransaction) {
        followReplacement();
        if (full) manageRoom(full);
      }
      return connection.run(sql, parameters);
    } catch (error) {
      const problem = storageProblemOf(error);
      if (problem === "damaged" && inodeOf(path) === inode) damaged = true;
      // SQLite reports some writes that found no room as mere I/O errors.
      if (problem !== "full" && (problem !== "failing" || hasRoom(path))) throw error;
      full = { hadReserve: releaseReserve(path) || full?.hadReserve === true };
      throw new StorageFailure("full", { cause: (error as Error).cause });
    }
  }

  return {
    get inTransaction() {
      return connection.inTransaction;
    },
    run(sql, parameters) {
      const standsAlone = !connection.inTransaction;
      try {
        return runOnce(sql, parameters);
      } catch (error) {
        // The reserve may have made room for it. `transact` does the same for a whole transaction.
        if (standsAlone && storageProblemOf(error) === "full") return runOnce(sql, parameters);
        throw error;
      }
    },
    check() {
      if (damaged || statSync(path).size === 0) throw new StorageFailure("damaged");
      if (!hasRoom(path) || (full && unusedBytes() < RESERVE_BYTES)) throw new StorageFailure("full");
    },
    close: () => connection.close(),
  };
}

function inodeOf(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}
