import { takeFromPool } from "../pool.ts";
import type { Effect } from "./effect.ts";

export const cogworkLibrarian: Effect = {
  usable: {
    label: "Take one more card, and put this in the pack",
    extraPicks: 1,
    use(picking, source) {
      picking.rest = [...picking.rest, ...takeFromPool(picking, source)];
    },
  },
};
