import type { Card, Printing } from "../../core/cards/card.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { cardOfPrinting, columnReader, derivedInSteps, indexOf } from "../../core/search/engine/card-index.ts";
import { eachRow } from "../../core/search/engine/steps.ts";
import { inTurns } from "./in-turns.ts";

const rowsById = derivedInSteps(function* ({ tables, size }) {
  const idOf = columnReader(tables.printings.id);
  const rows = new Map<string, number>();
  yield* eachRow(size.printing, (row) => rows.set(idOf(row), row));
  return rows;
});

/** Builds the index of ids in short turns, so that the first `cardById` does not hold the event loop to build it. */
export async function indexCardIds(catalogue: Catalogue): Promise<void> {
  await inTurns(catalogue, () => rowsById(indexOf(catalogue)));
}

/** Finds a printing by its Scryfall id, and returns it with its card. */
export function cardById(catalogue: Catalogue, id: string): { card: Card; printing: Printing } | undefined {
  const index = indexOf(catalogue);
  const row = rowsById(index).get(id.toLowerCase());
  if (row === undefined) return undefined;
  return { card: index.cardAt(cardOfPrinting(index)[row] as number), printing: index.printingAt(row) };
}
