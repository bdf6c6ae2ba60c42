import { BLOCK_VALUES, type StoredColumn } from "./column.ts";

export type StoredTable = Record<string, StoredColumn>;

/**
 * Writes rows into columns as they arrive, so that each row's objects can be freed at once. All rows must have the same
 * fields in the same order.
 */
export class TableWriter<Row extends object> {
  #columns: ColumnWriter[] = [];
  #fields: string[] = [];
  #rows = 0;

  /** Returns the row's number. */
  add(row: Row): number {
    if (this.#rows === 0) {
      this.#fields = Object.keys(row);
      this.#columns = this.#fields.map(() => new ColumnWriter());
    }
    const values = Object.values(row);
    for (let at = 0; at < values.length; at++) this.#columns[at]?.add(values[at]);
    return this.#rows++;
  }

  /** `order` lists the rows to store, by number. */
  finish(order: readonly number[]): StoredTable {
    return Object.fromEntries(this.#columns.map((column, at) => [this.#fields[at], column.finish(order)]));
  }
}

export function storeTable<Row extends object>(rows: readonly Row[]): StoredTable {
  const writer = new TableWriter<Row>();
  return writer.finish(rows.map((row) => writer.add(row)));
}

/**
 * A column stores a repeated value once. That costs more than it saves when few values repeat, so a column remembers
 * only this many, and stops looking for repeats once its values prove mostly new.
 */
const MAX_REMEMBERED = 4096;
const MOSTLY_NEW = 0.4;

class ColumnWriter {
  readonly #codeOf = new Map<unknown, number>();
  readonly #blocks: string[] = [];
  #block: unknown[] = [];
  #count = 0;
  #codes = new Uint32Array(1024);
  #rows = 0;
  #last: unknown;
  #lastCode = 0;

  add(value: unknown): void {
    if (value !== this.#last) {
      this.#last = value;
      this.#lastCode = this.#codeFor(value);
    }
    if (this.#rows === this.#codes.length) {
      const grown = new Uint32Array(this.#rows * 2);
      grown.set(this.#codes);
      this.#codes = grown;
    }
    this.#codes[this.#rows++] = this.#lastCode;
  }

  finish(order: readonly number[]): StoredColumn {
    const count = this.#count;
    const codes = new (count <= 0x100 ? Uint8Array : count <= 0x10000 ? Uint16Array : Uint32Array)(order.length);
    for (let row = 0; row < order.length; row++) codes[row] = this.#codes[order[row] as number] as number;

    const blocks = [...this.#blocks, JSON.stringify(this.#block)];
    const json = new TextEncoder().encode(`${blocks.join("\n")}\n`);
    // JSON never holds a raw line break, so each one ends a block.
    const starts = new Uint32Array(blocks.length + 1);
    for (let block = 0; block < blocks.length; block++) starts[block + 1] = json.indexOf(0x0a, starts[block]) + 1;
    return { codes, json, starts };
  }

  #store(value: unknown): number {
    if (this.#block.push(value) === BLOCK_VALUES) {
      this.#blocks.push(JSON.stringify(this.#block));
      this.#block = [];
    }
    return this.#count++;
  }

  #codeFor(value: unknown): number {
    const count = this.#count;
    if (count > MAX_REMEMBERED && count > this.#rows * MOSTLY_NEW) return this.#store(value);
    const key = typeof value === "object" && value !== null ? keyOf(value) : value;
    const known = this.#codeOf.get(key);
    if (known !== undefined) return known;
    if (this.#codeOf.size < MAX_REMEMBERED) this.#codeOf.set(key, count);
    return this.#store(value);
  }
}

// Most lists hold a few short words, and joining those is several times faster than `JSON.stringify`.
function keyOf(value: object): unknown {
  if (!Array.isArray(value) || typeof value[0] === "object") return JSON.stringify(value);
  return value.length === 0 ? undefined : value.length === 1 ? value[0] : value.join("\0");
}
