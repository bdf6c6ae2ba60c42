import { DRAFT_LIMITS } from "../../draft.ts";
import type { Mode } from "../mode.ts";

/** Every seat opens its packs at once, so there is nothing to do but build a deck. */
export const sealed: Mode<null> = {
  name: "Sealed",
  about: ["Everyone opens six packs and builds a deck from them.", "There are no picks, so it is the quickest."],
  seats: { least: 1, most: DRAFT_LIMITS.seats, usual: 8 },
  roundName: "Pack",
  logType: "Sealed",
  isSealed: true,
  settings: {},
  usualPacks: () => 6,
  supply: ({ seats, packs }) => ({ from: "packs", count: seats * packs }),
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
