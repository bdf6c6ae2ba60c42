// Queries shared by the version histories of every kind of item.
import { type Kysely, sql } from "kysely";
import type { Database } from "./schema.ts";

/** For each SQL table of versioned items: the table that holds the versions, and its column for the item's id. */
const VERSION_TABLES = {
  collections: { table: "collectionVersions", key: "collectionId" },
  decks: { table: "deckVersions", key: "deckId" },
  cubes: { table: "cubeVersions", key: "cubeId" },
} as const;

export type VersionedTable = keyof typeof VERSION_TABLES;

export interface VersionRow {
  version: number;
  /** What changed, in a line. */
  change: string;
  createdAt: string;
  /** The item's full content at this version, as JSON. */
  content: string;
}

type Location = (typeof VERSION_TABLES)[VersionedTable];

// Kysely cannot type a query over a table that is chosen at run time.
function anyVersions(db: Database): Kysely<Record<Location["table"], VersionRow & Record<Location["key"], string>>> {
  return db as never;
}

export async function insertVersion(db: Database, of: VersionedTable, id: string, row: VersionRow): Promise<void> {
  const { table, key } = VERSION_TABLES[of];
  await anyVersions(db)
    .insertInto(table)
    .values({ ...row, [key]: id } as never)
    .execute();
}

export async function updateVersion(
  db: Database,
  of: VersionedTable,
  id: string,
  { version, ...changes }: Omit<VersionRow, "createdAt">,
): Promise<void> {
  const { table, key } = VERSION_TABLES[of];
  await anyVersions(db).updateTable(table).set(changes).where(key, "=", id).where("version", "=", version).execute();
}

export function selectVersion(
  db: Database,
  of: VersionedTable,
  id: string,
  version: number,
): Promise<VersionRow | undefined> {
  const { table, key } = VERSION_TABLES[of];
  const versions = anyVersions(db).selectFrom(table).select(["version", "change", "createdAt", "content"]);
  return versions.where(key, "=", id).where("version", "=", version).executeTakeFirst();
}

/** Lists at most `limit` versions without their content, from `newest` backwards. */
export function selectVersions(
  db: Database,
  of: VersionedTable,
  id: string,
  { newest, limit }: { newest: number; limit: number },
): Promise<Omit<VersionRow, "content">[]> {
  const { table, key } = VERSION_TABLES[of];
  return anyVersions(db)
    .selectFrom(table)
    .select(["version", "change", "createdAt"])
    .where(key, "=", id)
    .where("version", "<=", newest)
    .orderBy("version", "desc")
    .limit(limit)
    .execute();
}

/** Returns the total size of an item's versions. */
export async function bytesOfVersions(db: Database, of: VersionedTable, id: string): Promise<number> {
  const { table, key } = VERSION_TABLES[of];
  const sum = anyVersions(db).selectFrom(table).select(sql`sum(octet_length(content))`.as("bytes"));
  return Number((await sum.where(key, "=", id).executeTakeFirstOrThrow()).bytes);
}

/** The numbers and sizes of a thing's oldest versions, oldest first. */
export function selectOldestVersions(
  db: Database,
  of: VersionedTable,
  id: string,
  limit: number,
): Promise<{ version: number; bytes: number }[]> {
  const { table, key } = VERSION_TABLES[of];
  const sizes = anyVersions(db)
    .selectFrom(table)
    .select(["version", sql<number>`octet_length(content)`.as("bytes")]);
  return sizes.where(key, "=", id).orderBy("version").limit(limit).execute();
}

/** Deletes a thing's versions up to and including `last`. */
export async function deleteVersionsUpTo(db: Database, of: VersionedTable, id: string, last: number): Promise<void> {
  const { table, key } = VERSION_TABLES[of];
  await anyVersions(db).deleteFrom(table).where(key, "=", id).where("version", "<=", last).execute();
}
