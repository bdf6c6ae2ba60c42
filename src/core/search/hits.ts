import type { Card, Printing } from "../cards/card.ts";
import { type CardIndex, cardOfPrinting, derived } from "./engine/card-index.ts";
import type { RowSet } from "./engine/row-set.ts";
import { type Measure, USUAL } from "./orders.ts";

/** A card, and the printing of it to show. */
export interface Hit extends Card {
  printing: Printing;
}

/** Returns the hit for a printing's row, and caches it. */
export const hitAt = derived((index) => {
  const built = new Array<Hit | undefined>(index.size.printing);
  const cardOf = cardOfPrinting(index);
  return (row: number): Hit => {
    built[row] ??= { ...index.cardAt(cardOf[row] as number), printing: index.printingAt(row) };
    return built[row];
  };
});

/** Chooses among a card's printings in `matched`: by `prefer`, then the most usual, then the newest. */
export function printingChooser(index: CardIndex, matched: RowSet, prefer?: Measure): (card: number) => number {
  const { firstPrinting } = index.snapshot;
  const usual = USUAL(index);
  const preferred = prefer?.(index);
  return (card) => {
    let best = -1;
    let bestScore = Number.POSITIVE_INFINITY;
    for (let row = firstPrinting[card] as number, end = firstPrinting[card + 1] as number; row < end; row++) {
      if (!matched.has(row)) continue;
      const score = (preferred ? (preferred(row) ?? 1e12) * 16 : 0) + (usual(row) as number);
      if (score >= bestScore) continue;
      best = row;
      bestScore = score;
      if (score === 0 && !preferred) break;
    }
    return best;
  };
}
