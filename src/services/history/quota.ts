// Limits the bytes that an account may store of one kind of item. Over the limit, writes are refused and nothing is
// deleted.

import { addToCounter, readCounter } from "../../adapters/store/counters.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { Refusal } from "../refusal.ts";

export interface Quota {
  /** The name of the stored counter, to which the owner's id is added. */
  counter: string;
  megabytes: number;
  /** What is counted, as in "An account's decks may be at most…". */
  subject: string;
  /** A sentence that tells the user how to free up space. */
  advice: string;
}

/**
 * Adds `bytes`, which may be negative, to the owner's usage. Call it inside the transaction that stores the data, so
 * that the total stays accurate and a refusal rolls the change back.
 */
export async function chargeQuota(db: Database, quota: Quota, ownerId: string, bytes: number): Promise<void> {
  const { counter, megabytes, subject, advice } = quota;
  const name = `${counter}:${ownerId}`;
  await addToCounter(db, name, bytes);
  if (bytes > 0 && (await readCounter(db, name)) > megabytes * 2 ** 20)
    throw new Refusal("conflict", `An account's ${subject} may be at most ${megabytes} MB in all. ${advice}`);
}
