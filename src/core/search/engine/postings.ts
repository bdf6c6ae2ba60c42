import { RowSet } from "./row-set.ts";
import { eachRow, type Steps } from "./steps.ts";

/** A key on more than one row in this many is quicker to combine as a bitset than as a list. */
const DENSE_SHARE = 64;

/** An inverted index: for each key, which is a small integer, the rows that have that key. */
export class Postings {
  readonly #starts: Uint32Array;
  readonly #rows: Uint32Array;
  readonly #counts: Uint32Array;
  readonly #dense = new Map<number, RowSet>();
  readonly #denseFrom: number;

  private constructor(starts: Uint32Array, rows: Uint32Array, counts: Uint32Array, denseFrom: number) {
    [this.#starts, this.#rows, this.#counts, this.#denseFrom] = [starts, rows, counts, denseFrom];
  }

  /** Builds the index. `keysOf` is called twice for each row, and may report the same key more than once. */
  static *build(
    rowCount: number,
    keyCount: number,
    keysOf: (row: number, emit: (key: number) => void) => void,
  ): Steps<Postings> {
    const counts = new Uint32Array(keyCount);
    const lastRow = new Int32Array(keyCount);
    const eachPair = (take: (key: number, row: number) => void): Steps<void> => {
      lastRow.fill(-1);
      let row = 0;
      const emit = (key: number): void => {
        if (lastRow[key] === row) return;
        lastRow[key] = row;
        take(key, row);
      };
      return eachRow(rowCount, (next) => {
        row = next;
        keysOf(row, emit);
      });
    };
    yield* eachPair((key) => (counts[key] as number)++);

    const denseFrom = Math.max(2, rowCount / DENSE_SHARE);
    const starts = new Uint32Array(keyCount + 1);
    const dense = new Array<RowSet | undefined>(keyCount);
    counts.forEach((count, key) => {
      if (count >= denseFrom) dense[key] = RowSet.empty(rowCount);
      starts[key + 1] = (starts[key] as number) + (count >= denseFrom ? 0 : count);
    });
    const rows = new Uint32Array(starts[keyCount] as number);
    const next = starts.slice();
    yield* eachPair((key, row) => {
      if ((counts[key] as number) >= denseFrom) dense[key]?.add(row);
      else rows[(next[key] as number)++] = row;
    });
    const postings = new Postings(starts, rows, counts, denseFrom);
    dense.forEach((set, key) => {
      if (set) postings.#dense.set(key, set);
    });
    return postings;
  }

  count(key: number): number {
    return this.#counts[key] as number;
  }

  /** Drops from `set` the rows that have none of the keys. */
  narrow(set: RowSet, keys: readonly number[]): void {
    const only = keys.length === 1 ? this.#dense.get(keys[0] as number) : undefined;
    if (only) set.and(only);
    else set.borrow((union) => set.and(this.#addTo(union, keys)));
  }

  #addTo(set: RowSet, keys: readonly number[]): RowSet {
    const rows = this.#rows;
    const starts = this.#starts;
    for (const key of keys) {
      if (this.count(key) >= this.#denseFrom) set.or(this.#dense.get(key) as RowSet);
      for (let at = starts[key] as number, end = starts[key + 1] as number; at < end; at++) set.add(rows[at] as number);
    }
    return set;
  }
}
