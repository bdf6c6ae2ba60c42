// What the organiser does to an event's settings and rounds. Each function returns the event's next state.
import { counted, quoted } from "../../core/text/words.ts";
import { nextRound } from "../../core/tournament/progress.ts";
import { systemNamed } from "../../core/tournament/systems/registry.ts";
import { isBye, isDecided, isElimination, type Match, TOURNAMENT_LIMITS } from "../../core/tournament/tournament.ts";
import type { ServiceContext } from "../context.ts";
import { invalid, Refusal } from "../refusal.ts";
import { newToken } from "../tokens.ts";
import {
  type Event,
  type EventMatch,
  type EventSettings,
  playerWithId,
  type Round,
  requireOrganiser,
  tournamentOf,
  type Visitor,
} from "./event.ts";
import { hasResults, withLeagueEntrants } from "./players.ts";

type Context = Pick<ServiceContext, "db" | "runJob">;

export interface EventEdit extends Partial<EventSettings> {
  name?: string;
  ended?: boolean;
}

export interface RoundEdit {
  /** Sets the round's clock. Null stops it. */
  minutesLeft?: number | null;
  /** The whole round, as each match's players. */
  pairings?: string[][];
}

/** Another pairing system pairs the first round again, which is possible until a result is in. */
export async function editEvent(context: Context, event: Event, visitor: Visitor, edit: EventEdit): Promise<Event> {
  requireOrganiser(event, visitor);
  const { name = event.name, ended: isEnded = event.isEnded, ...changes } = edit;
  const { rounds, players } = event;
  const edited = { ...event, name, isEnded, settings: { ...event.settings, ...changes } };
  const { system, topCut, roundCount } = edited.settings;
  if (isEnded && rounds.length === 0) throw new Refusal("conflict", "The tournament has not started.");
  if (system === event.settings.system) {
    const isSameCut = topCut === event.settings.topCut && roundCount === event.settings.roundCount;
    if (isSameCut || !rounds.some(({ matches }) => isElimination(matches))) return edited;
    throw new Refusal("conflict", "The playoff has begun. Undo its rounds to change the rounds or the cut.");
  }
  if (hasResults(event))
    throw new Refusal("conflict", "Results are in, so the kind of tournament can no longer change.");
  const { maxPlayers } = systemNamed(system);
  if (players.length > maxPlayers)
    throw new Refusal("conflict", `A tournament of that kind may have at most ${maxPlayers} players.`);
  if (rounds.length === 0) return edited;
  return withNextRound(context, { ...edited, rounds: [], isEnded: false }, rounds[0]?.endsAt !== undefined);
}

/** Pairs round `number`. Asking again for a round that has been paired changes nothing. */
export async function pairNextRound(context: Context, event: Event, visitor: Visitor, number?: number): Promise<Event> {
  requireOrganiser(event, visitor);
  const next = event.rounds.length + 1;
  if (number !== undefined && number < next) return event;
  if (number !== undefined && number > next) throw new Refusal("conflict", `The next round is round ${next}.`);
  return withNextRound(context, await withLeagueEntrants(context.db, event), true);
}

export async function withNextRound({ runJob }: Context, event: Event, startsClock: boolean): Promise<Event> {
  const { rounds, players, settings } = event;
  const open = rounds.at(-1)?.matches.filter((match) => !isDecided(match)).length;
  if (open)
    throw new Refusal("conflict", `Round ${rounds.length} has ${counted(open, "match", "matches")} with no result.`);
  if (rounds.length >= TOURNAMENT_LIMITS.rounds)
    throw new Refusal("conflict", `A tournament may have at most ${TOURNAMENT_LIMITS.rounds} rounds.`);
  const active = players.filter(({ droppedAfter }) => droppedAfter === undefined).length;
  const usualRounds = rounds.length === 0 ? systemNamed(settings.system).usualRounds?.(active) : event.usualRounds;
  const tournament = tournamentOf({ ...event, usualRounds });
  const matches = event.isEnded ? [] : await runJob(nextRound, tournament, { seed: newToken("seed") });
  if (matches.length === 0) {
    const why = rounds.length > 0 ? "The tournament is over." : "It takes at least two players who can meet to start.";
    throw new Refusal("conflict", why);
  }
  const round = {
    matches: numbered(event, matches),
    endsAt: startsClock ? inMinutes(settings.roundMinutes) : undefined,
  };
  return { ...event, usualRounds, lastId: event.lastId + matches.length, rounds: [...rounds, round] };
}

