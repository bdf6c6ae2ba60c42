// Card names in other languages.
import { nameKey } from "./names.ts";
import { lookUp, rowsWith, type SideFile } from "./side-file.ts";

/** Scryfall's code for each language, and MTGJSON's name for it. */
export const LANGUAGES: Readonly<Record<string, string>> = {
  en: "English",
  de: "German",
  fr: "French",
  es: "Spanish",
  it: "Italian",
  pt: "Portuguese (Brazil)",
  ja: "Japanese",
  ko: "Korean",
  ru: "Russian",
  zhs: "Chinese Simplified",
  zht: "Chinese Traditional",
  ph: "Phyrexian",
  la: "Latin",
  he: "Hebrew",
  ar: "Arabic",
  sa: "Sanskrit",
  grc: "Ancient Greek",
  qya: "Quenya",
};

export interface NameRows {
  /** Sorted by Oracle id. A name is a language's code and the card's full name in that language. */
  cards: { oracleId: string; english: string; languages: string[]; names: [language: string, name: string][] };
  /** The key of each full name and each face's name, sorted. `card` is a row of `cards`. */
  keys: { key: string; card: number; languages: string[] };
}

export interface ForeignName {
  /** Scryfall's code, such as "de". */
  language: string;
  name: string;
}

export function foreignNamesIn({ tables: { cards } }: SideFile<NameRows>, oracleId: string): ForeignName[] {
  return (lookUp(cards.oracleId, oracleId, cards.names) ?? []).map(([language, name]) => ({ language, name }));
}

/** The cards that have this name in some language. Accents are ignored, unless only they tell two cards apart. */
export function cardsWithForeignName(
  { tables: { cards, keys } }: SideFile<NameRows>,
  name: string,
): { oracleId: string; english: string }[] {
  const written = withoutReadings(name).normalize("NFKC").toLowerCase();
  const rows = rowsWith(keys.key, nameKey(written)).map((row) => keys.card.at(row));
  const exact = rows.filter((row) =>
    cards.names.at(row).some(([, own]) => own.normalize("NFKC").toLowerCase() === written),
  );
  return (exact.length > 0 ? exact : rows).map((row) => ({
    oracleId: cards.oracleId.at(row),
    english: cards.english.at(row),
  }));
}

/** Removes the readings that some Japanese names give in brackets after each kanji. */
export function withoutReadings(name: string): string {
  return name.replace(/[（(][\p{Script=Hiragana}\p{Script=Katakana}ー]+[）)]/gu, "");
}
