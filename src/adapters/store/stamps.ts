// Stamps, and the key that signs them.
import type { Database, StampRow } from "./schema.ts";

const SUMMARY = [
  "id",
  "holder",
  "player",
  "leagueId",
  "name",
  "approved",
  "mainCents",
  "sideboardCents",
  "hash",
  "rulesDigest",
  "stampedAt",
] as const;

const STAMPS_A_BATCH = 16;

export type StampSummaryRow = Omit<StampRow, "document">;

export async function selectSigningKey(db: Database): Promise<string | undefined> {
  const row = await db.selectFrom("signingKeys").selectAll().where("purpose", "=", "stamps").executeTakeFirst();
  return row?.privateKey;
}

/** Stores the signing key, unless there is one already. */
export async function insertSigningKeyIfAbsent(db: Database, privateKey: string): Promise<void> {
  const insert = db.insertInto("signingKeys").values({ purpose: "stamps", privateKey });
  await insert.onConflict((on) => on.doNothing()).execute();
}

export async function insertStamp(db: Database, row: StampRow): Promise<void> {
  await db.insertInto("stamps").values(row).execute();
}

export function selectStamp(db: Database, id: string): Promise<StampRow | undefined> {
  return db.selectFrom("stamps").selectAll().where("id", "=", id).executeTakeFirst();
}

/** Lists a holder's stamps, newest first. */
export function stampsOfHolder(
  db: Database,
  holder: string,
  { limit, offset }: { limit: number; offset: number },
): Promise<(StampSummaryRow & { leagueName: string | null })[]> {
  return db
    .selectFrom("stamps")
    .select(SUMMARY)
    .select((row) =>
      row.selectFrom("leagues").select("leagues.name").whereRef("leagues.id", "=", "leagueId").as("leagueName"),
    )
    .where("holder", "=", holder)
    .orderBy("stampedAt", "desc")
    .orderBy("id", "desc")
    .limit(limit)
    .offset(offset)
    .execute();
}

/** Lists a league's stamps, oldest first. */
export function stampsOfLeague(db: Database, leagueId: string): Promise<StampSummaryRow[]> {
  return db
    .selectFrom("stamps")
    .select(SUMMARY)
    .where("leagueId", "=", leagueId)
    .orderBy("stampedAt")
    .orderBy("id")
    .execute();
}

export async function markHiddenEntry(db: Database, leagueId: string): Promise<void> {
  await db.updateTable("leagues").set({ tookHiddenEntries: 1 }).where("id", "=", leagueId).execute();
}

export async function deleteStamps(db: Database, column: "id" | "leagueId" | "holder", value: string): Promise<void> {
  await db.deleteFrom("stamps").where(column, "=", value).execute();
}

/**
 * Deletes a few of a league's or a holder's stamps, or with "detach" only takes them out of their league. Either is slow
 * for many large stamps at once. Returns whether any may be left.
 */
export async function clearStampBatch(
  db: Database,
  column: "leagueId" | "holder",
  value: string,
  action: "delete" | "detach",
): Promise<boolean> {
  const rows = await db.selectFrom("stamps").select("id").where(column, "=", value).limit(STAMPS_A_BATCH).execute();
  const ids = rows.map(({ id }) => id);
  if (ids.length === 0) return false;
  if (action === "delete") await db.deleteFrom("stamps").where("id", "in", ids).execute();
  else await db.updateTable("stamps").set({ leagueId: null }).where("id", "in", ids).execute();
  return ids.length === STAMPS_A_BATCH;
}

export async function countStamps(db: Database, holder: string): Promise<number> {
  const counting = db.selectFrom("stamps").select((row) => row.fn.countAll().as("count"));
  return Number((await counting.where("holder", "=", holder).executeTakeFirstOrThrow()).count);
}
