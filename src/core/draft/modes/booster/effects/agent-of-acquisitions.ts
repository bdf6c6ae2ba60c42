import { boosterSeatOf } from "../play.ts";
import type { Effect } from "./effect.ts";

export const agentOfAcquisitions: Effect = {
  usable: {
    label: "Take the whole pack, and sit out the round",
    once: true,
    takesPack: true,
    use(picking) {
      boosterSeatOf(picking).sitsOut = true;
    },
  },
};
