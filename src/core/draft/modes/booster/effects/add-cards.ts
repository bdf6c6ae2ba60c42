import type { Rng } from "../../../../cards/random.ts";
import type { DraftEffect } from "../../../../cube/cube.ts";
import { Urn } from "../../../../cube/packs/urn.ts";
import { DRAFT_LIMITS, newCopy, withMarks } from "../../../draft.ts";
import { announcePrivately } from "../play.ts";
import { addToPool } from "../pool.ts";
import type { Effect } from "./effect.ts";
import { isDraftedFaceUp } from "./face-up.ts";

type AddCards = Extract<DraftEffect, { type: "AddCards" }>;

/** Adds cards to the pool without telling other seats. They can be face up, but their on-pick effects do not happen. */
export const addCards: Effect<AddCards> = {
  onPick: {
    act(picking, source, declared) {
      const { draft } = picking;
      const hasRoom = draft.cardCount + declared.count <= DRAFT_LIMITS.cards;
      const added = picking
        .recordedRandom((rng) => (hasRoom ? draw(declared, rng) : []))
        .map((card) => newCopy(draft, { card, foil: draft.cube.cards[card]?.foil ?? false, slot: "", sheet: "" }));
      if (added.length === 0) return announcePrivately(picking, "could not add cards with", source);
      for (const copy of added) addToPool(picking, isDraftedFaceUp(copy) ? withMarks(copy, { facing: "up" }) : copy);
      const text = [...new Set(added.map(({ card }) => card.name))].join(", ");
      announcePrivately(picking, "gained cards from", source, [{ label: "Added", text }]);
    },
  },
};

const urns = new WeakMap<AddCards, { distinct: number[]; full: Urn }>();

function urnOf(declared: AddCards): { distinct: number[]; full: Urn } {
  const known = urns.get(declared);
  if (known) return known;
  const copiesOf = new Map<number, number>();
  for (const { card, copies } of declared.cards) copiesOf.set(card, (copiesOf.get(card) ?? 0) + copies);
  const made = { distinct: [...copiesOf.keys()], full: Urn.of([...copiesOf.values()]) };
  urns.set(declared, made);
  return made;
}

function draw(declared: AddCards, rng: Rng): number[] {
  const { cards, count, duplicateProtection } = declared;
  const { distinct, full } = urnOf(declared);
  if (count === full.total) return cards.flatMap(({ card, copies }) => Array<number>(copies).fill(card));
  let urn = full.copy();
  return Array.from({ length: count }, () => {
    if (urn.total === 0) urn = full.copy();
    const at = urn.take(rng);
    if (duplicateProtection) urn.add(at, -urn.weightOf(at));
    return distinct[at] as number;
  });
}