export function editRound(event: Event, visitor: Visitor, number: number, { minutesLeft, pairings }: RoundEdit): Event {
  const round = { ...latestRound(event, visitor, number) };
  if (minutesLeft !== undefined) round.endsAt = inMinutes(minutesLeft);
  if (pairings) round.matches = pairByHand(event, round.matches, pairings);
  return { ...event, lastId: event.lastId + (pairings?.length ?? 0), rounds: event.rounds.with(-1, round) };
}

/** Takes back the latest round, with its results. */
export function undoRound(event: Event, visitor: Visitor, number: number): Event {
  latestRound(event, visitor, number);
  const players = event.players.map((player) =>
    player.droppedAfter === number ? { ...player, droppedAfter: number - 1 } : player,
  );
  return { ...event, players, isEnded: false, rounds: event.rounds.slice(0, -1) };
}

function latestRound(event: Event, visitor: Visitor, number: number): Round {
  requireOrganiser(event, visitor);
  const round = event.rounds[number - 1];
  if (!round) throw new Refusal("missing", "Round not found");
  if (number < event.rounds.length) throw new Refusal("conflict", "Only the latest round can be changed or undone.");
  return round;
}

/** A match whose players stay together keeps its id and its result. In a bracket, players can only change places. */
function pairByHand(event: Event, before: readonly EventMatch[], pairings: readonly string[][]): EventMatch[] {
  const refuse = (message: string): Refusal => invalid([{ path: ["pairings"], message }]);
  const keyOf = (players: readonly string[]): string => players.toSorted().join();
  const nameOf = (id: string): string => quoted(playerWithId(event, id).name);
  const { maxMatchSize } = systemNamed(event.settings.system);
  const unpaired = new Set(event.players.map(({ id }) => id));
  for (const id of pairings.flat()) if (!unpaired.delete(id)) throw refuse(`${nameOf(id)} is in two places.`);
  if (pairings.some(({ length }) => length > maxMatchSize))
    throw refuse(`A match has at most ${maxMatchSize} players.`);
  if (isElimination(before)) {
    const isSameShape =
      String(pairings.map(({ length }) => length)) === String(before.map(({ players }) => players.length));
    if (!isSameShape || keyOf(pairings.flat()) !== keyOf(before.flatMap(({ players }) => players)))
      throw refuse("In a bracket, the round's players can only change places with each other.");
  }
  const kept = new Set(pairings.map(keyOf));
  const lost = before.find(
    (match) => !isBye(match) && (match.wins ?? match.reports) && !kept.has(keyOf(match.players)),
  );
  if (lost)
    throw new Refusal("conflict", `The match of ${nameOf(lost.players[0] ?? "")} has a result. Clear it first.`);
  const old = new Map(before.map((match) => [keyOf(match.players), match]));
  const matches = numbered(
    event,
    pairings.map((players) => ({ players })),
  );
  return matches.map((match, at) => ({ ...(old.get(keyOf(match.players)) ?? match), bracket: before[at]?.bracket }));
}

function numbered({ lastId }: Event, matches: readonly Match[]): EventMatch[] {
  return matches.map((match, at) => ({ ...match, id: lastId + at + 1 }));
}

function inMinutes(minutes: number | null): string | undefined {
  return minutes === null ? undefined : new Date(Date.now() + minutes * 60_000).toISOString();
}
