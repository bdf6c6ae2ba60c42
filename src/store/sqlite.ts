// Kysely's SQLite dialect over libsql, made fit for a file that several processes open.
import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type DialectAdapter,
  type Driver,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
  type TransactionSettings,
} from "kysely";
import Libsql from "libsql";
import { codeOf } from "../text/failure.ts";

const WAIT_FOR_LOCK_MS = 60_000;
const MAX_PREPARED = 200;

class SharedFileDriver extends SqliteDriver {
  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    return {
      executeQuery: (query) => whenUnlocked(() => connection.executeQuery(query)),
      streamQuery: (query, rows) => connection.streamQuery(query, rows),
    };
  }

  // A transaction that reads first and asks for the lock later fails outright if another process wrote in between.
  override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
    await connection.executeQuery(
      CompiledQuery.raw(settings?.accessMode === "read only" ? "begin" : "begin immediate"),
    );
  }
}

class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** Makes the file, readable by its owner alone, if it is not there. */
export function sqliteDialect(path: string): Dialect {
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) closeSync(openSync(path, "a", 0o600));
  const database = withPreparedKept(path);
  return new (class extends SqliteDialect {
    override createDriver = (): Driver => new SharedFileDriver({ database });
    override createAdapter = (): DialectAdapter => new TransactionalAdapter();
  })({ database });
}

// SQLite's own busy timeout would wait with the event loop stopped.
async function whenUnlocked<Result>(run: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + WAIT_FOR_LOCK_MS;
  for (;;) {
    try {
      return await run();
    } catch (error) {
      if (!codeOf(error)?.startsWith("SQLITE_BUSY") || performance.now() > deadline) throw error;
      await setTimeout(2);
    }
  }
}

function withPreparedKept(path: string): SqliteDatabase {
  const file = new Libsql(path);
  const prepared = new Map<string, SqliteStatement>();
  return {
    get inTransaction() {
      return file.inTransaction;
    },
    close: () => file.close(),
    prepare(sql) {
      if (prepared.size > MAX_PREPARED) prepared.clear();
      const statement = prepared.get(sql) ?? file.prepare(sql);
      prepared.set(sql, statement);
      return statement;
    },
  };
}
