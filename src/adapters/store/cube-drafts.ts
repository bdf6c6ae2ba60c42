// What cubes keep of their finished drafts.
import { isPostgres } from "./engine.ts";
import type { CubeDraftRow, Database } from "./schema.ts";

/** Does nothing, and returns false, if the cube has been deleted. Call it inside a transaction. */
export async function insertCubeDraft(db: Database, row: CubeDraftRow): Promise<boolean> {
  const cube = db.selectFrom("cubes").select("id").where("id", "=", row.cubeId);
  if (!(await (isPostgres(db) ? cube.forKeyShare() : cube).executeTakeFirst())) return false;
  await db.insertInto("cubeDrafts").values(row).execute();
  return true;
}

export async function updateCubeDraft(db: Database, draftId: string, changes: Partial<CubeDraftRow>): Promise<void> {
  await db.updateTable("cubeDrafts").set(changes).where("draftId", "=", draftId).execute();
}

/** With `cubeId`, only a draft of that cube is deleted. Returns whether there was one. */
export async function deleteCubeDraft(db: Database, draftId: string, cubeId?: string): Promise<boolean> {
  const deletion = db.deleteFrom("cubeDrafts").where("draftId", "=", draftId);
  return (
    (await (cubeId ? deletion.where("cubeId", "=", cubeId) : deletion).executeTakeFirstOrThrow()).numDeletedRows > 0n
  );
}

/** Returns how many were deleted. */
export async function deleteOldestCubeDrafts(db: Database, cubeId: string, count: number): Promise<number> {
  const oldest = db.selectFrom("cubeDrafts").select("draftId").where("cubeId", "=", cubeId).orderBy("finishedAt");
  const deletion = db.deleteFrom("cubeDrafts").where("draftId", "in", oldest.limit(count));
  return Number((await deletion.executeTakeFirstOrThrow()).numDeletedRows);
}

/** Lists all of a cube's drafts without their content, newest first. */
export function selectCubeDraftSizes(
  db: Database,
  cubeId: string,
): Promise<Pick<CubeDraftRow, "draftId" | "isOpen" | "bytes">[]> {
  const own = db.selectFrom("cubeDrafts").select(["draftId", "isOpen", "bytes"]).where("cubeId", "=", cubeId);
  return own.orderBy("finishedAt", "desc").orderBy("draftId", "desc").execute();
}

/** Returns those of these drafts whose logs are open, newest first. */
export async function selectOpenCubeDrafts(db: Database, draftIds: readonly string[]): Promise<CubeDraftRow[]> {
  if (draftIds.length === 0) return [];
  const open = db.selectFrom("cubeDrafts").selectAll().where("draftId", "in", draftIds).where("isOpen", "=", 1);
  return open.orderBy("finishedAt", "desc").orderBy("draftId", "desc").execute();
}
