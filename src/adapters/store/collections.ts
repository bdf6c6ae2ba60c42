// The parts that hold a collection's rows, and the members to whom it is shown.
import { sql } from "kysely";
import type { Database, Shown, Tables } from "./schema.ts";

/** A collection that a user may see. `shows` is "own" for the user's own. */
export type SeenCollection = Pick<Tables["collections"], "id" | "version" | "digest"> & {
  owner: string;
  shows: Shown | "own";
};

export function ownCollection(db: Database, ownerId: string): Promise<Tables["collections"] | undefined> {
  return db.selectFrom("collections").selectAll().where("ownerId", "=", ownerId).executeTakeFirst();
}

/** The collections that are shown to a user, by their owners' names. With `id`, only that one. */
export function collectionsShownTo(
  db: Database,
  userId: string,
  { id, limit }: { id?: string; limit: number },
): Promise<SeenCollection[]> {
  const shown = db
    .selectFrom("collectionShares")
    .innerJoin("collections", "collections.id", "collectionShares.collectionId")
    .innerJoin("users", "users.id", "collections.ownerId")
    .select(["collections.id", "version", "digest", "users.name as owner", "shows"])
    .where("userId", "=", userId);
  return (id === undefined ? shown : shown.where("collectionId", "=", id)).orderBy("nameKey").limit(limit).execute();
}

export function sharesOf(db: Database, id: string): Promise<{ name: string; shows: Shown }[]> {
  const shares = db.selectFrom("collectionShares").innerJoin("users", "users.id", "collectionShares.userId");
  return shares.select(["name", "shows"]).where("collectionId", "=", id).orderBy("nameKey").execute();
}

/** Shows a collection to a user, or stops showing it if `shows` is null. */
export async function setShare(db: Database, id: string, userId: string, shows: Shown | null): Promise<void> {
  await db.deleteFrom("collectionShares").where("collectionId", "=", id).where("userId", "=", userId).execute();
  if (shows) await db.insertInto("collectionShares").values({ collectionId: id, userId, shows }).execute();
}

/** Stores a part. If it is there already, its version is raised, which saves it from a clean-up that is under way. */
export async function upsertPart(db: Database, part: Tables["collectionParts"]): Promise<void> {
  await db
    .insertInto("collectionParts")
    .values(part)
    .onConflict((on) =>
      on
        .columns(["collectionId", "digest"])
        .doUpdateSet({ version: part.version })
        .where("collectionParts.version", "<", part.version),
    )
    .execute();
}

export async function selectPart(db: Database, id: string, digest: string): Promise<string | undefined> {
  const parts = db.selectFrom("collectionParts").select("content").where("collectionId", "=", id);
  return (await parts.where("digest", "=", digest).executeTakeFirst())?.content;
}

export async function partDigests(db: Database, id: string): Promise<string[]> {
  const parts = await db.selectFrom("collectionParts").select("digest").where("collectionId", "=", id).execute();
  return parts.map(({ digest }) => digest);
}

/** Deletes a part, unless it has been stored for a version after `version`. */
export async function deletePart(db: Database, id: string, digest: string, version: number): Promise<void> {
  const parts = db.deleteFrom("collectionParts").where("collectionId", "=", id);
  await parts.where("digest", "=", digest).where("version", "<=", version).execute();
}

/** The list of parts of each version that is kept, newest first. */
export function selectManifests(db: Database, id: string): Promise<{ version: number; content: string }[]> {
  const versions = db.selectFrom("collectionVersions").select(["version", "content"]);
  return versions.where("collectionId", "=", id).orderBy("version", "desc").execute();
}

/** The ids of a user's decks, with the size of each one's cards. */
export function deckSizes(db: Database, ownerId: string): Promise<{ id: string; bytes: number }[]> {
  const decks = db.selectFrom("decks").select(["id", sql<number>`octet_length(cards)`.as("bytes")]);
  return decks.where("ownerId", "=", ownerId).execute();
}

export function cardsOfDecks(db: Database, ids: readonly string[]): Promise<{ cards: string }[]> {
  return db.selectFrom("decks").select("cards").where("id", "in", ids).execute();
}
