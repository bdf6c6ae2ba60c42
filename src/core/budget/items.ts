import type { Card } from "../cards/card.ts";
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
      const { unitCents, printing } = priceOf(card, free, catalogue);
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
        printing,
      };
    })
    .sort((a, b) => (b.totalCents ?? -1) - (a.totalCents ?? -1) || compareText(a.name, b.name));
}

export function priceOf(
  card: Card | undefined,
  free: ReadonlySet<string>,
  catalogue: Catalogue,
): Pick<Item, "unitCents" | "printing"> {
  if (card && free.has(card.name)) return { unitCents: 0, printing: null };
  const price = card && cheapestPaperPrice(card, catalogue);
  if (!price) return { unitCents: null, printing: null };
  const { id, set, setName, number } = price.printing;
  return { unitCents: price.cents, printing: { id, set, setName, number, finish: price.finish } };
}

export function sumCents(items: readonly Item[]): number {
  return items.reduce((sum, { totalCents }) => sum + (totalCents ?? 0), 0);
}

/** Finds how far a board is over budget. Cutting the most expensive copies first removes the fewest cards. */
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
