import { type Catalogue, sideFileOf } from "../catalogue.ts";
import { rowsWith } from "../side-file.ts";

export interface Ruling {
  /** yyyy-mm-dd. */
  date: string;
  /** "wotc" for a ruling of Wizards of the Coast, or "scryfall" for a note of Scryfall's. */
  source: string;
  text: string;
}

export interface RulingRows {
  /** Sorted by Oracle id, and then by date. */
  rulings: Ruling & { oracleId: string };
}

/** A card's rulings, oldest first. It is undefined if the rulings are not installed. */
export function rulingsOf(catalogue: Catalogue, oracleId: string): Ruling[] | undefined {
  const table = sideFileOf<RulingRows>(catalogue, "rulings")?.tables.rulings;
  if (!table) return undefined;
  const { date, source, text } = table;
  return rowsWith(table.oracleId, oracleId).map((row) => ({
    date: date.at(row),
    source: source.at(row),
    text: text.at(row),
  }));
}
