// What cubes keep of their finished drafts.
import type { Database } from "./schema.ts";

/** Returns how many were deleted. */
export async function deleteOldestCubeDrafts(db: Database, cubeId: string, count: number): Promise<number> {
  const oldest = db.selectFrom("cubeDrafts").select("draftId").where("cubeId", "=", cubeId).orderBy("finishedAt");
  const { numDeletedRows } = await db
    .deleteFrom("cubeDrafts")
    .where("draftId", "in", oldest.limit(count))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
