import type { Chance } from "../../../cards/chance.ts";
import { copiesIn, type DraftEffect } from "../../../cube/cube.ts";
import { Urn } from "../../../cube/packs/urn.ts";
import { DRAFT_LIMITS, newCopy, withMarks } from "../../draft.ts";
import { confide, poolOf } from "../play.ts";
import type { Effect } from "./effect.ts";
import { isDraftedFaceUp } from "./face-up.ts";

type AddCards = Extract<DraftEffect, { type: "AddCards" }>;

/** Cards join the pool in private. They can be face up, but nothing happens as they arrive. */
export const addCards: Effect<AddCards> = {
  onPick: {
    act(picking, source, declared) {
      const { draft } = picking;
      const hasRoom = draft.cardCount + declared.count <= DRAFT_LIMITS.cards;
      const added = picking
        .luck((chance) => (hasRoom ? draw(declared, chance) : []))
        .map((card) => newCopy(draft, { card, foil: draft.cube.cards[card]?.foil ?? false, slot: "", sheet: "" }));
      if (added.length === 0) return confide(picking, "could not add cards with", source);
      poolOf(picking).push(...added.map((copy) => (isDraftedFaceUp(copy) ? withMarks(copy, { facing: "up" }) : copy)));
      const text = [...new Set(added.map(({ card }) => card.name))].join(", ");
      confide(picking, "gained cards from", source, [{ label: "Added", text }]);
    },
  },
};

function draw({ cards, count, duplicateProtection }: AddCards, chance: Chance): number[] {
  if (count === copiesIn(cards)) return cards.flatMap(({ card, copies }) => Array<number>(copies).fill(card));
  const copiesOf = new Map<number, number>();
  for (const { card, copies } of cards) copiesOf.set(card, (copiesOf.get(card) ?? 0) + copies);
  const [distinct, full] = [[...copiesOf.keys()], Urn.of([...copiesOf.values()])];
  let urn = full.copy();
  return Array.from({ length: count }, () => {
    if (urn.total === 0) urn = full.copy();
    const at = urn.take(chance);
    if (duplicateProtection) urn.add(at, -urn.weightOf(at));
    return distinct[at] as number;
  });
}
