import { partitionPoint } from "../../text/order.ts";
import { Postings } from "./postings.ts";
import type { RowSet } from "./row-set.ts";
import { eachRow, type Steps } from "./steps.ts";

export type Plain = string | number | boolean;

/** A row's value or values; null for none. */
export type ValuesOf<Value> = (row: number) => Value | null | readonly (Value | null)[];

/** An index of rows by the values of one field. A test runs once for each distinct value, not once for each row. */
export class Facet<Value extends Plain> {
  readonly values: Value[];
  readonly #keys: Map<Value, number>;
  readonly #postings: Postings;
  readonly #containingKeys: (number[] | undefined)[] = [];
  #ascending: number[] | undefined;
  #joined: { all: string; ends: number[] } | undefined;

  private constructor(keys: Map<Value, number>, postings: Postings) {
    [this.values, this.#keys, this.#postings] = [[...keys.keys()], keys, postings];
  }

  static *build<Value extends Plain>(rowCount: number, valuesOf: ValuesOf<Value>): Steps<Facet<Value>> {
    const keyOf = new Map<Value, number>();
    const keys: number[] = [];
    const add = (value: Value): void => {
      const key = keyOf.get(value) ?? keyOf.size;
      if (key === keyOf.size) keyOf.set(value, key);
      keys.push(key);
    };
    const starts = new Uint32Array(rowCount + 1);
    yield* eachRow(rowCount, (row) => {
      const own = valuesOf(row);
      if (typeof own !== "object") add(own);
      else if (own) for (const value of own) if (value !== null) add(value);
      starts[row + 1] = keys.length;
    });
    const postings = yield* Postings.build(rowCount, keyOf.size, (row, emit) => {
      for (let at = starts[row] as number; at < (starts[row + 1] as number); at++) emit(keys[at] as number);
    });
    return new Facet(keyOf, postings);
  }

  has(value: Value): boolean {
    return this.#keys.has(value);
  }

  /** Drops from `set` the rows that lack the value. */
  keepEqual(set: RowSet, value: Value): void {
    const key = this.#keys.get(value);
    this.#postings.narrow(set, key === undefined ? [] : [key]);
  }

  /** Keeps the rows that have some value that passes. `at` is the value's place in `values`. */
  keepWhere(set: RowSet, passes: (value: Value, at: number) => boolean): void {
    const { values } = this;
    const keys: number[] = [];
    for (let key = 0; key < values.length; key++) if (passes(values[key] as Value, key)) keys.push(key);
    this.#postings.narrow(set, keys);
  }

  /** Keeps the rows that have a number below, or above, a bound. */
  keepInRange(
    this: Facet<number>,
    set: RowSet,
    bound: number,
    { below, inclusive }: Record<"below" | "inclusive", boolean>,
  ): void {
    const { values } = this;
    this.#ascending ??= values.map((_, key) => key).sort((a, b) => (values[a] as number) - (values[b] as number));
    const keys = this.#ascending;
    const boundIsBelow = below === inclusive;
    const split = partitionPoint(keys.length, (at) => {
      const value = values[keys[at] as number] as number;
      return boundIsBelow ? value <= bound : value < bound;
    });
    this.#postings.narrow(set, below ? keys.slice(0, split) : keys.slice(split));
  }

  /** Keeps the rows that have a value with this text in it. */
  keepContaining(this: Facet<string>, set: RowSet, text: string): void {
    // The text is usually a whole value, such as "elf", so the keys that contain each value are cached.
    const key = this.#keys.get(text);
    const keys = (key !== undefined && this.#containingKeys[key]) || this.#keysContaining(text);
    if (key !== undefined) this.#containingKeys[key] = keys;
    this.#postings.narrow(set, keys);
  }

  // Searching one string of all the values is faster than searching each value.
  #keysContaining(text: string): number[] {
    this.#joined ??= joined(this.values);
    const { all, ends } = this.#joined;
    const keys: number[] = [];
    for (let at = all.indexOf(text); at >= 0 && at < all.length; ) {
      const key = partitionPoint(ends.length, (each) => (ends[each] as number) <= at);
      keys.push(key);
      at = all.indexOf(text, ends[key]);
    }
    return keys;
  }
}

function joined(values: readonly Plain[]): { all: string; ends: number[] } {
  const lines = values.map((value) => `${value}\n`);
  let end = 0;
  return {
    all: lines.join(""),
    ends: lines.map(({ length }) => {
      end += length;
      return end;
    }),
  };
}
