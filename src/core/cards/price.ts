import type { Card, Printing } from "./card.ts";
import { type Catalogue, rowsOf } from "./catalogue.ts";

export interface Price {
  cents: number;
  printing: Printing;
  finish: "nonfoil" | "foil";
}

/**
 * The lowest dollar price, foil or not, among a card's tournament-legal paper printings. The newest printing wins a
 * tie. Etched foils are left out, to match Dreadbot.
 */
export function cheapestPaperPrice(card: Card, catalogue: Catalogue): Price | undefined {
  // Columns are read directly, because building every `Printing` would take most of the time of a short command.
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
