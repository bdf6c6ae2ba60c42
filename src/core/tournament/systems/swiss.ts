import { type Rng, randomBelow, rngFrom, type Seed, shuffle } from "../../cards/random.ts";
import { cheapestPairs } from "../matching.ts";
import { DUEL_SCORING, standings, tallyRounds } from "../standings.ts";
import {
  activePlayers,
  countMeetings,
  isElimination,
  type Match,
  TOURNAMENT_LIMITS,
  type Tournament,
} from "../tournament.ts";
import { nextBracketRound, openBracket } from "./bracket.ts";
import { stageOf } from "./cut.ts";
import type { PairingSystem } from "./system.ts";

type Field = Pick<Tournament, "players" | "rounds" | "dropped" | "isSeated">;

const usualRounds = (players: number): number => Math.max(1, Math.ceil(Math.log2(players)));

export const swiss: PairingSystem = {
  scoring: DUEL_SCORING,
  maxPlayers: TOURNAMENT_LIMITS.players,
  maxMatchSize: 2,
  lives: 1,
  usualRounds,
  isOver(tournament) {
    const stage = stageOf(tournament, usualRounds);
    return stage === "over" || (stage === "playoff" && nextBracketRound(tournament, 1).length === 0);
  },
  pair(tournament, rng) {
    if (tournament.rounds.some(isElimination)) return nextBracketRound(tournament, 1);
    if (stageOf(tournament, usualRounds) === "rounds") return pairSwiss(tournament, rng);
    const ranked = standings({ ...tournament, players: activePlayers(tournament) }).map(({ player }) => player);
    return openBracket(ranked.slice(0, tournament.topCut), 1);
  },
};

/**
 * Pairs the next Swiss round for all of `players` who are not `dropped`. The leaders' match comes first, and a bye
 * last. In order of importance, it avoids rematches, avoids a second bye, gives the bye to a player with few points,
 * and keeps the sum of the squared gaps in points as small as it can.
 */
export function pairRound(field: Field, { seed = 0 }: { seed?: Seed } = {}): Match[] {
  return pairSwiss(field, rngFrom(seed));
}

function pairSwiss(field: Field, rng: Rng): Match[] {
  const players = [...new Set(activePlayers(field))];
  if (field.isSeated && field.rounds.length === 0) return pairAcrossTable(players, rng);
  const tallyOf = tallyRounds(field.rounds);
  const meetings = countMeetings(field.rounds);
  const entrants = shuffle(rng, players).map((player) => ({ player, ...tallyOf(player) }));

  // Each unit of cost is greater than all that the lesser concerns can add up to in one round.
  const pairs = Math.ceil(players.length / 2);
  const mostPoints = Math.max(0, ...entrants.map(({ points }) => points));
  const gapCost = pairs * field.rounds.length + 1;
  const byePointCost = gapCost * (pairs * mostPoints ** 2 + 1);
  const secondByeCost = byePointCost * (mostPoints + 1);
  const rematchCost = 2 * secondByeCost;

  // The bye is one more opponent, at the end of the list.
  const matched = cheapestPairs(players.length % 2 === 0 ? entrants : [...entrants, undefined], (one, other) => {
    if (!one) return undefined;
    if (!other) return (one.byes > 0 ? secondByeCost : 0) + one.points * byePointCost + one.byes;
    const met = meetings(one.player, other.player);
    return (met > 0 ? rematchCost : 0) + (one.points - other.points) ** 2 * gapCost + met;
  });
  const pointsIn = ([one, other]: (typeof matched)[number]): number => (one && other ? one.points + other.points : -1);
  return matched
    .sort((a, b) => pointsIn(b) - pointsIn(a))
    .map((pair) => ({ players: pair.flatMap((entrant) => (entrant ? [entrant.player] : [])) }));
}

/** Pairs each seat with the one opposite. At an odd table, a random player has the bye. */
function pairAcrossTable(seated: string[], rng: Rng): Match[] {
  const bye = seated.length % 2 === 1 ? seated.splice(randomBelow(rng, seated.length), 1) : [];
  const half = seated.length / 2;
  const matches = seated.slice(0, half).map((player, seat) => ({ players: [player, seated[seat + half] as string] }));
  return bye.length > 0 ? [...matches, { players: bye }] : matches;
}
