// Notifies all processes that share a PostgreSQL database when a draft table changes. With SQLite it does nothing.
import { sql } from "kysely";
import { isPostgres } from "./engine.ts";
import type { Database } from "./schema.ts";

const CHANNEL = "deckwright_drafts";
const RETRY_MS = 1_000;

/** The signal that a restore sends. */
export const RESTORED = "restored";

export interface Listener {
  onSignal(text: string): void;
  /** Called after connecting or reconnecting, when signals may have been missed. */
  onConnect(): void;
}

/** Sends a signal. Inside a transaction, it is sent on commit. */
export async function signal(db: Database, text: string): Promise<void> {
  if (isPostgres(db)) await sql`select pg_notify(${CHANNEL}, ${text})`.execute(db);
}

/** Listens for signals, reconnecting as needed. Returns a function that stops listening. */
export async function listen(databaseUrl: string | undefined, listener: Listener): Promise<() => Promise<void>> {
  if (!databaseUrl) return async () => {};
  const { default: pg } = await import("pg");
  let current: InstanceType<typeof pg.Client> | undefined;
  let retry: NodeJS.Timeout | undefined;

  async function connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: databaseUrl,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    });
    current = client;
    const lost = (): void => {
      if (current !== client) return;
      current = undefined;
      client.end().catch(() => {});
      retry = setTimeout(connect, RETRY_MS);
    };
    client.on("error", lost).on("end", lost);
    client.on("notification", ({ payload = "" }) => listener.onSignal(payload));
    await client
      .connect()
      .then(() => client.query(`listen ${CHANNEL}`))
      .then(listener.onConnect, lost);
  }

  await connect();
  return async () => {
    const client = current;
    current = undefined;
    clearTimeout(retry);
    await client?.end();
  };
}
