/** The number of 32-bit words for a set. It is a multiple of four so that `and` and `or` can be unrolled. */
const wordsFor = (rows: number): number => ((rows + 127) >>> 7) * 4;

/** A pool of unused sets, keyed by their length in words. */
const setPool = new Map<number, RowSet[]>();

/** A set of rows of one table, as bits. The operations change the set that they are called on, and return it. */
export class RowSet {
  readonly #words: Int32Array;

  private constructor(words: Int32Array) {
    this.#words = words;
  }

  static empty(rows: number): RowSet {
    return new RowSet(new Int32Array(wordsFor(rows)));
  }

  static full(rows: number): RowSet {
    return RowSet.empty(rows).addRange(0, rows);
  }

  /** Calls `use` with an empty set from the pool, because allocating a set is slow. `use` must not keep the set. */
  static borrow<T>(rows: number, use: (set: RowSet) => T): T {
    const words = wordsFor(rows);
    let pool = setPool.get(words);
    if (!pool) {
      pool = [];
      setPool.set(words, pool);
    }
    const set = pool.pop() ?? RowSet.empty(rows);
    set.#words.fill(0);
    const result = use(set);
    pool.push(set);
    return result;
  }

  /** Calls `use` with an empty pooled set of the same size as this set. */
  borrow<T>(use: (set: RowSet) => T): T {
    return RowSet.borrow(this.#words.length * 32, use);
  }

  copyFrom(other: RowSet): this {
    this.#words.set(other.#words);
    return this;
  }

  has(row: number): boolean {
    return ((this.#words[row >>> 5] as number) & (1 << row)) !== 0;
  }

  add(row: number): void {
    (this.#words[row >>> 5] as number) |= 1 << row;
  }

  addRange(start: number, end: number): this {
    const words = this.#words;
    for (let row = start; row < end; row = (row | 31) + 1) {
      const bits = Math.min(end - row, 32);
      (words[row >>> 5] as number) |= (-1 >>> (32 - bits)) << row;
    }
    return this;
  }

  and(other: RowSet): this {
    const mine = this.#words;
    const theirs = other.#words;
    for (let at = 0; at < mine.length; at += 4) {
      (mine[at] as number) &= theirs[at] as number;
      (mine[at + 1] as number) &= theirs[at + 1] as number;
      (mine[at + 2] as number) &= theirs[at + 2] as number;
      (mine[at + 3] as number) &= theirs[at + 3] as number;
    }
    return this;
  }

  or(other: RowSet): this {
    const mine = this.#words;
    const theirs = other.#words;
    for (let at = 0; at < mine.length; at += 4) {
      (mine[at] as number) |= theirs[at] as number;
      (mine[at + 1] as number) |= theirs[at + 1] as number;
      (mine[at + 2] as number) |= theirs[at + 2] as number;
      (mine[at + 3] as number) |= theirs[at + 3] as number;
    }
    return this;
  }

  without(other: RowSet): this {
    const mine = this.#words;
    const theirs = other.#words;
    for (let at = 0; at < mine.length; at++) (mine[at] as number) &= ~(theirs[at] as number);
    return this;
  }

  /** Drops the rows that fail a test. */
  keep(test: (row: number) => boolean): this {
    const words = this.#words;
    for (let at = 0; at < words.length; at++) {
      for (let left = words[at] as number; left !== 0; left &= left - 1) {
        const lowest = left & -left;
        if (!test(at * 32 + 31 - Math.clz32(lowest))) (words[at] as number) ^= lowest;
      }
    }
    return this;
  }

  count(): number {
    const words = this.#words;
    let count = 0;
    for (let at = 0; at < words.length; at++) {
      let word = words[at] as number;
      if (word === 0) continue;
      word -= (word >>> 1) & 0x55555555;
      word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
      count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }

  /** Adds to `other` the row that `map` gives for each row here. */
  mapInto(other: RowSet, map: Uint32Array): RowSet {
    const words = this.#words;
    for (let at = 0; at < words.length; at++) {
      for (let left = words[at] as number; left !== 0; left &= left - 1)
        other.add(map[at * 32 + 31 - Math.clz32(left & -left)] as number);
    }
    return other;
  }

  /** The rows in order, up to `limit` of them. */
  rows(limit = Number.POSITIVE_INFINITY): number[] {
    const words = this.#words;
    const rows: number[] = [];
    for (let at = 0; at < words.length; at++) {
      for (let left = words[at] as number; left !== 0; left &= left - 1) {
        if (rows.length >= limit) return rows;
        rows.push(at * 32 + 31 - Math.clz32(left & -left));
      }
    }
    return rows;
  }
}
