import { boosterSeatOf, directionOf, seatToLeft } from "../play.ts";
import { note } from "../pool.ts";
import type { Effect } from "./effect.ts";

export const notePassingPlayer: Effect = {
  onPick: {
    mark(picking, source) {
      const { play } = picking.draft;
      const seat = seatToLeft(play, picking.seat, -directionOf(play));
      if (boosterSeatOf(picking).turn > 0) note(picking, source, { label: "Passed by", seat });
    },
  },
};
