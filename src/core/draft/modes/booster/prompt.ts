// Builds the prompt that asks a seat to pick from the pack in front of it.
import type { Draft, PickPrompt, Seat } from "../../draft.ts";
import { withOffers } from "./offers.ts";
import { type BoosterPlay, boosterSeatOf } from "./play.ts";

export function pickPrompt(draft: Draft<BoosterPlay>, seat: number): PickPrompt | undefined {
  const { queue, turn, blind } = boosterSeatOf({ draft, seat });
  const pack = queue[0];
  if (!pack) return undefined;
  const rounds = draft.deal.boosterSettings ?? draft.cube.settings.boosterSettings;
  const round = rounds[draft.play.round % rounds.length] as (typeof rounds)[number];
  const picks = Math.min(byTurn(round.picks, turn), pack.length);
  const burns = Math.min(byTurn(round.burns, turn), pack.length - picks);
  const { turns } = draft.seats[seat] as Seat;
  return withOffers({ draft, seat }, { type: "pick", id: `pick-${turns.length}`, pack, picks, burns, blind });
}

function byTurn(counts: readonly number[], turn: number): number {
  return counts[Math.min(turn, counts.length - 1)] as number;
}
