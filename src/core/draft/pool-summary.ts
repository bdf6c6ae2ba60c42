// A running summary of a pool, such as a bot keeps, so that a pick need not read the whole pool again.
import type { Copy } from "./draft.ts";

/** It finds for itself the cards that were added at the pool's end, and is told of those that leave. */
export interface PoolSummary {
  /** `at` is where the card was. */
  remove(copy: Copy, at: number): void;
  clone(): PoolSummary;
}

/** Only the engine's own pools are here. Any other array may change without notice. */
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

/** Bots use their oldest cards first, and `shift` does not have to move the others as `splice` does. */
export function removeAt(cards: Copy[], at: number): void {
  if (at === 0) cards.shift();
  else cards.splice(at, 1);
}

/** The pool's summary of this class, or a new one. */
export function summaryOf<Summary extends PoolSummary>(pool: readonly Copy[], Class: new () => Summary): Summary {
  const known = summaries.get(pool);
  if (known instanceof Class) return known;
  const summary = new Class();
  if (summaries.has(pool)) summaries.set(pool, summary);
  return summary;
}
