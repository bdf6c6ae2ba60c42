import { sql } from "kysely";
import { isPostgres } from "./engine.ts";
import { restoreId } from "./restore-id.ts";
import type { Database, DraftRow } from "./schema.ts";

const SUMMARY = ["id", "name", "status", "createdAt", "updatedAt", "state"] as const;

const IDS_PER_QUERY = 1_000;
const recordBytes = sql<number>`octet_length(content)`;

export type DraftSummary = Pick<DraftRow, (typeof SUMMARY)[number]>;

/** Inserts a draft table and its cube. Call it inside a transaction. */
export async function insertDraft(db: Database, row: DraftRow, cube: string): Promise<void> {
  await db.insertInto("drafts").values(row).execute();
  await db.insertInto("draftCubes").values({ draftId: row.id, cube }).execute();
}

/** Selects a draft table's row. With `lock`, no other transaction can change the row until the current one ends. */
export function selectDraft(
  db: Database,
  id: string,
  lock: boolean,
): Promise<(DraftRow & { restoreId: number }) | undefined> {
  const query = db.selectFrom("drafts").selectAll().select(restoreId.as("restoreId")).where("id", "=", id);
  return (lock && isPostgres(db) ? query.forUpdate() : query).executeTakeFirst();
}

export async function selectDraftCube(db: Database, id: string): Promise<string | undefined> {
  return (await db.selectFrom("draftCubes").select("cube").where("draftId", "=", id).executeTakeFirst())?.cube;
}

/** Returns the current version of each draft table that exists, by id. */
export async function selectVersions(
  db: Database,
  ids: readonly string[],
): Promise<Map<string, { version: number; restoreId: number }>> {
  const versions = new Map<string, { version: number; restoreId: number }>();
  const query = db.selectFrom("drafts").select(["id", "version", restoreId.as("restoreId")]);
  for (let at = 0; at < ids.length; at += IDS_PER_QUERY) {
    const rows = await query.where("id", "in", ids.slice(at, at + IDS_PER_QUERY)).execute();
    for (const { id, ...version } of rows) versions.set(id, version);
  }
  return versions;
}

export async function logBytesOf(db: Database, id: string): Promise<number> {
  const query = db.selectFrom("draftRecords").where("draftId", "=", id);
  const { bytes } = await query.select(({ fn }) => fn.sum(recordBytes).as("bytes")).executeTakeFirstOrThrow();
  return Number(bytes);
}

/** Returns the size of each record that `selectRecords` would return. */
export function selectRecordSizes(
  db: Database,
  id: string,
  after: number,
  last: number,
): Promise<{ version: number; bytes: number }[]> {
  return db
    .selectFrom("draftRecords")
    .select(["version", recordBytes.as("bytes")])
    .where("draftId", "=", id)
    .where("version", ">", after)
    .where("version", "<=", last)
    .orderBy("version")
    .execute();
}

/** Returns the records after version `after`, up to and including version `last`. */
export async function selectRecords(db: Database, id: string, after: number, last: number): Promise<string[]> {
  const rows = await db
    .selectFrom("draftRecords")
    .select("content")
    .where("draftId", "=", id)
    .where("version", ">", after)
    .where("version", "<=", last)
    .orderBy("version")
    .execute();
  return rows.map(({ content }) => content);
}

/** Call this inside the transaction that locked the row. */
export async function updateDraft(db: Database, { id, ...changes }: Partial<DraftRow> & { id: string }): Promise<void> {
  await db.updateTable("drafts").set(changes).where("id", "=", id).execute();
}

export async function insertRecord(db: Database, draftId: string, version: number, content: string): Promise<void> {
  await db.insertInto("draftRecords").values({ draftId, version, content }).execute();
}

export async function setMembers(db: Database, draftId: string, userIds: readonly string[]): Promise<void> {
  await db.deleteFrom("draftMembers").where("draftId", "=", draftId).execute();
  if (userIds.length === 0) return;
  const accounts = db.selectFrom("users").where("id", "in", userIds);
  await db
    .insertInto("draftMembers")
    .columns(["userId", "draftId"])
    .expression(accounts.select((row) => ["id", row.cast(row.val(draftId), "text").as("draftId")]))
    .execute();
}

export async function deleteDraft(db: Database, id: string): Promise<void> {
  await db.deleteFrom("drafts").where("id", "=", id).execute();
}

/** Returns the ids of the draft tables where a pick timer has run out, or whose bots have stalled. */
export async function selectDue(db: Database, now: string): Promise<string[]> {
  return (await db.selectFrom("drafts").select("id").where("dueAt", "<=", now).execute()).map(({ id }) => id);
}

export async function usageOf(db: Database, opener: string): Promise<{ tables: number; bytes: number }> {
  const rows = await db.selectFrom("drafts").select("cubeBytes").where("opener", "=", opener).execute();
  return { tables: rows.length, bytes: rows.reduce((sum, { cubeBytes }) => sum + cubeBytes, 0) };
}

/** Returns the ids of the draft tables that a user hosts or sits at. */
export async function draftIdsOf(db: Database, userId: string): Promise<string[]> {
  const rows = await db.selectFrom("draftMembers").select("draftId").where("userId", "=", userId).execute();
  return rows.map(({ draftId }) => draftId);
}

/** Lists a user's draft tables, most recently changed first. */
export async function listDraftsOf(
  db: Database,
  userId: string,
  { limit, offset }: { limit: number; offset: number },
): Promise<{ items: DraftSummary[]; total: number }> {
  const mine = db.selectFrom("draftMembers").where("userId", "=", userId);
  const joined = mine.innerJoin("drafts", "id", "draftId").select(SUMMARY);
  const items = await joined.orderBy("updatedAt", "desc").orderBy("id").limit(limit).offset(offset).execute();
  const { count } = await mine.select((row) => row.fn.countAll().as("count")).executeTakeFirstOrThrow();
  return { items, total: Number(count) };
}
