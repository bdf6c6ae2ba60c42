import { createHash } from "node:crypto";
import { transact } from "../../adapters/store/engine.ts";
import {
  claimIdempotencyKey,
  idempotencyUsage,
  saveIdempotencyRecord,
} from "../../adapters/store/idempotency-records.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { formatCount } from "../../core/text/words.ts";
import { jsonPieces } from "../event-loop/json-in-turns.ts";
import { nextStep } from "../event-loop/turns.ts";
import { Refusal } from "../refusal.ts";
import type { User } from "./users.ts";

const RECORD_LIFETIME_MS = 24 * 60 * 60 * 1000;
const MAX_RECORDS = 10_000;
const MAX_RECORD_MEGABYTES = 200;

/**
 * Runs `work` at most once a day for each `identity`, and answers repeats with the first result. The work and its
 * idempotency record share a transaction, so a crash or a race cannot store one without the other, and failed work can
 * be retried.
 */
export async function doOnce(
  db: Database,
  user: User,
  identity: readonly unknown[],
  work: (db: Database) => Promise<string>,
): Promise<{ answer: string; replayed: boolean }> {
  const hash = createHash("sha256");
  for await (const piece of jsonPieces([user.id, ...identity])) hash.update(piece);
  const fingerprint = hash.digest("hex");
  if (!db.isTransaction) await nextStep();
  return transact(db, async (db) => {
    const now = new Date();
    const expiry = new Date(now.getTime() + RECORD_LIFETIME_MS);
    const recorded = await claimIdempotencyKey(db, fingerprint, now.toISOString(), expiry.toISOString());
    if (recorded !== undefined) return { answer: recorded, replayed: true };
    await requireWithinQuota(db, user, now);
    const answer = await work(db);
    await saveIdempotencyRecord(db, fingerprint, user.id, answer);
    return { answer, replayed: false };
  });
}

// An account at its limit is refused, because evicting an old record would let that request run twice.
async function requireWithinQuota(db: Database, user: User, now: Date): Promise<void> {
  const { count, bytes, firstExpiry } = await idempotencyUsage(db, user.id, now.toISOString());
  if (count < MAX_RECORDS && bytes < MAX_RECORD_MEGABYTES * 2 ** 20) return;
  const limit = `${formatCount(MAX_RECORDS)} idempotency keys a day, with ${MAX_RECORD_MEGABYTES} MB of replies`;
  throw new Refusal("throttled", `An account may use at most ${limit}. Wait, or send the request without one.`, {
    retryAfterMs: Date.parse(firstExpiry ?? "") - now.getTime(),
  });
}
