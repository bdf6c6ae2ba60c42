import { announce } from "../play.ts";
import { notesSoFar } from "../pool.ts";
import type { Effect } from "./effect.ts";
import { isDraftedFaceUp } from "./face-up.ts";

/** The pick is announced, with whatever was noted on it as it was picked. */
export const reveal: Effect = {
  onPick: {
    tell(picking, source) {
      if (!isDraftedFaceUp(source)) announce(picking, "revealed", source, notesSoFar(picking, source));
    },
  },
};
