import { type Collection, type CollectionRow, mergeRows, rowKey } from "./collection.ts";

export const IMPORT_MODES = ["add", "replaceBinders", "replaceAll"] as const;

export interface ImportOptions {
  /** "replaceBinders" first empties each binder that the new rows go in. The rows in no binder count as one binder. */
  mode: (typeof IMPORT_MODES)[number];
  /** Puts all the new rows in this binder, whatever the file says. */
  binder?: string;
}

/** A row whose counts differ. `row` is as it is afterwards, or as it was if it is gone. */
export interface RowChange {
  row: CollectionRow;
  before: number;
  after: number;
}

export interface CollectionDiff {
  /** Copies. */
  added: number;
  removed: number;
  changes: RowChange[];
}

export function importInto(before: Collection, imported: Collection, { mode, binder }: ImportOptions): Collection {
  const rows = binder ? imported.rows.map((row) => ({ ...row, binder })) : imported.rows;
  const replaced = new Set(mode === "replaceBinders" ? rows.map((row) => row.binder) : []);
  const kept = mode === "replaceAll" ? [] : before.rows.filter((row) => !replaced.has(row.binder));
  return { rows: mergeRows([...kept, ...rows]) };
}

/** Lists the rows whose count or trade count differs, those that lose copies first. */
export function diffCollections(before: Collection, after: Collection): CollectionDiff {
  const old = new Map(mergeRows(before.rows).map((row) => [rowKey(row), row]));
  const changes: RowChange[] = [];
  for (const row of mergeRows(after.rows)) {
    const key = rowKey(row);
    const was = old.get(key);
    old.delete(key);
    if (was?.count !== row.count || was.tradeCount !== row.tradeCount)
      changes.push({ row, before: was?.count ?? 0, after: row.count });
  }
  for (const row of old.values()) changes.push({ row, before: row.count, after: 0 });
  const losses = changes.filter(({ before, after }) => after < before);
  const others = changes.filter(({ before, after }) => after >= before);
  const copiesIn = (some: RowChange[]): number =>
    some.reduce((sum, { before, after }) => sum + Math.abs(after - before), 0);
  return { added: copiesIn(others), removed: copiesIn(losses), changes: [...losses, ...others] };
}
