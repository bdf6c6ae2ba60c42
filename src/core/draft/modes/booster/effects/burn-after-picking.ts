import { takeFromPool } from "../pool.ts";
import type { Effect } from "./effect.ts";

/** The card's other effects happen, but it does not stay in the pool. */
export const burnAfterPicking: Effect = {
  onPick: { leave: (picking, source) => picking.draft.play.discarded.push(...takeFromPool(picking, source)) },
};
