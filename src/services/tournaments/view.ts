// What a visitor is sent of an event. Anyone with its id sees all but how its people are identified.
import type { Database } from "../../adapters/store/schema.ts";
import { stampsOfLeague } from "../../adapters/store/stamps.ts";
import { tournamentIdsOf } from "../../adapters/store/tournaments.ts";
import { leaders, ranking, type TeamScore, teamScores } from "../../core/tournament/progress.ts";
import type { Scoring, Standing } from "../../core/tournament/standings.ts";
import { systemNamed } from "../../core/tournament/systems/registry.ts";
import { isBye, isDecided, type Result } from "../../core/tournament/tournament.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import {
  type Event,
  type EventMatch,
  type EventSettings,
  playerWithId,
  roleOf,
  statusOf,
  tournamentOf,
  type Visitor,
} from "./event.ts";
import { takesEntries } from "./players.ts";
import { takesReports } from "./reports.ts";
import { loadEvent } from "./storage.ts";

export interface ShownMatch {
  id: number;
  /** Null for a bye. */
  table: number | null;
  players: readonly string[];
  stage: string | null;
  result: Required<Result> | null;
  reports: (Required<Result> & { player: string })[];
  isDisputed: boolean;
  isSettled: boolean;
}

interface ShownPlayer {
  id: string;
  name: string;
  claimed: boolean;
  dropped: boolean;
  team: 1 | 2;
  seat: number | null;
  stampId: string | null;
  deck: { id: string; name: string } | null;
}

interface Heading extends Pick<Event, "id" | "name" | "version" | "createdAt" | "updatedAt"> {
  status: ReturnType<typeof statusOf>;
  you: { player: string | null; isOrganiser: boolean };
}

export interface ShownEvent extends Heading {
  settings: EventSettings;
  draftId: string | null;
  leagueId: string | null;
  plannedRounds: number | null;
  isEnded: boolean;
  takesEntries: boolean;
  takesReports: boolean;
  scoring: Scoring;
  players: ShownPlayer[];
  rounds: { endsAt: string | null; matches: ShownMatch[] }[];
  standings: Standing[];
  teams: TeamScore[];
  winners: string[];
  now: string;
}

export interface EventSummary extends Heading {
  system: string;
  playerCount: number;
  round: number;
  /** The names of the winners, once it is finished. */
  winners: string[];
  /** The visitor's place and matches. */
  record: { place: number; wins: number; losses: number; draws: number } | null;
  /** The visitor's match, while it has no result. */
  match: { table: number; opponents: string[]; endsAt: string | null } | null;
  /** What the organiser has to do. */
  task: "settle" | "pair" | null;
}

export async function showEvent(db: Database, event: Event, visitor: Visitor): Promise<ShownEvent> {
  const { settings, players, rounds, draftId = null, leagueId = null } = event;
  const tournament = tournamentOf(event);
  const { scoring, usualRounds } = systemNamed(settings.system);
  const heading = headingOf(event, visitor);
  const stamps = new Map((leagueId ? await stampsOfLeague(db, leagueId) : []).map(({ holder, id }) => [holder, id]));
  return {
    ...heading,
    settings,
    draftId,
    leagueId,
    plannedRounds: usualRounds ? (tournament.roundCount ?? usualRounds(players.length)) : null,
    isEnded: event.isEnded,
    takesEntries: takesEntries(event),
    takesReports: takesReports(event),
    scoring,
    players: players.map(({ id, name, identity, droppedAfter, team, seat = null, entrant = "", deck = null }) => ({
      id,
      name,
      claimed: identity !== undefined,
      dropped: droppedAfter !== undefined,
      team,
      seat,
      stampId: stamps.get(entrant) ?? null,
      deck,
    })),
    rounds: rounds.map(({ endsAt = null, matches }) => ({ endsAt, matches: showMatches(matches) })),
    standings: ranking(tournament),
    teams: teamScores(tournament),
    winners: heading.status === "finished" ? leaders(tournament) : [],
    now: new Date().toISOString(),
  };
}

export function summarise(event: Event, visitor: Visitor): EventSummary {
  const heading = headingOf(event, visitor);
  const { status, you } = heading;
  const tournament = tournamentOf(event);
  const namesOf = (ids: readonly string[]): string[] => ids.map((id) => playerWithId(event, id).name);
  const rows = you.player && status !== "lobby" ? ranking(tournament) : [];
  const place = rows.findIndex(({ player }) => player === you.player);
  const row = rows[place];
  const { matches = [], endsAt = null } = (status === "running" && event.rounds.at(-1)) || {};
  const open = showMatches(matches).filter(({ table, result }) => table !== null && !result);
  const own = open.find(({ players }) => players.includes(you.player ?? ""));
  const task = open.some(({ isDisputed }) => isDisputed) ? "settle" : open.length === 0 ? "pair" : null;
  return {
    ...heading,
    system: event.settings.system,
    playerCount: event.players.length,
    round: event.rounds.length,
    winners: status === "finished" ? namesOf(leaders(tournament)) : [],
    record: row ? { place: place + 1, wins: row.wins, losses: row.losses, draws: row.draws } : null,
    match: own
      ? { table: own.table ?? 0, opponents: namesOf(own.players.filter((id) => id !== you.player)), endsAt }
      : null,
    task: you.isOrganiser && status !== "finished" ? task : null,
  };
}

/** Lists the events that the visitor organises or plays in, most recently changed first. */
export async function listEvents(
  db: Database,
  visitor: Visitor,
  { limit, offset }: { limit: number; offset: number },
): Promise<{ items: EventSummary[]; total: number }> {
  const ids = await tournamentIdsOf(db, visitor.holders);
  const turnTimer = newTurnTimer();
  const items: EventSummary[] = [];
  for (const id of ids.slice(offset, offset + limit)) {
    items.push(summarise(await loadEvent(db, id), visitor));
    await turnTimer.pause();
  }
  return { items, total: ids.length };
}

function headingOf(event: Event, visitor: Visitor): Heading {
  const { id, name, version, createdAt, updatedAt } = event;
  const { player, isOrganiser } = roleOf(event, visitor);
  return {
    id,
    name,
    version,
    createdAt,
    updatedAt,
    status: statusOf(event),
    you: { player: player?.id ?? null, isOrganiser },
  };
}

function showMatches(matches: readonly EventMatch[]): ShownMatch[] {
  let table = 0;
  return matches.map((match) => {
    const { id, players, bracket, wins, draws = 0, reports = {}, isSettled = false } = match;
    return {
      id,
      table: isBye(match) ? null : ++table,
      players,
      stage: bracket?.name ?? null,
      result: wins ? { wins, draws } : null,
      reports: Object.entries(reports).map(([player, { wins, draws = 0 }]) => ({ player, wins, draws })),
      isDisputed: !isDecided(match) && match.reports !== undefined,
      isSettled,
    };
  });
}
