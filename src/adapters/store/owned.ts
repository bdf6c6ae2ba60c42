// Queries shared by every SQL table of items that users own, such as decks, cubes and leagues.
import { type Kysely, sql } from "kysely";
import { addToCounter, readCounter } from "./counters.ts";
import { isPostgres } from "./engine.ts";
import type { Database, OwnedRow, Tables } from "./schema.ts";

export type OwnedTable = { [Name in keyof Tables]: Tables[Name] extends OwnedRow ? Name : never }[keyof Tables];

/** A row with the name of its owner. */
export type WithOwner<Row> = Row & { owner: string };

export interface ListFilter {
  /** Selects this user's rows, whatever their visibility. If omitted, all public rows are selected. */
  ownerId?: string;
  /** Words, normalised by `foldName`, that must all appear in `searchText`. */
  words: readonly string[];
  limit: number;
  offset: number;
}

const OWNER = sql<string>`(select users.name from users where users.id = owner_id)`.as("owner");

// Kysely cannot type a query over a table that is a type parameter.
function anyOwned(db: Database): Kysely<Record<OwnedTable, OwnedRow>> {
  return db as unknown as Kysely<Record<OwnedTable, OwnedRow>>;
}

/**
 * Selects a row with its owner's name. With `lock`, no other transaction can change the row until the current one ends.
 */
export async function selectOwned<Name extends OwnedTable>(
  db: Database,
  table: Name,
  id: string,
  { lock = false } = {},
): Promise<WithOwner<Tables[Name]> | undefined> {
  const query = anyOwned(db).selectFrom<OwnedTable>(table).selectAll().select(OWNER).where("id", "=", id);
  // A SQLite transaction already has the whole database to itself.
  const row = await (lock && isPostgres(db) ? query.forUpdate() : query).executeTakeFirst();
  return row as WithOwner<Tables[Name]> | undefined;
}

/** Lists the matching rows, most recently changed first. */
export async function listOwned<Name extends OwnedTable, Column extends keyof Tables[Name] & string>(
  db: Database,
  table: Name,
  columns: readonly Column[],
  { ownerId, words, limit, offset }: ListFilter,
): Promise<{ items: WithOwner<Pick<Tables[Name], Column>>[]; total: number }> {
  const all = anyOwned(db).selectFrom<OwnedTable>(table);
  const matching = words.reduce(
    (query, word) => query.where(sql<boolean>`search_text like ${`%${word.replace(/[!%_]/g, "!$&")}%`} escape '!'`),
    ownerId ? all.where("ownerId", "=", ownerId) : all.where("visibility", "=", "public"),
  );
  const items = await matching
    .select(columns as readonly string[] as (keyof OwnedRow)[])
    .select(OWNER)
    .orderBy("updatedAt", "desc")
    .orderBy("id", "desc")
    .limit(limit)
    .offset(offset)
    .execute();
  const total =
    words.length === 0
      ? await readCounter(db, `${table}:${ownerId ?? "public"}`)
      : Number((await matching.select((row) => row.fn.countAll().as("count")).executeTakeFirstOrThrow()).count);
  return { items: items as unknown as WithOwner<Pick<Tables[Name], Column>>[], total };
}

export async function ownedIds(db: Database, table: OwnedTable, ownerId: string): Promise<string[]> {
  return (await anyOwned(db).selectFrom(table).select("id").where("ownerId", "=", ownerId).execute()).map(
    ({ id }) => id,
  );
}

/** Inserts a row and updates the counters. Call it inside a transaction. */
export async function insertOwned(db: Database, table: OwnedTable, row: OwnedRow): Promise<void> {
  await anyOwned(db).insertInto(table).values(row).execute();
  await addToCounter(db, `${table}:${row.ownerId}`, 1);
  await updatePublicCounter(db, table, undefined, row);
}

/** Updates a row and the counters. Call it inside the transaction that locked `old`. */
export async function updateOwned(
  db: Database,
  table: OwnedTable,
  old: OwnedRow,
  changes: Partial<OwnedRow>,
): Promise<void> {
  await anyOwned(db).updateTable(table).set(changes).where("id", "=", old.id).execute();
  await updatePublicCounter(db, table, old, { visibility: changes.visibility ?? old.visibility });
}

/** Deletes a row and updates the counters. Call it inside the transaction that locked `old`. */
export async function deleteOwned(db: Database, table: OwnedTable, old: OwnedRow): Promise<void> {
  await anyOwned(db).deleteFrom(table).where("id", "=", old.id).execute();
  await addToCounter(db, `${table}:${old.ownerId}`, -1);
  await updatePublicCounter(db, table, old, undefined);
}

type RowVisibility = Pick<OwnedRow, "visibility"> | undefined;

async function updatePublicCounter(
  db: Database,
  table: OwnedTable,
  before: RowVisibility,
  after: RowVisibility,
): Promise<void> {
  const change = Number(after?.visibility === "public") - Number(before?.visibility === "public");
  if (change !== 0) await addToCounter(db, `${table}:public`, change);
}
