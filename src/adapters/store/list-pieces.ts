// The pieces of cube lists. A piece is stored once, under the hash of its text, however many cubes and versions use it.
import { isPostgres } from "./engine.ts";
import type { Database, Tables } from "./schema.ts";

export type PieceRow = Tables["listPieces"];

export async function insertPiece(db: Database, piece: PieceRow): Promise<void> {
  await db
    .insertInto("listPieces")
    .values(piece)
    .onConflict((on) => on.doNothing())
    .execute();
}

export async function selectPieces(db: Database, hashes: readonly string[]): Promise<Map<string, string>> {
  const rows = await db.selectFrom("listPieces").select(["hash", "content"]).where("hash", "in", hashes).execute();
  return new Map(rows.map(({ hash, content }) => [hash, content]));
}

/** Returns the size of each of these pieces that is stored. Inside a transaction, they stay stored until it ends. */
export async function storedSizes(db: Database, hashes: readonly string[]): Promise<Map<string, number>> {
  if (hashes.length === 0) return new Map();
  const query = db.selectFrom("listPieces").select(["hash", "bytes"]).where("hash", "in", hashes);
  const rows = await (isPostgres(db) && db.isTransaction ? query.forKeyShare() : query).execute();
  return new Map(rows.map(({ hash, bytes }) => [hash, bytes]));
}

/** Records that a cube uses these pieces, and returns those that it did not use before. */
export async function addCubePieces(db: Database, cubeId: string, hashes: readonly string[]): Promise<string[]> {
  if (hashes.length === 0) return [];
  const added = await db
    .insertInto("cubePieces")
    .values(hashes.map((hash) => ({ cubeId, hash })))
    .onConflict((on) => on.doNothing())
    .returning("hash")
    .execute();
  return added.map(({ hash }) => hash);
}

export async function hashesOfCube(db: Database, cubeId: string): Promise<string[]> {
  const rows = await db.selectFrom("cubePieces").select("hash").where("cubeId", "=", cubeId).execute();
  return rows.map(({ hash }) => hash);
}

export async function pieceBytesOf(db: Database, cubeId: string): Promise<number> {
  const used = db.selectFrom("cubePieces").innerJoin("listPieces", "listPieces.hash", "cubePieces.hash");
  const sum = used.select(({ fn }) => fn.sum("bytes").as("bytes")).where("cubeId", "=", cubeId);
  return Number((await sum.executeTakeFirstOrThrow()).bytes);
}

/** Returns at most `limit` hashes in order, starting at `first`. */
export async function hashesFrom(db: Database, first: string, limit: number): Promise<string[]> {
  const query = db.selectFrom("listPieces").select("hash").where("hash", ">=", first).orderBy("hash").limit(limit);
  return (await query.execute()).map(({ hash }) => hash);
}

/** Deletes those of these pieces that no cube uses. Call it inside a transaction. */
export async function deleteUnusedPieces(db: Database, hashes: readonly string[]): Promise<void> {
  // On PostgreSQL, a piece that a save has locked is about to be used. The lock is taken in a statement of its own, so
  // that the deletion sees every use that was committed before it.
  const stored = db.selectFrom("listPieces").select("hash").where("hash", "in", hashes);
  const free = isPostgres(db) ? (await stored.forUpdate().skipLocked().execute()).map(({ hash }) => hash) : hashes;
  if (free.length === 0) return;
  await db
    .deleteFrom("listPieces")
    .where("hash", "in", free)
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom("cubePieces").select("cubeId").whereRef("cubePieces.hash", "=", "listPieces.hash"))),
    )
    .execute();
}
