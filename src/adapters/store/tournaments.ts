import type { Database, TournamentPlayerRow, TournamentRow } from "./schema.ts";

/** One player's matches in one tournament. */
export interface RecordRow extends Pick<TournamentPlayerRow, "tournamentId" | "wins" | "losses" | "draws"> {
  name: string;
  createdAt: string;
}

export async function insertTournament(db: Database, row: TournamentRow): Promise<boolean> {
  const insert = db.insertInto("tournaments").values(row);
  const { numInsertedOrUpdatedRows } = await insert.onConflict((on) => on.doNothing()).executeTakeFirst();
  return numInsertedOrUpdatedRows === 1n;
}

export function selectTournament(db: Database, id: string): Promise<TournamentRow | undefined> {
  return db.selectFrom("tournaments").selectAll().where("id", "=", id).executeTakeFirst();
}

/** Returns the id of the tournament that was started from a draft or a league. */
export async function tournamentIdOf(db: Database, sourceId: string): Promise<string | undefined> {
  return (await db.selectFrom("tournaments").select("id").where("sourceId", "=", sourceId).executeTakeFirst())?.id;
}

export async function tournamentVersions(db: Database, ids: readonly string[]): Promise<Map<string, number>> {
  const rows = await db.selectFrom("tournaments").select(["id", "version"]).where("id", "in", ids).execute();
  return new Map(rows.map(({ id, version }) => [id, version]));
}

/** Stores the next version of a row. Returns false if the stored row is not the version before it. */
export async function updateTournament(db: Database, row: TournamentRow): Promise<boolean> {
  const { id, ...changes } = row;
  const update = db.updateTable("tournaments").set(changes).where("id", "=", id);
  return (await update.where("version", "=", row.version - 1).executeTakeFirst()).numUpdatedRows === 1n;
}

/** Deletes the rows of the players in `stale`, and inserts `fresh`. Call it inside a transaction. */
export async function replacePlayers(
  db: Database,
  id: string,
  stale: readonly string[],
  fresh: readonly TournamentPlayerRow[],
): Promise<void> {
  if (stale.length > 0)
    await db.deleteFrom("tournamentPlayers").where("tournamentId", "=", id).where("playerId", "in", stale).execute();
  if (fresh.length > 0) await db.insertInto("tournamentPlayers").values(fresh).execute();
}

export async function deleteTournament(db: Database, id: string): Promise<void> {
  await db.deleteFrom("tournaments").where("id", "=", id).execute();
}

export async function countTournaments(db: Database, opener: string): Promise<number> {
  const counting = db.selectFrom("tournaments").select((row) => row.fn.countAll().as("count"));
  return Number((await counting.where("opener", "=", opener).executeTakeFirstOrThrow()).count);
}

/** Returns the ids of the tournaments that any of `holders` organises or plays in, most recently changed first. */
export async function tournamentIdsOf(db: Database, holders: readonly string[]): Promise<string[]> {
  const played = db.selectFrom("tournamentPlayers").select("tournamentId").where("holder", "in", holders);
  const rows = await db
    .selectFrom("tournaments")
    .select("id")
    .where((row) => row.or([row("opener", "in", holders), row("id", "in", played)]))
    .orderBy("updatedAt", "desc")
    .orderBy("id")
    .execute();
  return rows.map(({ id }) => id);
}

export async function insertDraftedDeck(db: Database, deckId: string, draftId: string, seat: number): Promise<void> {
  await db.insertInto("draftedDecks").values({ deckId, draftId, seat }).execute();
}

/** Returns a deck's records, newest first: where a player chose it, and where the seat that it was saved from played. */
export async function recordsOfDeck(db: Database, deckId: string): Promise<RecordRow[]> {
  const drafted = await db.selectFrom("draftedDecks").selectAll().where("deckId", "=", deckId).executeTakeFirst();
  return db
    .selectFrom("tournamentPlayers")
    .innerJoin("tournaments", "id", "tournamentId")
    .select(["tournamentId", "name", "createdAt", "wins", "losses", "draws"])
    .where((row) =>
      row.or([
        row("deckId", "=", deckId),
        ...(drafted ? [row.and({ draftId: drafted.draftId, seat: drafted.seat })] : []),
      ]),
    )
    .orderBy("createdAt", "desc")
    .execute();
}
