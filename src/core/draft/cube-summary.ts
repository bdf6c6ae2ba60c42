// Counts a finished draft for the statistics of its cube.
import { COLORS } from "../cards/card.ts";
import { isLand } from "../cards/classify.ts";
import type { Drafters, DraftSummary, PickCounts } from "../cube/record/summary.ts";
import type { Copy, Draft, Seat } from "./draft.ts";
import { modeNamed } from "./modes/registry.ts";

export interface Drafter {
  name: string;
  isBot: boolean;
  /** The ids of the cards in the main deck. */
  main: readonly number[];
}

/** Yields between turns, so that a server can handle other requests. */
export function* summarySteps({ deal, seats }: Draft, drafters: readonly Drafter[]): Generator<void, DraftSummary> {
  const positions = new Map<string, number>();
  function positionOf({ card: { name } }: Copy): number {
    if (!positions.has(name)) positions.set(name, positions.size);
    return positions.get(name) as number;
  }

  const picks: Record<Drafters, Map<number, PickCounts>> = { people: new Map(), bots: new Map() };
  for (const [seat, { isBot }] of modeNamed(deal.mode).passesPacks ? drafters.entries() : []) {
    const counts = picks[isBot ? "bots" : "people"];
    const sightings = new Map<number, number>();
    for (const { turn, pack, picked } of (seats[seat] as Seat).turns) {
      for (const copy of pack) {
        const card = positionOf(copy);
        const [, seen, taken, wheeled, sum, squares] = counts.get(card) ?? [card, 0, 0, 0, 0, 0];
        const times = (sightings.get(copy.id) ?? 0) + 1;
        const pick = picked.some(({ id }) => id === copy.id) ? turn + 1 : 0;
        sightings.set(copy.id, times);
        counts.set(card, [
          card,
          seen + 1,
          taken + Math.sign(pick),
          wheeled + Number(times === 2),
          sum + pick,
          squares + pick ** 2,
        ]);
      }
      yield;
    }
  }

  const summaries = drafters.map(({ name, isBot, main }, seat) => {
    const { pool } = seats[seat] as Seat;
    const ids = new Set(main);
    const deck = pool.filter(({ id }) => ids.has(id));
    const sideboard = pool.filter(({ id }) => !ids.has(id));
    return {
      name,
      isBot,
      colors: mainColorsOf(deck),
      deck: deck.map(positionOf),
      sideboard: sideboard.map(positionOf),
    };
  });
  return {
    mode: deal.mode,
    names: [...positions.keys()],
    seats: summaries,
    picks: { people: [...picks.people.values()], bots: [...picks.bots.values()] },
  };
}

function mainColorsOf(deck: readonly Copy[]): string {
  const spells = deck.map(({ card }) => card).filter(({ type }) => !isLand(type));
  const count = (color: string): number => spells.filter(({ colors }) => colors.some((own) => own === color)).length;
  const main = COLORS.filter(count)
    .sort((a, b) => count(b) - count(a))
    .slice(0, 2);
  return COLORS.filter((color) => main.includes(color)).join("");
}
