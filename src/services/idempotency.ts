import { transact } from "../store/engine.ts";
import { claimReplay, recordReplay } from "../store/replays.ts";
import type { Database } from "../store/tables.ts";
import { digest } from "./tokens.ts";

const REPLAY_MS = 24 * 60 * 60 * 1000;

/**
 * Does `work` once a day for each `identity`, and answers repeats with the first answer. The work and its record are
 * one transaction, so neither a crash nor a race leaves one without the other, and work that fails can be tried again.
 */
export function doOnce(
  db: Database,
  identity: readonly unknown[],
  work: (db: Database) => Promise<string>,
): Promise<{ answer: string; replayed: boolean }> {
  const fingerprint = digest(JSON.stringify(identity));
  return transact(db, async (db) => {
    const now = new Date();
    const expiry = new Date(now.getTime() + REPLAY_MS);
    const recorded = await claimReplay(db, fingerprint, now.toISOString(), expiry.toISOString());
    if (recorded !== undefined) return { answer: recorded, replayed: true };
    const answer = await work(db);
    await recordReplay(db, fingerprint, answer);
    return { answer, replayed: false };
  });
}
