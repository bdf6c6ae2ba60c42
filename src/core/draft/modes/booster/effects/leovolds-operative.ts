import { boosterSeatOf } from "../play.ts";
import type { Effect } from "./effect.ts";

export const leovoldsOperative: Effect = {
  usable: {
    label: "Take one more card, and skip the next pack",
    once: true,
    extraPicks: 1,
    use(picking) {
      boosterSeatOf(picking).skips++;
    },
  },
};
