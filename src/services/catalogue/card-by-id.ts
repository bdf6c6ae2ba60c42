import type { Card, Printing } from "../../core/cards/card.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { cardOfPrinting, columnReader, derived, indexOf } from "../../core/search/engine/card-index.ts";

const rowsById = derived(({ tables, size }) => {
  const idOf = columnReader(tables.printings.id);
  const rows = new Map<string, number>();
  for (let row = 0; row < size.printing; row++) rows.set(idOf(row), row);
  return rows;
});

/** Finds a printing by its Scryfall id, and returns it with its card. */
export function cardById(catalogue: Catalogue, id: string): { card: Card; printing: Printing } | undefined {
  const index = indexOf(catalogue);
  const row = rowsById(index).get(id.toLowerCase());
  if (row === undefined) return undefined;
  return { card: index.cardAt(cardOfPrinting(index)[row] as number), printing: index.printingAt(row) };
}
