import { boosterSeatOf } from "../play.ts";
import type { Effect } from "./effect.ts";

/** Chance picks the seat's next three cards. */
export const archdemonOfPaliano: Effect = {
  onPick: {
    act(picking) {
      boosterSeatOf(picking).blind = 3;
    },
  },
};
