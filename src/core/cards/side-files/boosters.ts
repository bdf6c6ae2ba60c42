// The sheets, layouts and weights of real boosters.
import { type Catalogue, sideFileOf } from "../catalogue.ts";
import { lookUp } from "../side-file.ts";

export interface BoosterSheet {
  name: string;
  /** Whether the sheet's slot has a card of each colour. */
  balanceColors: boolean;
  allowDuplicates: boolean;
  /** Whether a pack takes the whole sheet, in which case a weight is a number of copies. */
  fixed: boolean;
  /** A card is "set:number", or "set:number:foil". */
  cards: [card: string, weight: number][];
}

export interface BoosterContent {
  /** One of these is chosen for each pack, by weight. It gives how many cards come from each sheet. */
  layouts: { weight: number; counts: [sheet: string, count: number][] }[];
  sheets: BoosterSheet[];
}

export interface BoosterName {
  /** Such as "isd-draft". */
  code: string;
  name: string;
  set: string;
}

export interface BoosterRows {
  /** Sorted by code. */
  boosters: BoosterName & { content: BoosterContent };
}

/** Every booster that is known. It is undefined if the booster sheets are not installed. */
export function boosterNames(catalogue: Catalogue): BoosterName[] | undefined {
  const table = sideFileOf<BoosterRows>(catalogue, "boosters")?.tables.boosters;
  return (
    table &&
    Array.from(table.code.codes, (_, row) => ({
      code: table.code.at(row),
      name: table.name.at(row),
      set: table.set.at(row),
    }))
  );
}

export function boosterContent(catalogue: Catalogue, code: string): BoosterContent | undefined {
  const table = sideFileOf<BoosterRows>(catalogue, "boosters")?.tables.boosters;
  return table && lookUp(table.code, code, table.content);
}
