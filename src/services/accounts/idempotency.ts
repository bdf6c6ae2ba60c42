import { transact } from "../../adapters/store/engine.ts";
import {
  claimIdempotencyKey,
  idempotencyUsage,
  saveIdempotencyRecord,
} from "../../adapters/store/idempotency-records.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { formatCount } from "../../core/text/words.ts";
import { nextStep } from "../event-loop/turns.ts";
import { Refusal } from "../refusal.ts";
import { digest } from "../tokens.ts";
import type { User } from "./users.ts";

const REPLAY_MS = 24 * 60 * 60 * 1000;
const MAX_REPLAYS = 10_000;
const MAX_REPLAY_MEGABYTES = 200;

/**
 * Does `work` once a day for each `identity`, and answers repeats with the first answer. The work and its record are
 * one transaction, so neither a crash nor a race leaves one without the other, and work that fails can be tried again.
 */
export async function doOnce(
  db: Database,
  user: User,
  identity: readonly unknown[],
  work: (db: Database) => Promise<string>,
): Promise<{ answer: string; replayed: boolean }> {
  const fingerprint = digest(JSON.stringify([user.id, ...identity]));
  if (!db.isTransaction) await nextStep();
  return transact(db, async (db) => {
    const now = new Date();
    const expiry = new Date(now.getTime() + REPLAY_MS);
    const recorded = await claimIdempotencyKey(db, fingerprint, now.toISOString(), expiry.toISOString());
    if (recorded !== undefined) return { answer: recorded, replayed: true };
    await requireRoom(db, user, now);
    const answer = await work(db);
    await saveIdempotencyRecord(db, fingerprint, user.id, answer);
    return { answer, replayed: false };
  });
}

// To forget an old record instead would let its request be done twice.
async function requireRoom(db: Database, user: User, now: Date): Promise<void> {
  const { count, bytes, firstExpiry } = await idempotencyUsage(db, user.id, now.toISOString());
  if (count < MAX_REPLAYS && bytes < MAX_REPLAY_MEGABYTES * 2 ** 20) return;
  const limit = `${formatCount(MAX_REPLAYS)} idempotency keys a day, with ${MAX_REPLAY_MEGABYTES} MB of replies`;
  throw new Refusal("throttled", `An account may use at most ${limit}. Wait, or send the request without one.`, {
    retryAfterMs: Date.parse(firstExpiry ?? "") - now.getTime(),
  });
}
