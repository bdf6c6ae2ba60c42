import type { Mode } from "../mode.ts";

/** Every seat opens its packs at once, so there is nothing to do but build a deck. */
export const sealed: Mode<null> = {
  leastSeats: 1,
  usualPacks: () => 6,
  start({ seats }, packs) {
    for (const [at, pack] of packs.entries()) seats[at % seats.length]?.pool.push(...pack);
    return null;
  },
  prompts: () => [],
  act() {},
  progress: () => ({ round: 0, turn: 0, passing: null, holding: 0 }),
  isOver: () => true,
  copy: () => null,
};
