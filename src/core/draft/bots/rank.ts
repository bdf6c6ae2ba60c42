// The bots' judgement of cards, for any mode and for programs that bring their own packs.
import type { Cube, CubeCard } from "../../cube/cube.ts";
import type { Copy } from "../draft.ts";
import { traitsOf } from "./traits.ts";
import { wantsOf } from "./wants.ts";

/** Cards on offer to a drafter, and those it has so far in pick order. All are entries of the cube's `cards`. */
export interface Choice {
  pack: readonly CubeCard[];
  pool: readonly CubeCard[];
}

/**
 * Says how much a drafter with `pool` wants each card of `pack`, in rating points: about 0 for a card that it has no use
 * for, 2.5 for a playable one and 5 or more for the best.
 */
export function scoreCards(_cube: Cube, { pack, pool }: Choice): number[] {
  const copyOf = (card: CubeCard): Copy => ({ card }) as Copy;
  return wantsOf(pack.map(copyOf), pool.map(copyOf), ({ card }) => traitsOf(card));
}

/** Returns the positions in `pack`, best first. */
export function rankPack(cube: Cube, choice: Choice): number[] {
  const scores = scoreCards(cube, choice);
  return scores.map((_, at) => at).sort((a, b) => (scores[b] as number) - (scores[a] as number));
}
