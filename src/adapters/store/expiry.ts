import type { Database } from "./schema.ts";

const EXPIRING = ["sessions", "replays", "drafts", "tournaments"] as const;

export async function deleteExpired(db: Database, now: string): Promise<void> {
  for (const table of EXPIRING) await db.deleteFrom(table).where("expiresAt", "<=", now).execute();
}
