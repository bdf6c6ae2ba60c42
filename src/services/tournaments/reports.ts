// Results. One player's report counts at once. If another's differs, the match has no result until they agree or the
// organiser settles it.
import { counted } from "../../core/text/words.ts";
import { advancerOf, isBye, isElimination, type Result, winnerOf } from "../../core/tournament/tournament.ts";
import { invalid, Refusal } from "../refusal.ts";
import { type Event, type EventMatch, requireOrganiser, roleOf, statusOf, type Visitor } from "./event.ts";

/** For this long after the last change to a finished event, its players can still put the last round right. */
const GRACE_MS = 60 * 60_000;

const MAX_DRAWN_GAMES = 9;

export function reportResult(event: Event, visitor: Visitor, matchId: number, report: Result): Event {
  const { match, round } = findMatch(event, matchId);
  const { player } = roleOf(event, visitor);
  if (!player || !match.players.includes(player.id))
    throw new Refusal("forbidden", "Only a match's own players may report it.");
  const result = checked(event, match, report);
  const isClosed = match.isSettled || round < event.rounds.length - 1 || !takesReports(event);
  if (isSame(isClosed ? match : match.reports?.[player.id], result)) return event;
  if (isClosed) throw new Refusal("conflict", "That match is closed. Only the organiser can change its result.");
  const reports = { ...match.reports, [player.id]: result };
  const isAgreed = Object.values(reports).every((other) => isSame(other, result));
  return withMatch(event, round, { ...unplayed(match), reports, ...(isAgreed && result) });
}

/** Whether players may still report the latest round. */
export function takesReports(event: Event): boolean {
  return statusOf(event) === "running" || Date.now() - Date.parse(event.updatedAt) < GRACE_MS;
}

/** Sets the result of any match, or with null clears one of the latest round so that its players can report again. */
export function settleMatch(event: Event, visitor: Visitor, matchId: number, result: Result | null): Event {
  requireOrganiser(event, visitor);
  const { match, round } = findMatch(event, matchId);
  const settled = { ...unplayed(match), ...(result && { ...checked(event, match, result), isSettled: true }) };
  if (round < event.rounds.length - 1) {
    if (!result) throw new Refusal("conflict", "A later round has been paired, so the match needs a result.");
    if (isElimination([match]) && advancerOf(settled) !== advancerOf(match))
      throw new Refusal("conflict", "That changes who went on in the bracket. Undo the later rounds first.");
  }
  return withMatch(event, round, settled);
}

function findMatch({ rounds }: Event, matchId: number): { match: EventMatch; round: number } {
  for (const [round, { matches }] of rounds.entries()) {
    const match = matches.find(({ id }) => id === matchId);
    if (match) return { match, round };
  }
  throw new Refusal("missing", "There is no such match. The round may have been paired again.");
}

function checked({ settings }: Event, match: EventMatch, { wins, draws = 0 }: Result): Required<Result> {
  const refuse = (message: string): Refusal => invalid([{ path: ["wins"], message }]);
  if (isBye(match)) throw new Refusal("conflict", "A bye needs no result.");
  if (wins.length !== match.players.length)
    throw refuse(`Give a number for each of the ${match.players.length} players.`);
  if (draws > MAX_DRAWN_GAMES) throw refuse(`A match may have at most ${MAX_DRAWN_GAMES} drawn games.`);
  const isPod = match.players.length > 2;
  const bestOf = isPod ? 1 : settings.bestOf;
  const needed = Math.ceil(bestOf / 2);
  if (Math.max(...wins) > needed || wins.filter((won) => won === needed).length > 1)
    throw refuse(`The match ends when one player has won ${counted(needed, "game")}.`);
  if (match.bracket && !isPod && !winnerOf({ ...match, wins })) throw refuse("An elimination match cannot be drawn.");
  return { wins, draws };
}

function isSame(one: Partial<Result> | undefined, other: Result): boolean {
  return String(one?.wins) === String(other.wins) && one?.draws === other.draws;
}

function unplayed({ id, players, bracket }: EventMatch): EventMatch {
  return { id, players, bracket };
}

function withMatch(event: Event, at: number, match: EventMatch): Event {
  const rounds = event.rounds.map((round, index) =>
    index === at ? { ...round, matches: round.matches.map((each) => (each.id === match.id ? match : each)) } : round,
  );
  return { ...event, rounds };
}
