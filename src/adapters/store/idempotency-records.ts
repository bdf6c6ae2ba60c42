// Stores the responses to requests with an Idempotency-Key, in the `replays` table.
import type { Database } from "./schema.ts";

/**
 * Returns the recorded response, or undefined if this transaction has now claimed the fingerprint and should do the
 * work. If another transaction has claimed it, this waits for that one to end. Call it inside a transaction.
 */
export async function claimIdempotencyKey(
  db: Database,
  fingerprint: string,
  now: string,
  expiresAt: string,
): Promise<string | undefined> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("replays")
    .values({ fingerprint, body: "", expiresAt, bytes: 0 })
    .onConflict((on) => on.column("fingerprint").doUpdateSet({ expiresAt }).where("replays.expiresAt", "<=", now))
    .executeTakeFirstOrThrow();
  if (numInsertedOrUpdatedRows === 1n) return undefined;
  const recorded = db.selectFrom("replays").select("body").where("fingerprint", "=", fingerprint);
  return (await recorded.executeTakeFirstOrThrow()).body;
}

export async function saveIdempotencyRecord(
  db: Database,
  fingerprint: string,
  userId: string,
  body: string,
): Promise<void> {
  await db
    .updateTable("replays")
    .set({ body, userId, bytes: Buffer.byteLength(body) })
    .where("fingerprint", "=", fingerprint)
    .execute();
}

/** Returns the count, total size and earliest expiry of a user's unexpired records. */
export async function idempotencyUsage(
  db: Database,
  userId: string,
  now: string,
): Promise<{ count: number; bytes: number; firstExpiry: string | null }> {
  const { count, bytes, firstExpiry } = await db
    .selectFrom("replays")
    .select(({ fn }) => [fn.countAll().as("count"), fn.sum("bytes").as("bytes"), fn.min("expiresAt").as("firstExpiry")])
    .where("userId", "=", userId)
    .where("expiresAt", ">", now)
    .executeTakeFirstOrThrow();
  return { count: Number(count), bytes: Number(bytes), firstExpiry };
}
