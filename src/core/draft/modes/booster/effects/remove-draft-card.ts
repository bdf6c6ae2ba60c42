import type { Copy } from "../../../draft.ts";
import type { BoosterPlay } from "../play.ts";
import { mark } from "../pool.ts";
import type { Effect } from "./effect.ts";

/** The state that made each list of removed cards. It may add to the list in place, while a copy of it may not. */
const owners = new WeakMap<readonly Copy[], BoosterPlay>();

/** The turn's picks are attached to the card instead of joining the pool, and nothing happens as they are picked. */
export const removeDraftCard: Effect = {
  usable: {
    label: "Remove this turn's picks from the draft",
    removesPicks: true,
    isQuiet: true,
    use(picking, source) {
      picking.kept = [];
      const { play } = picking.draft;
      mark(picking, source, ({ removed: before = [] }) => {
        const removed = owners.get(before) === play ? (before as Copy[]) : before.slice();
        owners.set(removed, play);
        removed.push(...picking.picked);
        return { removed };
      });
    },
  },
};
