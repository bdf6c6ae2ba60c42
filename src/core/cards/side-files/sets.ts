// How Scryfall groups sets: into blocks, and under a parent set.
import { type Catalogue, sideFileOf } from "../catalogue.ts";
import { readRow } from "../column.ts";

export interface SetGrouping {
  code: string;
  blockCode: string | null;
  block: string | null;
  parent: string | null;
}

/** The grouping of each set, by its code. It is undefined if the list of sets is not installed. */
export function setGroupingsOf(catalogue: Catalogue): Map<string, SetGrouping> | undefined {
  const sets = sideFileOf<{ sets: SetGrouping }>(catalogue, "sets")?.tables.sets;
  return sets && new Map(Array.from(sets.code.codes, (_, row) => [sets.code.at(row), readRow(sets, row)]));
}
