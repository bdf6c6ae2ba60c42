// A Kysely dialect for a SQLite file that several processes may open at once.
import { setTimeout } from "node:timers/promises";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";
import { messageOf } from "../../core/text/failure.ts";
import type { SqliteConnection } from "./sqlite-connection.ts";

const WAIT_FOR_LOCK_MS = 60_000;

class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

export function sqliteDialect(file: SqliteConnection): Dialect {
  return {
    createDriver: () => sqliteDriver(file),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

function sqliteDriver(file: SqliteConnection): Driver {
  const connection: DatabaseConnection = {
    executeQuery: ({ sql, parameters }) => whenUnlocked(() => file.run(sql, parameters)),
    streamQuery() {
      throw new Error("Queries are not streamed from SQLite.");
    },
  };
  const execute = async (sql: string): Promise<void> => void (await connection.executeQuery(CompiledQuery.raw(sql)));
  // There is one connection, which queries and transactions take in turn.
  let lastInQueue = Promise.resolve();
  let release = (): void => {};
  return {
    async init() {},
    acquireConnection() {
      const turn = lastInQueue;
      return new Promise((acquired) => {
        lastInQueue = new Promise((released) => {
          turn.then(() => {
            release = released;
            acquired(connection);
          });
        });
      });
    },
    releaseConnection: async () => release(),
    // A transaction that reads first and asks for the lock later fails outright if another process wrote in between.
    beginTransaction: (_, { accessMode }) => execute(accessMode === "read only" ? "begin" : "begin immediate"),
    commitTransaction: () => execute("commit"),
    // After some errors, such as a full disk, SQLite has rolled back already.
    rollbackTransaction: async () => (file.inTransaction ? execute("rollback") : undefined),
    destroy: async () => file.close(),
  };
}

// Retries while the database is locked. SQLite's own busy timeout would block the event loop.
async function whenUnlocked<Result>(run: () => Result): Promise<Result> {
  const deadline = performance.now() + WAIT_FOR_LOCK_MS;
  for (;;) {
    try {
      return run();
    } catch (error) {
      if (!messageOf(error).includes("database is locked") || performance.now() > deadline) throw error;
      await setTimeout(2);
    }
  }
}
