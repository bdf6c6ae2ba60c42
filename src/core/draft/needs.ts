import type { Offer, PickPrompt } from "./draft.ts";

/** How many cards the player must pick and burn, and how many more are picked and burned at random. */
export interface Needs {
  picks: number;
  burns: number;
  blindPicks: number;
  blindBurns: number;
  takesPack: boolean;
}

type Turn = Pick<PickPrompt, "picks" | "burns" | "blind"> & { pack: { length: number } };

/** Returns what a pick needs when the offers in `used` are taken, or a message if they cannot be taken together. */
export function needsOf({ pack, picks, burns, blind }: Turn, used: readonly Offer[]): Needs | string {
  let [taken, takesPack, removals] = [picks, false, 0];
  const usedCards = new Set<number>();
  for (const offer of used) {
    if (offer.from === "pool" && usedCards.has(offer.card)) return "A card can be used once a turn.";
    usedCards.add(offer.card);
    taken += offer.extraPicks;
    takesPack ||= offer.takesPack;
    if (offer.removesPicks) removals++;
  }
  if (removals > 1) return "Only one card can remove a turn's picks.";
  if (taken > pack.length) return "The pack has too few cards for that many picks.";
  if (takesPack) return { picks: 0, burns: 0, blindPicks: 0, blindBurns: 0, takesPack };
  const blindPicks = Math.min(blind, taken);
  const burned = Math.min(burns, pack.length - taken);
  const blindBurns = blindPicks > 0 ? burned : 0;
  return { picks: taken - blindPicks, burns: burned - blindBurns, blindPicks, blindBurns, takesPack };
}
