// The bots' judgement of cards, for any mode and for programs that bring their own packs.
import type { Cube, CubeCard } from "../../cube/cube.ts";
import { shippedModel } from "./model/shipped.ts";
import { scoresOf } from "./scores.ts";

/** Cards on offer to a drafter, and those it has so far in pick order. All are entries of the cube's `cards`. */
export interface Choice {
  pack: readonly CubeCard[];
  pool: readonly CubeCard[];
}

/**
 * Says how much a drafter with `pool` wants each card of `pack`. With an empty pool the scale is that of a list's
 * ratings, where 2.5 is playable and 5 is the best. A card in the pool's colours gains up to 3 more as the pool grows.
 */
export function scoreCards(_cube: Cube, { pack, pool }: Choice): number[] {
  return scoresOf(shippedModel(), pack, pool);
}

/** Returns the positions in `pack`, best first. */
export function rankPack(cube: Cube, choice: Choice): number[] {
  return bestFirst(scoreCards(cube, choice));
}

export function bestFirst(scores: readonly number[]): number[] {
  return scores.map((_, at) => at).sort((a, b) => (scores[b] as number) - (scores[a] as number));
}
