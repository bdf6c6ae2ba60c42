import { mark } from "../play.ts";
import type { Effect } from "./effect.ts";

/** The turn's picks are attached to the card instead of joining the pool, and nothing happens as they are picked. */
export const removeDraftCard: Effect = {
  usable: {
    label: "Remove this turn's picks from the draft",
    removesPicks: true,
    isQuiet: true,
    use(picking, source) {
      picking.kept = [];
      mark(picking, source, ({ removed = [] }) => ({ removed: [...removed, ...picking.picked] }));
    },
  },
};
