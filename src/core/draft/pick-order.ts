// Statistics on how early each card is picked, over any number of drafts.
import { compareText } from "../text/order.ts";
import type { Draft } from "./draft.ts";

export interface PickOrder {
  name: string;
  picked: number;
  /** The average turn within a round on which the card was picked, counting from 1. */
  averagePick: number;
}

export interface PickTally {
  add(draft: Draft): void;
  /** Lists the cards, earliest average pick first. */
  order(): PickOrder[];
}

export function newPickTally(): PickTally {
  const byName = new Map<string, { picked: number; turns: number }>();
  return {
    add({ seats }) {
      for (const { turn, picked } of seats.flatMap(({ turns }) => turns)) {
        for (const { card } of picked) {
          const tally = byName.get(card.name) ?? { picked: 0, turns: 0 };
          tally.picked++;
          tally.turns += turn + 1;
          byName.set(card.name, tally);
        }
      }
    },
    order: () =>
      [...byName]
        .map(([name, { picked, turns }]) => ({ name, picked, averagePick: turns / picked }))
        .sort((a, b) => a.averagePick - b.averagePick || compareText(a.name, b.name)),
  };
}
