import type { Zone } from "./deck.ts";

/** What Magic Online puts on the sideboard row of a commander. */
export const COMMANDER_ANNOTATION = "16777728";

// English first, then the other languages of Arena.
const WORDS: Record<Zone, string> = {
  main: "main mainboard maindeck deck decklist md hauptdeck mazo baralho mazzo колода デッキ メインデッキ 덱 套牌 套牌列表 主牌",
  sideboard: `sideboard side sidedeck sb board reserve banquillo reserva riserva nebendeck
    сайдборд дополнительнаяколода サイドボード 사이드보드 备牌 備牌`,
  commander: `commander commanders commandzone general generals cmdr oathbreaker signaturespell signaturespells
    commandant comandante kommandeur командир 統率者 커맨더 사령관 指挥官 指揮官`,
  companion:
    "companion companions compagnon compañero companheiro compagno gefährte спутник компаньон 相棒 단짝 行侣 行侶",
  maybeboard: "maybeboard maybe maybes considering wishlist",
};

/** Reduces words to their letters, in lower case and without accents. */
export function lettersOf(words: string): string {
  return words.normalize("NFKD").toLowerCase().replace(/\P{L}/gu, "");
}

const ZONE_BY_WORD = new Map(
  Object.entries(WORDS).flatMap(([zone, words]) => words.split(/\s+/).map((word) => [lettersOf(word), zone as Zone])),
);

/** The zone that a heading, a category or a cell names, however it is spaced or capitalised. */
export function zoneNamed(words: string): Zone | undefined {
  return ZONE_BY_WORD.get(lettersOf(words));
}
