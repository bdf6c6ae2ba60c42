// Searching and exporting a collection's rows.
import { type Catalogue, rowsOf } from "../../core/cards/catalogue.ts";
import { fileStem, foldName } from "../../core/cards/names.ts";
import type { CollectionRow } from "../../core/collection/collection.ts";
import { type CollectionFormatId, writeCollection } from "../../core/collection/write.ts";
import type { OwnedCards } from "../../core/search/owned.ts";
import { withAllMatches } from "../../core/search/search.ts";
import type { User } from "../accounts/users.ts";
import { refusingBadQuery, today } from "../catalogue/cards.ts";
import type { ServiceContext } from "../context.ts";
import { ownedForQuery, rowIndexOf } from "./cache.ts";
import { requireOwn, seeCollection } from "./collections.ts";
import { decodeRows } from "./encoding.ts";
import { type IndexedRows, type RowReader, rowReaderOf } from "./row-index.ts";

export const ROW_ORDERS = ["name", "price", "count"] as const;

export interface RowQuery {
  q: string;
  /** "" is the rows in no binder. */
  binder?: string;
  order: (typeof ROW_ORDERS)[number];
  limit: number;
  offset: number;
}

export interface RowPage {
  /** `cents` is today's price of one copy, and `knownAs` the card's name in the catalogue. */
  items: (CollectionRow & { cents: number | null; knownAs: string | null })[];
  /** The rows, copies and value of all that matches, on every page. */
  total: number;
  copies: number;
  cents: number;
}

export async function browseCollection(
  context: ServiceContext,
  user: User,
  id: string,
  query: RowQuery,
): Promise<RowPage> {
  const { rows, summary } = await rowIndexOf(context, await seeCollection(context.db, user, id));
  const binder =
    query.binder === undefined ? undefined : summary.binders.findIndex(({ name }) => name === query.binder);
  const owned = await ownedForQuery(context, user, query.q);
  return context.runJob(findRows, rows, { ...query, binder, owned }, context.catalogue);
}

export function findRows(
  indexed: IndexedRows,
  { q, binder, order, limit, offset, owned }: Omit<RowQuery, "binder"> & { binder?: number; owned?: OwnedCards },
  catalogue: Catalogue,
): RowPage {
  const reader = rowReaderOf(indexed);
  const { at } = reader;
  const all = Array.from({ length: reader.length }, (_, row) => row);
  const inBinder = binder === undefined ? all : all.filter((row) => at("binder", row) === binder);
  const found = q.trim() === "" ? inBinder : matching(reader, inBinder, q, owned, catalogue);
  const measure = order === "price" ? "cents" : "count";
  if (order !== "name") found.sort((a, b) => at(measure, b) - at(measure, a));
  const { name: names } = rowsOf(catalogue).snapshot.tables.cards;
  return {
    items: found.slice(offset, offset + limit).map((row) => ({
      ...reader.row(row),
      cents: at("cents", row) < 0 ? null : at("cents", row),
      knownAs: at("card", row) < 0 ? null : names.at(at("card", row)),
    })),
    total: found.length,
    copies: found.reduce((sum, row) => sum + at("count", row), 0),
    cents: found.reduce((sum, row) => sum + at("owned", row) * at("count", row) * Math.max(0, at("cents", row)), 0),
  };
}

function matching(
  reader: RowReader,
  rows: number[],
  q: string,
  owned: OwnedCards | undefined,
  catalogue: Catalogue,
): number[] {
  // A card that the catalogue lacks has only its name, so only plain words can find it.
  const words = /[:<>=()]|(^|\s)(-|or\s)/i.test(q) ? undefined : foldName(q.replace(/["!]/g, "")).split(" ");
  return refusingBadQuery(() =>
    withAllMatches(catalogue, q, { owned, today: today() }, ({ cards, printings }) =>
      rows.filter((row) => {
        const [card, printing] = [reader.at("card", row), reader.at("printing", row)];
        if (card >= 0) return cards.has(card) && (printing < 0 || printings.has(printing));
        const name = words && foldName(reader.row(row).name);
        return words?.every((word) => name?.includes(word));
      }),
    ),
  );
}

/** Returns `{ filename, content, diagnostics }` as JSON. */
export async function exportCollection(
  context: ServiceContext,
  user: User,
  id: string,
  options: { format: CollectionFormatId; binder?: string },
): Promise<Uint8Array> {
  const { rows } = await rowIndexOf(context, { ...(await requireOwn(context.db, user, id)), shows: "own" });
  return new Uint8Array(
    await context.runJob(collectionFileJson, new Uint8Array(rows.text), options, context.catalogue),
  );
}

// The result is in shared memory, which the limit on a job's reply does not count. The collection's size bounds it.
export function collectionFileJson(
  stored: Uint8Array,
  { format, binder }: { format: CollectionFormatId; binder?: string },
  catalogue: Catalogue,
): SharedArrayBuffer {
  const rows = decodeRows(stored).filter((row) => binder === undefined || (row.binder ?? "") === binder);
  const { value: content, diagnostics } = writeCollection({ rows }, format, catalogue);
  const filename = `${fileStem(binder ?? "", "collection")}${format === "csv" ? "" : `-${format}`}.csv`;
  const json = JSON.stringify({ filename, content, diagnostics });
  const bytes = new SharedArrayBuffer(Buffer.byteLength(json));
  Buffer.from(bytes).write(json);
  return bytes;
}
