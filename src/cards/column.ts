export type Codes = Uint8Array | Uint16Array | Uint32Array;

export const BLOCK_VALUES = 32;

/** A column as it is stored: its values, most of them once, and for each row the code (position) of its value. */
export interface StoredColumn {
  codes: Codes;
  /** The values as JSON arrays of `BLOCK_VALUES` each, one a line, in UTF-8. */
  json: Uint8Array;
  /** Where each line starts in `json`, and where one more would. */
  starts: Uint32Array;
}

const decoder = new TextDecoder();

/** Fetches the parts of a stored column, when and if they are needed. */
export interface ColumnSource {
  codes(): Codes;
  starts(): Uint32Array;
  json(start: number, end: number): Uint8Array;
}

/** One field of every row of a table. Values are read and parsed only when asked for, so opening costs nothing. */
export class Column<T> {
  readonly #source: ColumnSource;
  readonly #blocks = new Map<number, T[]>();
  #codes: Codes | undefined;
  #starts: Uint32Array | undefined;
  #values: readonly T[] | undefined;

  constructor(source: ColumnSource) {
    this.#source = source;
  }

  get codes(): Codes {
    this.#codes ??= this.#source.codes();
    return this.#codes;
  }

  at(row: number): T {
    const code = this.codes[row] as number;
    if (this.#values) return this.#values[code] as T;
    const index = Math.floor(code / BLOCK_VALUES);
    let block = this.#blocks.get(index);
    if (!block) {
      block = JSON.parse(decoder.decode(this.#bytesOf(index, index + 1))) as T[];
      this.#blocks.set(index, block);
    }
    return block[code % BLOCK_VALUES] as T;
  }

  /** Every value, by code. Two codes may have equal values. */
  values(): readonly T[] {
    if (this.#values) return this.#values;
    const json = this.#bytesOf(0);
    const values: T[] = [];
    for (let start = 0; start < json.length; ) {
      const end = json.indexOf(0x0a, start) + 1 || json.length;
      values.push(...(JSON.parse(decoder.decode(json.subarray(start, end))) as T[]));
      start = end;
    }
    this.#blocks.clear();
    this.#values = values;
    return values;
  }

  #bytesOf(firstBlock: number, endBlock = -1): Uint8Array {
    this.#starts ??= this.#source.starts();
    return this.#source.json(this.#starts[firstBlock] as number, this.#starts.at(endBlock) as number);
  }
}

export type Table<Row> = { readonly [Field in keyof Row]: Column<Row[Field]> };

export function readRow<Row>(table: Table<Row>, row: number): Row {
  const fields = Object.entries<Column<unknown>>(table).map(([field, column]) => [field, column.at(row)]);
  return Object.fromEntries(fields) as Row;
}
