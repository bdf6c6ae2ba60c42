// The cards and effects that a player has marked in a pack, before sending them.
import { useState } from "react";
import type { PickPrompt } from "../../client/api/paths.ts";
import { type Needs, needsOf } from "../../draft/needs.ts";
import type { Answer } from "./connection.ts";

type Offer = PickPrompt["offers"][number];

export interface Selection {
  needs: Needs;
  picks: number[];
  burns: number[];
  /** There is one only once enough is marked. */
  answer: Answer | undefined;
  mark(id: number): void;
  isUsed(offer: Offer): boolean;
  canUse(offer: Offer): boolean;
  toggle(offer: Offer): void;
}

const keyOf = ({ card, effect }: Offer): string => `${card} ${effect}`;

export function useSelection(prompt: PickPrompt): Selection {
  const [marked, setMarked] = useState<number[]>([]);
  const [keys, setKeys] = useState<string[]>([]);
  const isUsed = (offer: Offer): boolean => keys.includes(keyOf(offer));
  const used = prompt.offers.filter(isUsed);
  const needs = needsOf(prompt, used) as Needs;
  const room = needs.takesPack ? 1 : needs.picks + needs.burns;
  // The first marked are the picks, and the rest the burns.
  const picks = marked.slice(0, needs.takesPack ? 1 : needs.picks);
  const burns = marked.slice(picks.length, room);
  const use = used.map(({ card, effect }) => ({ card, effect }));
  return {
    needs,
    picks,
    burns,
    answer:
      needs.takesPack || marked.length >= room ? { type: "pick", prompt: prompt.id, picks, burns, use } : undefined,
    mark: (id) =>
      setMarked(
        marked.includes(id)
          ? marked.filter((each) => each !== id)
          : [...marked.slice(0, Math.max(0, room - 1)), id].slice(0, room),
      ),
    isUsed,
    canUse: (offer) => isUsed(offer) || typeof needsOf(prompt, [...used, offer]) !== "string",
    toggle(offer) {
      setMarked(marked.slice(0, room));
      setKeys(isUsed(offer) ? keys.filter((key) => key !== keyOf(offer)) : [...keys, keyOf(offer)]);
    },
  };
}
