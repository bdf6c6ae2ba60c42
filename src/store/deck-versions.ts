import { sql } from "kysely";
import type { Database, Tables } from "./tables.ts";

type Version = Tables["deckVersions"];

export async function insertVersion(db: Database, version: Version): Promise<void> {
  await db.insertInto("deckVersions").values(version).execute();
}

export async function updateVersion(
  db: Database,
  deckId: string,
  version: number,
  changes: Pick<Version, "change" | "content">,
): Promise<void> {
  await db
    .updateTable("deckVersions")
    .set(changes)
    .where("deckId", "=", deckId)
    .where("version", "=", version)
    .execute();
}

export function selectVersion(db: Database, deckId: string, version: number): Promise<Version | undefined> {
  const versions = db.selectFrom("deckVersions").selectAll().where("deckId", "=", deckId);
  return versions.where("version", "=", version).executeTakeFirst();
}

/** From `newest` back. */
export function selectVersions(
  db: Database,
  deckId: string,
  newest: number,
  limit: number,
): Promise<Pick<Version, "version" | "change" | "createdAt">[]> {
  return db
    .selectFrom("deckVersions")
    .select(["version", "change", "createdAt"])
    .where("deckId", "=", deckId)
    .where("version", "<=", newest)
    .orderBy("version", "desc")
    .limit(limit)
    .execute();
}

/** The size of a deck's versions from `oldest` on. */
export async function bytesOfVersions(db: Database, deckId: string, oldest: number): Promise<number> {
  const { bytes } = await db
    .selectFrom("deckVersions")
    .select(sql`sum(octet_length(content))`.as("bytes"))
    .where("deckId", "=", deckId)
    .where("version", ">=", oldest)
    .executeTakeFirstOrThrow();
  return Number(bytes);
}
