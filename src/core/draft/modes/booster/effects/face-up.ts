import type { Copy } from "../../../draft.ts";
import { announce } from "../play.ts";
import { mark, notesSoFar } from "../pool.ts";
import type { Effect } from "./effect.ts";

/** The pick is announced, and the card lies where the table can see it. */
export const faceUp: Effect = {
  onPick: {
    mark: (picking, source) => mark(picking, source, () => ({ facing: "up" })),
    tell: (picking, source) => announce(picking, "drafted", source, notesSoFar(picking, source)),
  },
};

export function isDraftedFaceUp({ card }: Copy): boolean {
  return card.effects.some(({ type }) => type === "FaceUp");
}
