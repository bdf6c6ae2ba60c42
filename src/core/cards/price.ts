import type { Card, Printing } from "./card.ts";
import { type Catalogue, rowsOf } from "./catalogue.ts";

export interface Price {
  cents: number;
  printing: Printing;
  finish: "nonfoil" | "foil";
}

/**
 * The lowest dollar price, foil or not, among the printings that can be sleeved up and played; the newest of equals.
 * Etched foils are left out, as Dreadbot left them out.
 */
export function cheapestPaperPrice(card: Card, catalogue: Catalogue): Price | undefined {
  // By column, since building every printing of every card is most of the time of a short command.
  const { snapshot, printingRows, printingAt } = rowsOf(catalogue);
  const { usd, usdFoil, digital, oversized, border, extra, variation } = snapshot.tables.printings;
  let cheapest: (Omit<Price, "printing"> & { row: number }) | undefined;
  for (const row of printingRows(card)) {
    if (digital.at(row) || oversized.at(row) || border.at(row) === "gold" || extra.at(row) || variation.at(row))
      continue;
    for (const [finish, cents] of [
      ["nonfoil", usd.at(row)],
      ["foil", usdFoil.at(row)],
    ] as const) {
      if (cents !== null && (!cheapest || cents < cheapest.cents)) cheapest = { cents, finish, row };
    }
  }
  return cheapest && { cents: cheapest.cents, finish: cheapest.finish, printing: printingAt(cheapest.row) };
}
