// What a seat is asked of the pack in front of it.
import type { Copy, Draft, Offer, PickPrompt, Seat } from "../draft.ts";
import { EFFECTS } from "./effects/table.ts";
import { type BoosterPlay, chairOf } from "./play.ts";

export function pickPrompt(draft: Draft<BoosterPlay>, seat: number): PickPrompt | undefined {
  const { queue, turn, blind } = chairOf({ draft, seat });
  const pack = queue[0];
  if (!pack) return undefined;
  const rounds = draft.deal.boosterSettings ?? draft.cube.settings.boosterSettings;
  const round = rounds[draft.play.round % rounds.length] as (typeof rounds)[number];
  const picks = Math.min(byTurn(round.picks, turn), pack.length);
  const burns = Math.min(byTurn(round.burns, turn), pack.length - picks);
  const { pool, turns } = draft.seats[seat] as Seat;
  const offers: Offer[] = [];
  for (const copy of pool) if (copy.card.effects.length > 0) addOffers(offers, copy, "pool", pack.length - picks);
  for (const copy of pack) if (copy.card.effects.length > 0) addOffers(offers, copy, "pack", 0);
  return { type: "pick", id: `pick-${turns.length}`, pack, picks, burns, blind, offers };
}

function byTurn(counts: readonly number[], turn: number): number {
  return counts[Math.min(turn, counts.length - 1)] as number;
}

function addOffers(offers: Offer[], { id, card, marks }: Copy, from: Offer["from"], spareCards: number): void {
  for (const effect of new Set(card.effects.map(({ type }) => type))) {
    const { usable, optional } = EFFECTS[effect];
    const terms: Partial<Offer> | undefined = from === "pool" ? usable : optional;
    if (!terms || marks?.facing === "down" || (usable?.once && marks?.facing !== "up")) continue;
    const { label = "", extraPicks = 0, takesPack = false, needsCreature = false, removesPicks = false } = terms;
    if (extraPicks > spareCards) continue;
    offers.push({ card: id, effect, label, from, extraPicks, takesPack, needsCreature, removesPicks });
  }
}
