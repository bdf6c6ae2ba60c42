import type { Chance } from "../../../cards/chance.ts";
import type { DraftEffect, Weighted } from "../../../cube/cube.ts";
import { makePacks } from "../../../cube/packs/make-packs.ts";
import { Failure } from "../../../text/failure.ts";
import { type DealtCard, DRAFT_LIMITS, type Draft, newCopy } from "../../draft.ts";
import { announce, type BoosterPlay, chairOf, confide } from "../play.ts";
import type { Effect } from "./effect.ts";

/** Without a bound, a list dealt with replacement could go on adding packs for ever. */
const MAX_ADDED_PACKS = 64;

/** Lore Seeker's. The seat picks from a new pack next, and then passes it as usual. */
export const addBooster: Effect<Extract<DraftEffect, { type: "AddBooster" }>> = {
  optional: { label: "Add a pack to the draft" },
  onPick: {
    act(picking, source, { layouts }) {
      const { draft } = picking;
      const pack = picking.luck((chance) => newPack(draft, layouts, chance));
      if (pack.length === 0) return confide(picking, "could not add a pack with", source);
      draft.play.added.push(pack);
      chairOf(picking).queue.unshift(pack.map((dealt) => newCopy(draft, dealt)));
      announce(picking, "added a pack with", source);
    },
  },
};

function newPack(draft: Draft<BoosterPlay>, declared: readonly Weighted[], chance: Chance): DealtCard[] {
  const { cube, deal, play } = draft;
  if (play.added.length >= MAX_ADDED_PACKS) return [];
  const layouts = declared.length > 0 ? declared : cube.rounds[play.round % cube.rounds.length];
  const seed = `${deal.seed}/${chance.next()}`;
  try {
    const [pack = []] = makePacks(cube, { ...deal, count: 1, seed, layouts, dealt: [...deal.boosters, ...play.added] });
    return pack.length <= Math.min(DRAFT_LIMITS.packCards, DRAFT_LIMITS.cards - draft.cardCount) ? pack : [];
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}
