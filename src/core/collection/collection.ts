import type { Finish } from "../cards/card.ts";

export const COLLECTION_LIMITS = { bytes: 20 * 2 ** 20, rows: 200_000, copies: 1_000_000, text: 200 } as const;

/** Conditions, best first, by their usual abbreviations. */
export const CONDITIONS = ["M", "NM", "EX", "LP", "MP", "HP", "D"] as const;
export type Condition = (typeof CONDITIONS)[number];

export const CONDITION_NAMES: Record<Condition, string> = {
  M: "Mint",
  NM: "Near mint",
  EX: "Excellent",
  LP: "Lightly played",
  MP: "Moderately played",
  HP: "Heavily played",
  D: "Damaged",
};

/** Some copies of a card that are alike in every way. A field that the file did not give is absent. */
export interface CollectionRow {
  /** The catalogue's full name, or the name as written if the catalogue lacks the card. */
  name: string;
  count: number;
  /** The Scryfall id of the printing. */
  cardId?: string;
  /** A set's code, in lower case. */
  set?: string;
  /** Kept only if the catalogue does not know the set. */
  setName?: string;
  number?: string;
  finish?: Exclude<Finish, "nonfoil">;
  condition?: Condition;
  /** Scryfall's code, such as "de". Absent for English. */
  language?: string;
  binder?: string;
  /** The price paid for one copy. */
  paidCents?: number;
  /** The currency of `paidCents`, such as "EUR". */
  currency?: string;
  /** How many of `count` are for trade. */
  tradeCount?: number;
  /** The copies are on a wish list, and so are not owned. */
  wish?: true;
  /** The copies are playtest cards, and so are not owned. */
  proxy?: true;
}

export interface Collection {
  rows: CollectionRow[];
}

export function isOwned({ wish, proxy }: Pick<CollectionRow, "wish" | "proxy">): boolean {
  return !wish && !proxy;
}

/** Rows with the same key differ only in their counts. */
export function rowKey(row: CollectionRow): string {
  const { name, set, number, cardId, setName, finish, condition, language, binder, paidCents, currency } = row;
  const marks = [row.wish && 1, row.proxy && 1];
  return [name, set, number, cardId, setName, finish, condition, language, binder, paidCents, currency, ...marks].join(
    "\t",
  );
}

/** Adds up the rows that differ only in their counts. */
export function mergeRows(rows: Iterable<CollectionRow>): CollectionRow[] {
  const merged = new Map<string, CollectionRow>();
  for (const row of rows) {
    const key = rowKey(row);
    const same = merged.get(key);
    if (!same) merged.set(key, row);
    else {
      const tradeCount = (same.tradeCount ?? 0) + (row.tradeCount ?? 0);
      merged.set(key, { ...same, count: same.count + row.count, ...(tradeCount > 0 && { tradeCount }) });
    }
  }
  return [...merged.values()];
}
