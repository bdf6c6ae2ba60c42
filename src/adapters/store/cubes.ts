// A cube's co-owners, and the notes on its versions.
import type { Database } from "./schema.ts";

export async function selectCoOwners(db: Database, cubeId: string): Promise<{ id: string; name: string }[]> {
  const named = db.selectFrom("cubeCoOwners").innerJoin("users", "id", "userId").select(["id", "name"]);
  return named.where("cubeId", "=", cubeId).orderBy("nameKey").execute();
}

export async function insertCoOwner(db: Database, cubeId: string, userId: string): Promise<void> {
  await db
    .insertInto("cubeCoOwners")
    .values({ cubeId, userId })
    .onConflict((on) => on.doNothing())
    .execute();
}

export async function deleteCoOwner(db: Database, cubeId: string, userId: string): Promise<void> {
  await db.deleteFrom("cubeCoOwners").where("cubeId", "=", cubeId).where("userId", "=", userId).execute();
}

/** Lists the ids of the cubes that a user co-owns, most recently changed first. */
export async function listCoOwned(
  db: Database,
  userId: string,
  { limit, offset }: { limit: number; offset: number },
): Promise<{ ids: string[]; total: number }> {
  const mine = db.selectFrom("cubeCoOwners").where("userId", "=", userId);
  const joined = mine.innerJoin("cubes", "id", "cubeId").select("id");
  const rows = await joined.orderBy("updatedAt", "desc").orderBy("id").limit(limit).offset(offset).execute();
  const { count } = await mine.select(({ fn }) => fn.countAll().as("count")).executeTakeFirstOrThrow();
  return { ids: rows.map(({ id }) => id), total: Number(count) };
}

export async function setVersionNote(db: Database, cubeId: string, version: number, note: string): Promise<void> {
  await db
    .updateTable("cubeVersions")
    .set({ note })
    .where("cubeId", "=", cubeId)
    .where("version", "=", version)
    .execute();
}

export async function selectVersionNotes(
  db: Database,
  cubeId: string,
  versions: readonly number[],
): Promise<Map<number, string | null>> {
  if (versions.length === 0) return new Map();
  const query = db.selectFrom("cubeVersions").select(["version", "note"]).where("cubeId", "=", cubeId);
  return new Map((await query.where("version", "in", versions).execute()).map(({ version, note }) => [version, note]));
}
