// A running summary of a pool, such as a bot keeps, so that a pick need not read the whole pool again.
import type { Copy } from "./draft.ts";

/** A summary must notice for itself the cards appended to the pool, but is told when a card is removed. */
export interface PoolSummary {
  /** Called when `copy` is removed from index `at` of the pool. */
  remove(copy: Copy, at: number): void;
  clone(): PoolSummary;
}

/** Summaries are cached only for pools that the engine made, because any other array may change without notice. */
const summaries = new WeakMap<readonly Copy[], PoolSummary | undefined>();

export function newPool(): Copy[] {
  const pool: Copy[] = [];
  summaries.set(pool, undefined);
  return pool;
}

export function clonePool(pool: readonly Copy[]): Copy[] {
  const clone = pool.slice();
  summaries.set(clone, summaries.get(pool)?.clone());
  return clone;
}

export function removeFromPool(pool: Copy[], at: number): void {
  summaries.get(pool)?.remove(pool[at] as Copy, at);
  removeAt(pool, at);
}

/** Removes a card by index. Bots use their oldest cards first, and `shift` is faster than `splice` for those. */
export function removeAt(cards: unknown[], at: number): void {
  if (at === 0) cards.shift();
  else cards.splice(at, 1);
}

/** Returns the pool's cached summary if it is an instance of `Class`, or else a new summary. */
export function summaryOf<Summary extends PoolSummary>(pool: readonly Copy[], Class: new () => Summary): Summary {
  const known = summaries.get(pool);
  if (known instanceof Class) return known;
  const summary = new Class();
  if (summaries.has(pool)) summaries.set(pool, summary);
  return summary;
}
