// The jobs that work out a change to a collection. Each takes the stored text, and gives the new text if it differs.
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type CollectionRow, rowKey } from "../../core/collection/collection.ts";
import { diffCollections, type ImportOptions, importInto, type RowChange } from "../../core/collection/compare.ts";
import { locatorOf } from "../../core/collection/locate.ts";
import { readCollectionFile } from "../../core/collection/read.ts";
import { Report } from "../../core/collection/report.ts";
import { rowResolver } from "../../core/collection/resolve.ts";
import { namesOf } from "../../core/decks/names.ts";
import { unknownCardMessage } from "../../core/decks/resolve.ts";
import type { Diagnostic } from "../../core/text/diagnostic.ts";
import { groupBy } from "../../core/text/order.ts";
import { counted, formatCount, quoted } from "../../core/text/words.ts";
import { type Issue, invalid, Refusal, refuseErrors } from "../refusal.ts";
import { decodeRows, type Encoded, encodeRows } from "./encoding.ts";

const MAX_CHANGES_LISTED = 200;

export interface Change {
  encoded?: Encoded;
  /** What changed, in a line. */
  description: string;
}

export interface ImportReport {
  added: number;
  removed: number;
  changedRows: number;
  changes: RowChange[];
  diagnostics: Diagnostic[];
}

/** Copies to add, or to remove if `count` is negative. It has a name, the id of a printing, or both. */
export type CardChange = Partial<CollectionRow> & Pick<CollectionRow, "count">;

export async function importRows(
  stored: Uint8Array,
  file: Uint8Array,
  options: ImportOptions,
  catalogue: Catalogue,
): Promise<Change & { report: ImportReport }> {
  // Some of the readers cannot work on shared memory, so they get a copy.
  const { value, diagnostics } = await readCollectionFile(file.slice(), catalogue);
  refuseErrors(diagnostics);
  const before = { rows: decodeRows(stored) };
  const after = importInto(before, value, options);
  const { added, removed, changes } = diffCollections(before, after);
  return {
    encoded: changes.length > 0 ? encodeRows(after.rows) : undefined,
    description: `Imported: ${counted(added, "card")} added, ${formatCount(removed)} removed`,
    report: { added, removed, changedRows: changes.length, changes: changes.slice(0, MAX_CHANGES_LISTED), diagnostics },
  };
}

export function dropBinder(stored: Uint8Array, binder: string): Change {
  const rows = decodeRows(stored);
  const kept = rows.filter((row) => (row.binder ?? "") !== binder);
  if (kept.length === rows.length) throw new Refusal("missing", `The collection has no binder ${quoted(binder)}.`);
  return { encoded: encodeRows(kept), description: `Removed the binder ${quoted(binder)}` };
}

/** Applies the changes in order. If any is invalid, none is applied and every problem is reported. */
export function changeRows(stored: Uint8Array, changes: readonly CardChange[], catalogue: Catalogue): Change {
  const byName: Map<string, CollectionRow[]> = groupBy(decodeRows(stored), ({ name }) => name);
  const [names, { locate }] = [namesOf(catalogue), locatorOf(catalogue)];
  const resolve = rowResolver(catalogue, names, new Report());
  const touched = new Set<string>();

  function apply({ name = "", count, tradeCount = 0, ...details }: CardChange): [string, string] | undefined {
    const given = { name, count, ...details };
    const sameAs = (row: CollectionRow): CollectionRow | undefined =>
      byName.get(row.name)?.find((other) => other.number === row.number && rowKey(other) === rowKey(row));
    const wanted = sameAs(given) ? given : resolve({ ...given, line: 0 });
    if (!locate(wanted) && !byName.has(wanted.name)) {
      if (name === "") return ["cardId", `No card has the id ${quoted(details.cardId ?? "")}.`];
      const entry = { name, written: name, count, line: 0, suggestion: names.suggest(name) };
      return ["name", unknownCardMessage({ ...entry, zone: "main" }, catalogue)];
    }
    touched.add(wanted.name);
    const [rows, same] = [byName.get(wanted.name) ?? [], sameAs(wanted)];
    byName.set(wanted.name, rows);
    if (count < 0) return removeCopies(wanted, tradeCount, same ? [same, ...rows.filter((row) => row !== same)] : rows);
    const row = same ?? { ...wanted, count: 0, tradeCount: 0 };
    if (!same) rows.push(row);
    row.count += count;
    row.tradeCount = (row.tradeCount ?? 0) + Math.min(tradeCount, count);
    return undefined;
  }

  const issues = changes.flatMap((change, at): Issue[] => {
    const fault = apply(change);
    return fault ? [{ path: ["cards", String(at), fault[0]], message: fault[1] }] : [];
  });
  if (issues.length > 0) throw invalid(issues);
  const net = changes.reduce((sum, { count }) => sum + count, 0);
  const [first = ""] = touched;
  const edit = net === 0 ? `Changed ${first}` : `${net > 0 ? "Added" : "Removed"} ${Math.abs(net)} ${first}`;
  return {
    encoded: encodeRows([...byName.values()].flat().filter(({ count }) => count > 0)),
    description: touched.size === 1 ? edit : `Changed ${counted(touched.size, "card")}`,
  };
}

// Copies go from the rows that agree with every detail that is given. A wish or a proxy goes only if it is asked for.
function removeCopies(wanted: CollectionRow, tradeCount: number, rows: CollectionRow[]): [string, string] | undefined {
  const { count, tradeCount: _, ...details } = { wish: undefined, proxy: undefined, ...wanted };
  const fields = Object.keys(details) as (keyof typeof details)[];
  let [left, tradesLeft] = [-count, tradeCount];
  for (const row of rows.filter((row) => fields.every((field) => row[field] === details[field]))) {
    const copies = Math.min(left, row.count);
    const trades = Math.min(tradesLeft, copies, row.tradeCount ?? 0);
    row.count -= copies;
    row.tradeCount = Math.min(row.count, (row.tradeCount ?? 0) - trades);
    left -= copies;
    tradesLeft -= trades;
  }
  if (left === 0) return undefined;
  return ["count", `Cannot remove ${-count} of ${quoted(wanted.name)}: the collection has ${-count - left} like that.`];
}
