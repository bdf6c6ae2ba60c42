import type { Copy } from "../draft.ts";
import { type Traits, traitsOf } from "./traits.ts";

export type TraitsCache = (copy: Copy) => Traits;

/** Returns a function that caches each card's traits. Use it with the cards of one cube only. */
export function newTraitsCache(): TraitsCache {
  const known: (Traits | undefined)[] = [];
  return ({ card, dealt }) => {
    while (known.length <= dealt.card) known.push(undefined);
    known[dealt.card] ??= traitsOf(card);
    return known[dealt.card] as Traits;
  };
}
