import type { Card, Printing } from "../cards/card.ts";
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";

const indexes = new WeakMap<Catalogue, Map<string, [card: number, printing: number]>>();

/** The printing with a Scryfall id, and its card. */
export function cardById(catalogue: Catalogue, id: string): { card: Card; printing: Printing } | undefined {
  const { snapshot, cardAt, printingAt } = rowsOf(catalogue);
  let index = indexes.get(catalogue);
  if (!index) {
    index = new Map();
    for (let card = 0, row = 0; row < catalogue.printingCount; row++) {
      while (row >= (snapshot.firstPrinting[card + 1] as number)) card++;
      index.set(snapshot.tables.printings.id.at(row), [card, row]);
    }
    indexes.set(catalogue, index);
  }
  const rows = index.get(id.toLowerCase());
  return rows && { card: cardAt(rows[0]), printing: printingAt(rows[1]) };
}
