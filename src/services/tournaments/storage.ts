// Loads and stores events. A change is worked out outside any transaction, and committed only if the row has not
// changed since, so any number of processes can serve one event.
import { transact } from "../../adapters/store/engine.ts";
import type { Database, TournamentPlayerRow, TournamentRow } from "../../adapters/store/schema.ts";
import {
  deleteTournament,
  insertTournament,
  replacePlayers,
  selectTournament,
  updateTournament,
} from "../../adapters/store/tournaments.ts";
import { tallyRounds } from "../../core/tournament/standings.ts";
import { keepResults } from "../cubes/drafts.ts";
import { GUEST_DAYS } from "../drafts/storage.ts";
import { newQueues } from "../event-loop/gates.ts";
import { isId, notFound } from "../ownership/ownership.ts";
import { type Event, type EventState, type Identity, requireOrganiser, statusOf, type Visitor } from "./event.ts";

/** Changes to one event take turns within a process, so that reports which arrive together need no retries. */
const changing = newQueues();

export async function loadEvent(db: Database, id: string): Promise<Event> {
  const row = isId(id) ? await selectTournament(db, id) : undefined;
  if (!row) throw notFound({ noun: "Tournament" });
  const { name, opener, version, createdAt, updatedAt, state } = row;
  return { ...(JSON.parse(state) as EventState), id, name, opener, version, createdAt, updatedAt };
}

/** Returns false if the event's draft or league has a tournament already. Call it inside a transaction. */
export async function storeNewEvent(db: Database, event: Event): Promise<boolean> {
  if (!(await insertTournament(db, rowOf(event)))) return false;
  await replacePlayers(db, event.id, [], playerRowsOf(event));
  return true;
}

/** Commits a change. `change` returns the same object if nothing changes, and is called again after a conflict. */
export function changeEvent(
  db: Database,
  id: string,
  change: (event: Event) => Event | Promise<Event>,
): Promise<Event> {
  return changing(id, () => commitChange(db, id, change));
}

async function commitChange(...[db, id, change]: Parameters<typeof changeEvent>): Promise<Event> {
  for (;;) {
    const before = await loadEvent(db, id);
    const changed = await change(before);
    if (changed === before) return before;
    const after = { ...changed, version: before.version + 1, updatedAt: new Date().toISOString() };
    const [row, oldPlayers, newPlayers] = [rowOf(after), playerRowsOf(before), playerRowsOf(after)];
    const stale = without(oldPlayers, newPlayers).map(({ playerId }) => playerId);
    const isStored = await transact(db, async (db) => {
      if (!(await updateTournament(db, row))) return false;
      await replacePlayers(db, id, stale, without(newPlayers, oldPlayers));
      if (after.draftId) await keepResults(db, after.draftId, newPlayers);
      return true;
    });
    if (isStored) return after;
  }
}

export async function removeEvent(db: Database, id: string, visitor: Visitor): Promise<void> {
  const event = await loadEvent(db, id);
  requireOrganiser(event, visitor);
  await transact(db, async (db) => {
    await deleteTournament(db, id);
    if (event.draftId) await keepResults(db, event.draftId, []);
  });
}

/** Deletes an event that the account organised. In another's event, the account's player stays, as a guest. */
export async function withdrawFromEvent(db: Database, id: string, userId: string): Promise<void> {
  if ((await loadEvent(db, id)).opener === userId) return deleteTournament(db, id);
  const asGuest = (identity?: Identity): Identity => ({ tokenHash: identity?.tokenHash });
  // This may run inside a transaction, where waiting for a turn could wait for ever.
  await commitChange(db, id, (event) => ({
    ...event,
    players: event.players.map((player) =>
      player.identity?.holder === userId
        ? { ...player, identity: asGuest(player.identity), entrant: undefined, deck: undefined }
        : player,
    ),
  }));
}

function rowOf(event: Event): TournamentRow {
  const { id, name, opener, version, createdAt, updatedAt, ...state } = event;
  const isKept = state.organiser.holder || state.players.some(({ identity }) => identity?.holder);
  return {
    id,
    name,
    opener,
    version,
    createdAt,
    updatedAt,
    status: statusOf(event),
    sourceId: state.draftId ?? state.leagueId ?? null,
    expiresAt: isKept ? null : new Date(Date.parse(updatedAt) + GUEST_DAYS * 86_400_000).toISOString(),
    state: JSON.stringify(state),
  };
}

function playerRowsOf({ id, draftId, players, rounds }: Event): TournamentPlayerRow[] {
  const tallyOf = tallyRounds(rounds.map(({ matches }) => matches));
  return players.map(({ id: playerId, identity, seat, deck }) => {
    const { wins, byes, losses, draws } = tallyOf(playerId);
    return {
      tournamentId: id,
      playerId,
      holder: identity?.holder ?? null,
      draftId: seat === undefined ? null : (draftId ?? null),
      seat: seat ?? null,
      deckId: deck?.id ?? null,
      wins: wins - byes,
      losses,
      draws,
    };
  });
}

function without<Row>(rows: readonly Row[], others: readonly Row[]): Row[] {
  const known = new Set(others.map((row) => JSON.stringify(row)));
  return rows.filter((row) => !known.has(JSON.stringify(row)));
}
