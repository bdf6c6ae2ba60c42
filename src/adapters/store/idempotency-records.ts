// The replies that an Idempotency-Key can ask for again.
import type { Database } from "./schema.ts";

/**
 * Within a transaction: the recorded reply, or undefined if this transaction now holds the fingerprint and is to do
 * the work. If another transaction holds it, this waits for that one to end.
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

/** Of a user's records that are still good. */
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
