import { type Dialect, PostgresDialect } from "kysely";
import pg from "pg";

export function postgresDialect(connectionString: string): Dialect {
  const pool = new pg.Pool({ connectionString, max: 10, connectionTimeoutMillis: 30_000 });
  // A lost connection fails the query that was using it, and the pool makes another. Unheard, it would end the process.
  const ignore = (): void => {};
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  return new PostgresDialect({ pool });
}
