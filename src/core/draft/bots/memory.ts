import type { Copy } from "../draft.ts";
import { type Traits, traitsOf } from "./traits.ts";

export type Memory = (copy: Copy) => Traits;

/** Works out each card's traits once, for as long as the cards are of one cube. */
export function newMemory(): Memory {
  const known: (Traits | undefined)[] = [];
  return ({ card, dealt }) => {
    while (known.length <= dealt.card) known.push(undefined);
    known[dealt.card] ??= traitsOf(card);
    return known[dealt.card] as Traits;
  };
}
