// How many bytes an account may store of one kind of thing. A full account is refused; nothing is dropped to make room.

import { addToCounter, readCounter } from "../../adapters/store/counters.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { Refusal } from "../refusal.ts";

export interface Quota {
  /** The name of the stored counter, to which the owner's id is added. */
  counter: string;
  megabytes: number;
  /** What is counted, as in "An account's decks may be at most…". */
  subject: string;
  /** A sentence on how to make room. */
  advice: string;
}

/**
 * Adds `bytes` to what the owner has used, or gives them back if they are negative. Call it within the transaction that
 * stores them, so that the total stays true and a refusal undoes the change.
 */
export async function chargeQuota(db: Database, quota: Quota, ownerId: string, bytes: number): Promise<void> {
  const { counter, megabytes, subject, advice } = quota;
  const name = `${counter}:${ownerId}`;
  await addToCounter(db, name, bytes);
  if (bytes > 0 && (await readCounter(db, name)) > megabytes * 2 ** 20)
    throw new Refusal("conflict", `An account's ${subject} may be at most ${megabytes} MB in all. ${advice}`);
}
