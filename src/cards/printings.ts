import type { Printing } from "./card.ts";

const SPECIAL_SET_TYPES = new Set(["box", "masterpiece", "promo", "funny", "treasure_chest"]);

/** How far a printing is from what a player pictures for the card; 0 for an ordinary one. */
export function unusualness(
  printing: Pick<
    Printing,
    | "extra"
    | "variation"
    | "oversized"
    | "digital"
    | "lang"
    | "promo"
    | "setType"
    | "set"
    | "border"
    | "textless"
    | "reversible"
  >,
): number {
  const { extra, variation, oversized, digital, lang, promo, setType, set, border, textless, reversible } = printing;
  if (extra || variation || oversized) return 3;
  if (digital || lang !== "en") return 2;
  return promo || textless || reversible || border === "borderless" || set === "plst" || SPECIAL_SET_TYPES.has(setType)
    ? 1
    : 0;
}

/** The printing to use when none is named: of a card's printings, newest first, the first of the most ordinary. */
export function usualPrinting(printings: readonly Printing[]): Printing | undefined {
  return printings.reduce<Printing | undefined>(
    (best, next) => (best && unusualness(best) <= unusualness(next) ? best : next),
    undefined,
  );
}

/** Where Scryfall keeps the picture of one side of a printing, if it has one. */
export function imageUrl(
  { id, imageSides, imageVersion }: Printing,
  size: "small" | "normal" | "large" | "art_crop",
  side = 0,
): string | null {
  if (side >= imageSides) return null;
  return `https://cards.scryfall.io/${size}/${side === 0 ? "front" : "back"}/${id[0]}/${id[1]}/${id}.jpg${imageVersion && `?${imageVersion}`}`;
}
