import { chairOf } from "../play.ts";
import type { Effect } from "./effect.ts";

/** Chance picks the seat's next three cards. */
export const archdemonOfPaliano: Effect = {
  onPick: {
    act(picking) {
      chairOf(picking).blind = 3;
    },
  },
};
