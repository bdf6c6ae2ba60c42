import type { Copy } from "../../../draft.ts";
import type { BoosterPlay } from "../play.ts";
import { mark } from "../pool.ts";
import type { Effect } from "./effect.ts";

/** Maps each list of removed cards to the state that created it. Only that state may append to the list in place. */
const owners = new WeakMap<readonly Copy[], BoosterPlay>();

/** The turn's picks are attached to this card instead of joining the pool, and their on-pick effects do not happen. */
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
