// Opens a tournament from a finished draft, from a league, or from typed names.
import { selectDraft } from "../../adapters/store/drafts.ts";
import { transact } from "../../adapters/store/engine.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { countTournaments, tournamentIdOf } from "../../adapters/store/tournaments.ts";
import { systemNamed } from "../../core/tournament/systems/registry.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import { missingTable } from "../drafts/storage.ts";
import { requireHost, type TableState } from "../drafts/table.ts";
import { LEAGUES } from "../leagues/leagues.ts";
import { isId, viewOwned } from "../ownership/ownership.ts";
import { invalid, Refusal } from "../refusal.ts";
import { digest, newToken } from "../tokens.ts";
import type { Event, EventSettings } from "./event.ts";
import { withLeagueEntrants, withNewPlayer } from "./players.ts";
import { withNextRound } from "./rounds.ts";
import { loadEvent, storeNewEvent } from "./storage.ts";

/** This applies to each account, and to all the guests at one IP address together. */
const MAX_TOURNAMENTS = 500;
const MINUTES = { round: 50, pod: 80, leagueRound: 7 * 24 * 60 };

export interface Opening extends Partial<EventSettings> {
  name?: string;
  draftId?: string;
  leagueId?: string;
  players?: readonly string[];
  /** Pairs the first round at once. After a draft its clock waits, because decks are still being built. */
  start?: boolean;
}

interface Opener {
  user?: User;
  /** The organiser's token. For a draft, it is the host's. */
  token: string;
  address: string;
  /** Whether sign-up is open. If it is closed, guests may not open tournaments either. */
  isSignUpOpen: boolean;
}

/** A draft or a league has one tournament, so opening it again gives the same one. */
export async function openEvent(
  context: Pick<ServiceContext, "db" | "runJob">,
  opener: Opener,
  { name, draftId, leagueId, players = [], start, ...chosen }: Opening,
): Promise<Event> {
  const { db } = context;
  const { user, token, address } = opener;
  if (draftId !== undefined && leagueId !== undefined)
    throw invalid([{ path: [], message: "Give draftId or leagueId, not both." }], "body");
  if (!user && !opener.isSignUpOpen)
    throw new Refusal("unauthenticated", "Sign in to open a tournament. Guests can only join one here.");
  const { system = "swiss" } = chosen;
  const sourceId = draftId ?? leagueId;
  const roundMinutes = leagueId
    ? MINUTES.leagueRound
    : systemNamed(system).maxMatchSize > 2
      ? MINUTES.pod
      : MINUTES.round;
  const now = new Date().toISOString();
  let event: Event = {
    id: newToken("tn"),
    name: "Game night",
    opener: user?.id ?? digest(address),
    version: 1,
    createdAt: now,
    updatedAt: now,
    organiser: { tokenHash: digest(token), holder: user?.id },
    settings: { system, roundCount: null, topCut: 0, bestOf: 3, roundMinutes, isOpen: !sourceId, ...chosen },
    players: [],
    rounds: [],
    lastId: 0,
    isEnded: false,
  };
  if (draftId !== undefined) event = await fromDraft(db, event, opener, draftId);
  if (leagueId !== undefined) event = await fromLeague(db, event, opener, leagueId);
  event = players.reduce((event, name) => withNewPlayer(event, { name }), { ...event, name: name ?? event.name });
  const opened = start ? await withNextRound(context, event, draftId === undefined) : event;

  return transact(db, async (db) => {
    if (!(await storeNewEvent(db, opened))) return loadEvent(db, (await tournamentIdOf(db, sourceId ?? "")) ?? "");
    if ((await countTournaments(db, opened.opener)) <= MAX_TOURNAMENTS) return opened;
    const who = user ? "An account" : "Guests at one address";
    throw new Refusal("conflict", `${who} may keep at most ${MAX_TOURNAMENTS} tournaments. Delete one first.`);
  });
}

/** The people at the table become the players, in their seats' order, and their seat tokens go on working. */
async function fromDraft(db: Database, event: Event, { user, token }: Opener, draftId: string): Promise<Event> {
  const row = isId(draftId) ? await selectDraft(db, draftId, false) : undefined;
  if (!row) throw missingTable();
  const table = JSON.parse(row.state) as TableState;
  requireHost(table, user && table.host.userId === user.id ? { user } : { token });
  if (row.status !== "finished") throw new Refusal("conflict", "The draft is not over yet.");
  return table.players.reduce<Event>(
    (event, { name, identity }, seat) =>
      identity
        ? withNewPlayer(event, { name, seat, identity: { tokenHash: identity.tokenHash, holder: identity.userId } })
        : event,
    { ...event, name: row.name, draftId, organiser: { ...event.organiser, tokenHash: table.host.tokenHash } },
  );
}

async function fromLeague(db: Database, event: Event, { user }: Opener, leagueId: string): Promise<Event> {
  const { name, ownerId } = await viewOwned(db, LEAGUES, user, leagueId);
  if (ownerId !== user?.id) throw new Refusal("forbidden", "Only the league's organiser may start its rounds.");
  return withLeagueEntrants(db, { ...event, name, leagueId });
}
