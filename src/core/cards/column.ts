import { Failure } from "../text/failure.ts";

export type Codes = Uint8Array | Uint16Array | Uint32Array;

export const BLOCK_VALUES = 32;

/**
 * A stored column: a list of values, mostly distinct, and for each row a code, which is the index of the row's value.
 */
export interface StoredColumn {
  codes: Codes;
  /** The values as JSON arrays of `BLOCK_VALUES` each, one a line, in UTF-8. */
  json: Uint8Array;
  /** The offset of each line in `json`, followed by the total length. */
  starts: Uint32Array;
}

const PAGE_ROWS = 1024;
/** This many blocks hold about 100 KB of rules text, which is small enough for the allocator to reuse the memory. */
const BLOCKS_PER_READ = 16;

const decoder = new TextDecoder();

/** Fetches the parts of a stored column, when and if they are needed. */
export interface ColumnSource {
  /** The codes of the rows from `start` up to `end`, or of all rows. */
  codes(start?: number, end?: number): Codes;
  starts(): Uint32Array;
  json(start: number, end: number): Uint8Array;
  /** The message to fail with if the values cannot be parsed. */
  damaged: string;
}

/** One field of every row of a table. Values are read and parsed only when asked for, so opening costs nothing. */
export class Column<T> {
  readonly #source: ColumnSource;
  #blocks: (T[] | undefined)[] = [];
  readonly #pages: (Codes | undefined)[] = [];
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
    const code = (this.#codes ? this.#codes[row] : this.#pageOf(row)[row % PAGE_ROWS]) as number;
    if (this.#values) return this.#values[code] as T;
    const index = Math.floor(code / BLOCK_VALUES);
    this.#blocks[index] ??= this.#parse(decoder.decode(this.#bytesOf(index, index + 1)));
    return this.#blocks[index][code % BLOCK_VALUES] as T;
  }

  /** Every value, by code. Two codes may have equal values. */
  values(): readonly T[] {
    if (this.#values) return this.#values;
    const values: T[] = [];
    this.#eachBlock((json) => values.push(...this.#parse(json)));
    this.#blocks = [];
    this.#values = values;
    return values;
  }

  /**
   * Finds the values that match `word`, keyed by code. It scans the whole column but keeps only the matches in memory.
   */
  textsWith(word: RegExp): Map<number, T> {
    const found = new Map<number, T>();
    this.#eachBlock((json, block) => {
      if (!word.test(json)) return;
      for (const [at, text] of this.#parse(json).entries())
        if (word.test(String(text))) found.set(block * BLOCK_VALUES + at, text);
    });
    return found;
  }

  #eachBlock(take: (json: string, block: number) => void): void {
    this.#starts ??= this.#source.starts();
    const starts = this.#starts;
    for (let first = 0; first < starts.length - 1; first += BLOCKS_PER_READ) {
      const end = Math.min(first + BLOCKS_PER_READ, starts.length - 1);
      const bytes = this.#bytesOf(first, end);
      const offsetOf = (block: number): number => (starts[block] as number) - (starts[first] as number);
      for (let block = first; block < end; block++)
        take(decoder.decode(bytes.subarray(offsetOf(block), offsetOf(block + 1))), block);
    }
  }

  #parse(json: string): T[] {
    try {
      return JSON.parse(json) as T[];
    } catch {
      throw new Failure(this.#source.damaged);
    }
  }

  #pageOf(row: number): Codes {
    const page = Math.floor(row / PAGE_ROWS);
    this.#pages[page] ??= this.#source.codes(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
    return this.#pages[page];
  }

  #bytesOf(firstBlock: number, endBlock: number): Uint8Array {
    this.#starts ??= this.#source.starts();
    return this.#source.json(this.#starts[firstBlock] as number, this.#starts[endBlock] as number);
  }
}

export type Table<Row> = { readonly [Field in keyof Row]: Column<Row[Field]> };

export function readRow<Row>(table: Table<Row>, row: number): Row {
  const fields = Object.entries<Column<unknown>>(table).map(([field, column]) => [field, column.at(row)]);
  return Object.fromEntries(fields) as Row;
}
