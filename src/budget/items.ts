import type { Catalogue } from "../cards/catalogue.ts";
import { cheapestPaperPrice } from "../cards/price.ts";
import { addUp, type DeckEntry } from "../decks/deck.ts";
import { compareText } from "../text/order.ts";
import type { Board, Item, Overrun } from "./verdict.ts";

export function itemise(
  board: Board,
  entries: readonly DeckEntry[],
  free: ReadonlySet<string>,
  catalogue: Catalogue,
): Item[] {
  return addUp(entries, ({ zone, card, name }) => `${zone} ${card?.oracleId ?? name}`)
    .map(({ zone, count, name, line, card }): Item => {
      const isFree = card !== undefined && free.has(name);
      const price = card && !isFree ? cheapestPaperPrice(card, catalogue) : undefined;
      const unitCents = isFree ? 0 : (price?.cents ?? null);
      return {
        zone,
        board,
        count,
        name,
        line,
        manaCost: card?.manaCost ?? "",
        typeLine: card?.typeLine ?? "",
        unitCents,
        totalCents: unitCents === null ? null : unitCents * count,
        printing: price
          ? {
              id: price.printing.id,
              set: price.printing.set,
              setName: price.printing.setName,
              number: price.printing.number,
              finish: price.finish,
            }
          : null,
      };
    })
    .sort((a, b) => (b.totalCents ?? -1) - (a.totalCents ?? -1) || compareText(a.name, b.name));
}

export function sumCents(items: readonly Item[]): number {
  return items.reduce((sum, { totalCents }) => sum + (totalCents ?? 0), 0);
}

/** No copy saves more than the dearest, so cutting from the top takes the fewest. */
export function findOverrun(board: Board, items: readonly Item[], budgetCents: number): Overrun | undefined {
  const overCents = sumCents(items) - budgetCents;
  if (overCents <= 0) return undefined;
  const cuts: Overrun["cuts"] = [];
  let left = overCents;
  for (const { name, count, unitCents } of items.toSorted((a, b) => (b.unitCents ?? 0) - (a.unitCents ?? 0))) {
    if (left <= 0 || !unitCents) break;
    const cut = Math.min(count, Math.ceil(left / unitCents));
    cuts.push({ count: cut, name, savedCents: cut * unitCents });
    left -= cut * unitCents;
  }
  return { board, overCents, cuts };
}
