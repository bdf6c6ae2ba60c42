// A collection as one viewer may see it, looked up in one catalogue, in a form that jobs share without copying.
import type { SeenCollection } from "../../adapters/store/collections.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type CollectionRow, isOwned, mergeRows } from "../../core/collection/collection.ts";
import { locatorOf } from "../../core/collection/locate.ts";
import { type CollectionSummary, pricerOf, summaryOf } from "../../core/collection/value.ts";
import type { OwnedCards } from "../../core/search/owned.ts";
import { decodeRow, decodeRows, encodeRows } from "./encoding.ts";

/**
 * The numbers that are kept for each row. `card` and `printing` are rows of the catalogue, `binder` is a position in the
 * summary's binders, and `cents` is the price of one copy. Each is -1 if unknown. `end` is where the row's line ends.
 */
const COLUMNS = ["end", "card", "printing", "binder", "count", "owned", "cents"] as const;
type ColumnName = (typeof COLUMNS)[number];

export interface IndexedRows {
  text: SharedArrayBuffer;
  columns: SharedArrayBuffer;
}

export interface RowIndex {
  rows: IndexedRows;
  summary: CollectionSummary;
  owned: OwnedCards;
}

export interface RowReader {
  length: number;
  at(column: ColumnName, row: number): number;
  row(row: number): CollectionRow;
}

export function indexRows(stored: Uint8Array, shows: SeenCollection["shows"], catalogue: Catalogue): RowIndex {
  // What a member may not see is removed before anything is counted or searched, so that nothing can reveal it.
  const text = shows === "own" ? (stored.buffer as SharedArrayBuffer) : encodeRows(shownRows(stored, shows)).text;
  const bytes = new Uint8Array(text);
  const rows = decodeRows(bytes);
  const [{ locate }, priceOf] = [locatorOf(catalogue), pricerOf(catalogue)];
  const found = rows.map(locate);
  const prices = rows.map(({ finish }, at) => priceOf(found[at], finish));
  const summary = summaryOf(rows, (_, at) => prices[at] ?? null);
  const binders = new Map(summary.binders.map(({ name }, at) => [name, at]));

  const columns = new Int32Array(new SharedArrayBuffer(rows.length * COLUMNS.length * 4));
  const owned = new Uint8Array(catalogue.cardCount);
  let end = 0;
  rows.forEach((row, at) => {
    const { card = -1, printing = -1 } = found[at] ?? {};
    end = bytes.indexOf(0x0a, end) + 1;
    const binder = binders.get(row.binder ?? "") ?? -1;
    columns.set([end, card, printing, binder, row.count, Number(isOwned(row)), prices[at] ?? -1], at * COLUMNS.length);
    if (card >= 0 && isOwned(row)) owned[card] = 1;
  });
  return { rows: { text, columns: columns.buffer }, summary, owned };
}

function shownRows(stored: Uint8Array, shows: SeenCollection["shows"]): CollectionRow[] {
  const rows = decodeRows(stored)
    .filter((row) => isOwned(row) && (shows === "all" || row.tradeCount))
    .map(({ paidCents: _, currency: __, ...row }) =>
      shows === "all" ? row : { ...row, count: row.tradeCount ?? 0, binder: undefined },
    );
  return mergeRows(rows);
}

export function rowReaderOf({ text, columns }: IndexedRows): RowReader {
  const [lines, numbers] = [Buffer.from(text), new Int32Array(columns)];
  const at: RowReader["at"] = (column, row) => numbers[row * COLUMNS.length + COLUMNS.indexOf(column)] as number;
  return {
    length: numbers.length / COLUMNS.length,
    at,
    row: (row) => decodeRow(lines.toString("utf8", row === 0 ? 0 : at("end", row - 1), at("end", row) - 1)),
  };
}
