import type { Printing } from "./card.ts";

const SPECIAL_SET_TYPES = new Set(["box", "masterpiece", "promo", "funny", "treasure_chest"]);

/** Scores how unusual a printing is, from 0 for an ordinary paper printing to 3. */
export function unusualness(read: <Field extends keyof Printing>(field: Field) => Printing[Field]): number {
  if (read("extra") || read("variation") || read("oversized")) return 3;
  if (read("digital") || read("lang") !== "en") return 2;
  const isSpecial = read("promo") || read("textless") || read("reversible") || read("border") === "borderless";
  return Number(isSpecial || read("set") === "plst" || SPECIAL_SET_TYPES.has(read("setType")));
}

/** The printing to use when none is named: the newest of the most ordinary ones. `printings` must be newest first. */
export function usualPrinting(printings: readonly Printing[]): Printing | undefined {
  const oddness = (printing: Printing): number => unusualness((field) => printing[field]);
  return printings.toSorted((a, b) => oddness(a) - oddness(b))[0];
}

/** The URL of Scryfall's picture of one side of a printing, or null if there is no picture. */
export function imageUrl(
  { id, imageSides, imageVersion }: Printing,
  size: "small" | "normal" | "large" | "art_crop",
  side = 0,
): string | null {
  if (side >= imageSides) return null;
  return `https://cards.scryfall.io/${size}/${side === 0 ? "front" : "back"}/${id[0]}/${id[1]}/${id}.jpg${imageVersion && `?${imageVersion}`}`;
}
