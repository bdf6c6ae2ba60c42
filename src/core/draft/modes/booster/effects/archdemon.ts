import { boosterSeatOf } from "../play.ts";
import type { Effect } from "./effect.ts";

/** The seat's next three cards are picked at random. */
export const archdemonOfPaliano: Effect = {
  onPick: {
    act(picking) {
      boosterSeatOf(picking).blind = 3;
    },
  },
};
