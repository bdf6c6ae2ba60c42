import { type Catalogue, sideFileOf } from "../catalogue.ts";
import { lookUp } from "../side-file.ts";

export interface Ruling {
  /** yyyy-mm-dd. */
  date: string;
  /** "wotc" for a ruling of Wizards of the Coast, or "scryfall" for a note of Scryfall's. */
  source: string;
  text: string;
}

export interface RulingRows {
  /** Sorted by Oracle id. */
  cards: { oracleId: string; rulings: Ruling[] };
}

/** A card's rulings, oldest first. It is undefined if the rulings are not installed. */
export function rulingsOf(catalogue: Catalogue, oracleId: string): Ruling[] | undefined {
  const cards = sideFileOf<RulingRows>(catalogue, "rulings")?.tables.cards;
  return cards && (lookUp(cards.oracleId, oracleId, cards.rulings) ?? []);
}
