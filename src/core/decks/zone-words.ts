import type { Zone } from "./deck.ts";

const WORDS: Record<Zone, string> = {
  main: "main mainboard maindeck deck decklist md mazo baralho mazzo",
  sideboard: "sideboard side sidedeck sb board reserve banquillo reserva",
  commander:
    "commander commanders commandzone general generals cmdr oathbreaker signaturespell commandant comandante kommandeur",
  companion: "companion companions compagnon",
  maybeboard: "maybeboard maybe maybes considering wishlist",
};

const ZONE_BY_WORD = new Map(
  Object.entries(WORDS).flatMap(([zone, words]) => words.split(" ").map((word) => [word, zone as Zone])),
);

/** The zone that a heading, a category or a cell names, however it is spaced or capitalised. */
export function zoneNamed(words: string): Zone | undefined {
  return ZONE_BY_WORD.get(
    words
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[^a-z]/g, ""),
  );
}
