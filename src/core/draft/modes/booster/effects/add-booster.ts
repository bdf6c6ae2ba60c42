import { type Rng, rngFrom } from "../../../../cards/random.ts";
import type { Cube, DraftEffect, Weighted } from "../../../../cube/cube.ts";
import { makePacks } from "../../../../cube/packs/make-packs.ts";
import { capacityOf } from "../../../../cube/packs/needs.ts";
import { orderFor, planner } from "../../../../cube/packs/order.ts";
import type { Source } from "../../../../cube/packs/recipe.ts";
import { Failure } from "../../../../text/failure.ts";
import { type Deal, type DealtCard, DRAFT_LIMITS, type Draft, newCopy } from "../../../draft.ts";
import { announce, announcePrivately, type BoosterPlay, boosterSeatOf } from "../play.ts";
import type { Effect } from "./effect.ts";

/** Without a bound, a list dealt with replacement could go on adding packs for ever. */
const MAX_ADDED_PACKS = 64;

/** Lore Seeker's effect. The seat picks from a new pack next, and then passes that pack as usual. */
export const addBooster: Effect<Extract<DraftEffect, { type: "AddBooster" }>> = {
  optional: { label: "Add a pack to the draft" },
  onPick: {
    act(picking, source, { layouts }) {
      const { draft } = picking;
      const pack = picking.recordedRandom((rng) => newPack(draft, layouts, rng));
      if (pack.length === 0) return announcePrivately(picking, "could not add a pack with", source);
      draft.play.added.push(pack);
      boosterSeatOf(picking).queue.unshift(pack.map((dealt) => newCopy(draft, dealt)));
      announce(picking, "added a pack with", source);
    },
  },
};

function newPack(draft: Draft<BoosterPlay>, declared: readonly Weighted[], rng: Rng): DealtCard[] {
  const { cube, deal, play } = draft;
  if (play.added.length >= MAX_ADDED_PACKS) return [];
  const layouts = declared.length > 0 ? declared : cube.rounds[play.round % cube.rounds.length];
  const seed = `${deal.seed}/${rng.next()}`;
  try {
    if (!canBeAdded(draft, layouts, seed)) return [];
    return makePacks(cube, { ...deal, count: 1, seed, layouts, dealt: [...deal.boosters, ...play.added] })[0] ?? [];
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

/**
 * Checks, without dealing, that the draft has room for the pack that `seed` gives and that the sheets have the cards.
 */
function canBeAdded(draft: Draft<BoosterPlay>, layouts: readonly Weighted[] | undefined, seed: string): boolean {
  const { sized, taken } = supplyOf(draft);
  const order = orderFor(sized, { ...draft.deal, packSize: undefined, count: 1, layouts });
  const needs = new Map<Source, number>();
  let size = 0;
  for (const { source, slot } of planner(order, rngFrom(seed))()) {
    needs.set(source, (needs.get(source) ?? 0) + slot.count);
    size += slot.count;
  }
  if (size > Math.min(DRAFT_LIMITS.packCards, DRAFT_LIMITS.cards - draft.cardCount)) return false;
  const left = (source: Source): number => capacityOf(source, order.settings) - (taken.get(source.sheet.name) ?? 0);
  return [...needs].every(([source, cards]) => cards <= Math.max(0, left(source)));
}

interface Supply {
  /** The cube with the host's pack size applied. */
  sized: Cube;
  /** How many cards have been dealt from each sheet. */
  taken: Map<string, number>;
}

/** Caches the supply. The key is the pack that was added last, or the deal if none has been added. */
const supplies = new WeakMap<Deal | readonly DealtCard[], Supply>();

function supplyOf({ cube, deal, play: { added } }: Draft<BoosterPlay>): Supply {
  const key = added.at(-1) ?? deal;
  const known = supplies.get(key);
  if (known) return known;
  const taken = new Map<string, number>();
  for (const pack of [...deal.boosters, ...added]) {
    for (const { sheet } of pack) taken.set(sheet, (taken.get(sheet) ?? 0) + 1);
  }
  const sized = supplies.get(added.at(-2) ?? deal)?.sized ?? orderFor(cube, { ...deal, count: 1 }).cube;
  supplies.set(key, { sized, taken });
  return { sized, taken };
}
