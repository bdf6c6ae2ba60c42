// Copies every table from one database to another, holding only a batch of rows at a time.
import { type Kysely, type RawBuilder, sql } from "kysely";
import { isPostgres } from "./engine.ts";
import { type Database, PRIMARY_KEYS, type Tables } from "./schema.ts";

export type RowCounts = Record<keyof Tables, number>;

type Row = Record<string, unknown>;
type AnyTables = Kysely<Record<string, Row>>;

const BATCH_ROWS = 100;
/** A row that is larger than this is a batch of its own. */
const BATCH_BYTES = 256 * 1024;

/** Copies all rows. At least one of the databases must be SQLite, and `from` must not change during the copy. */
export async function copyRows(from: Database, to: Database): Promise<RowCounts> {
  const counts: Record<string, number> = {};
  for (const [table, key] of Object.entries<string[]>(PRIMARY_KEYS)) {
    counts[table] = 0;
    const size = await rowSize(isPostgres(from) ? to : from, table);
    for await (const rows of batchesOf(from as unknown as AnyTables, table, key, size)) {
      await (to as unknown as AnyTables).insertInto(table).values(rows).execute();
      counts[table] += rows.length;
    }
  }
  return counts as RowCounts;
}

/** Builds an SQL expression for the bytes of text in a row. Both engines can evaluate it without reading the text. */
async function rowSize(sqlite: Database, table: string): Promise<RawBuilder<number>> {
  const { rows: columns } = await sql<{ name: string; type: string }>`pragma table_info(${sql.table(table)})`.execute(
    sqlite,
  );
  const texts = columns.filter(({ type }) => type.toLowerCase() === "text");
  const sizes = texts.map(({ name }) => sql`coalesce(octet_length(${sql.ref(name)}), 0)`);
  return sql`${sql.join([sql.lit(0), ...sizes], sql` + `)}`;
}

async function* batchesOf(
  db: AnyTables,
  table: string,
  key: string[],
  size: RawBuilder<number>,
): AsyncGenerator<Row[]> {
  const columns = sql.join(key.map(sql.ref));
  const whole = db.selectFrom(table).orderBy(columns);
  for (let rest = whole; ; ) {
    const sizes = await rest.select(size.as("size")).limit(BATCH_ROWS).execute();
    if (sizes.length === 0) return;
    for (const length of batchLengths(sizes)) {
      const rows = await rest.selectAll().limit(length).execute();
      yield rows;
      const last = key.map((column) => rows.at(-1)?.[column]);
      rest = whole.where(sql<boolean>`(${columns}) > (${sql.join(last)})`);
    }
  }
}

function* batchLengths(rows: { size: number }[]): Generator<number> {
  let [length, bytes] = [0, 0];
  for (const { size } of rows) {
    if (length > 0 && bytes + size > BATCH_BYTES) {
      yield length;
      [length, bytes] = [0, 0];
    }
    length++;
    bytes += size;
  }
  yield length;
}
