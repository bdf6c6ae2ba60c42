// The `is:owned` property, whose cards come from the caller and not from the catalogue.
import type { Filter } from "./engine/filter.ts";
import { RowSet } from "./engine/row-set.ts";
import type { Term } from "./parse.ts";
import { QueryError } from "./query-error.ts";

/** For each card of one catalogue, 1 if the player owns any printing of it. It must not change once it is used. */
export type OwnedCards = Uint8Array;

const sets = new WeakMap<OwnedCards, RowSet>();

export function ownedFilter({ column }: Term, owned: OwnedCards | undefined, cardCount: number): Filter {
  if (!owned)
    throw new QueryError(column, "is:owned needs your collection. Sign in, or use an API key with collections:read.");
  const cards = sets.get(owned) ?? RowSet.full(cardCount).keep((card) => owned[card] === 1);
  sets.set(owned, cards);
  return { level: "card", narrow: (set) => set.and(cards) };
}
