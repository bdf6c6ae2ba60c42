// An event is a tournament as it is hosted: with its people, its clocks and their reports. Each change makes a new one.
import { isFinished } from "../../core/tournament/progress.ts";
import type { Match, Result, Tournament } from "../../core/tournament/tournament.ts";
import { Refusal } from "../refusal.ts";
import { digest } from "../tokens.ts";

export const STATUSES = ["lobby", "running", "finished"] as const;

export interface EventSettings {
  system: string;
  /** Null stands for the usual number of rounds for the players. */
  roundCount: number | null;
  /** 0 for no playoff. */
  topCut: number;
  bestOf: number;
  /** Null turns the clock off. */
  roundMinutes: number | null;
  /** Whether anyone with the link may add their own name. */
  isOpen: boolean;
}

/** Identifies a person by a secret token, by the id of an account or of a Discord user, or by both. */
export interface Identity {
  tokenHash?: string;
  holder?: string;
}

export interface Player {
  id: string;
  name: string;
  /** Absent for a name that the organiser typed, until someone claims it. */
  identity?: Identity;
  /** How many rounds had been paired when the player dropped. */
  droppedAfter?: number;
  team: 1 | 2;
  /** The player's seat in the event's draft. */
  seat?: number;
  /** The holder of the player's entry in the event's league. It outlasts any one entry. */
  entrant?: string;
  deck?: { id: string; name: string };
}

export interface EventMatch extends Match {
  /** No id is used twice, so a late report cannot land on a match that was paired in its place. */
  id: number;
  /** What each player has reported. The match has a result while these agree. */
  reports?: Record<string, Result>;
  /** The organiser entered the result, so players can no longer change it. */
  isSettled?: boolean;
}

export interface Round {
  matches: readonly EventMatch[];
  /** When the round's time is up. Absent while its clock is not running. */
  endsAt?: string;
}

/** The part of an event that is stored as one JSON value. */
export interface EventState {
  organiser: Identity;
  settings: EventSettings;
  draftId?: string;
  leagueId?: string;
  players: readonly Player[];
  rounds: readonly Round[];
  /** The last number that was given to a player or a match. */
  lastId: number;
  /** The usual number of rounds for the players who started, so that late entries do not change it. */
  usualRounds?: number;
  /** The organiser has ended it before its last round. */
  isEnded: boolean;
}

export interface Event extends EventState {
  id: string;
  name: string;
  /** Whose quota it counts against: a user's id, or the hash of a guest's IP address. */
  opener: string;
  version: number;
  createdAt: string;
  updatedAt: string;
}

export interface Visitor {
  /** The ids that the visitor goes by, with an account's first. Empty for a guest. */
  holders: readonly string[];
  token?: string;
}

export interface Role {
  player?: Player;
  isOrganiser: boolean;
}

/** Returns the event as the rules see it, with players as their ids. */
export function tournamentOf({ settings, players, rounds, draftId, usualRounds }: EventState): Tournament {
  const idsOf = (some: readonly Player[]): string[] => some.map(({ id }) => id);
  return {
    system: settings.system,
    players: idsOf(players),
    rounds: rounds.map(({ matches }) => matches),
    dropped: idsOf(players.filter(({ droppedAfter }) => droppedAfter !== undefined)),
    secondTeam: idsOf(players.filter(({ team }) => team === 2)),
    roundCount: settings.roundCount ?? usualRounds,
    topCut: settings.topCut,
    isSeated: draftId !== undefined,
  };
}

export function statusOf(event: EventState): (typeof STATUSES)[number] {
  if (event.rounds.length === 0) return "lobby";
  return event.isEnded || isFinished(tournamentOf(event)) ? "finished" : "running";
}

export function identityOf({ holders, token }: Visitor): Identity {
  return { tokenHash: token && digest(token), holder: holders[0] };
}

/** Finds the visitor's player. A token takes precedence over the account, so that two people can share an account. */
export function roleOf({ organiser, players }: EventState, visitor: Visitor): Role {
  const { tokenHash } = identityOf(visitor);
  const hasToken = (identity?: Identity): boolean => !!tokenHash && identity?.tokenHash === tokenHash;
  const isHolder = (identity?: Identity): boolean => visitor.holders.includes(identity?.holder ?? "");
  return {
    player: players.find(({ identity }) => hasToken(identity)) ?? players.find(({ identity }) => isHolder(identity)),
    isOrganiser: hasToken(organiser) || isHolder(organiser),
  };
}

export function requireOrganiser(event: EventState, visitor: Visitor): void {
  if (!roleOf(event, visitor).isOrganiser)
    throw new Refusal("forbidden", "Only the tournament's organiser may do this.");
}

export function playerWithId({ players }: EventState, id: string): Player {
  const player = players.find((each) => each.id === id);
  if (!player) throw new Refusal("missing", "Player not found");
  return player;
}
