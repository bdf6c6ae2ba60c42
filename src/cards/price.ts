import type { Card, Printing } from "./card.ts";
import type { Catalogue } from "./catalogue.ts";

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
  let cheapest: Price | undefined;
  for (const printing of catalogue.printings(card).filter(isPlayablePaper)) {
    for (const [finish, cents] of [
      ["nonfoil", printing.usd],
      ["foil", printing.usdFoil],
    ] as const) {
      if (cents !== null && (!cheapest || cents < cheapest.cents)) cheapest = { cents, printing, finish };
    }
  }
  return cheapest;
}

function isPlayablePaper({ digital, oversized, border, extra, variation }: Printing): boolean {
  return !digital && !oversized && border !== "gold" && !extra && !variation;
}
