// The two systems in which every possible match is played: round robin, and team against team.
import { cheapestPairs } from "../matching.ts";
import { DUEL_SCORING } from "../standings.ts";
import { activePlayers, countMeetings, TOURNAMENT_LIMITS, type Tournament } from "../tournament.ts";
import type { PairingSystem } from "./system.ts";

/** Every match of a tournament, in rounds. A pair that lacks a player stands for sitting out. */
type Schedule = (string | undefined)[][][];

export const roundRobin = scheduled(circleSchedule);
export const teamAgainstTeam: PairingSystem = { ...scheduled(teamSchedule), teams: teamsOf };

/** Follows a schedule as closely as drops, late entries and pairings made by hand allow. */
function scheduled(scheduleOf: (tournament: Tournament) => Schedule): PairingSystem {
  function unplayed(tournament: Tournament): string[][][] {
    const active = new Set<string | undefined>(activePlayers(tournament));
    const meetings = countMeetings(tournament.rounds);
    const isDue = (pair: (string | undefined)[]): pair is [string, string] =>
      pair.every((player) => active.has(player)) && meetings(...(pair as [string, string])) === 0;
    return scheduleOf(tournament).map((round) => round.filter(isDue));
  }
  return {
    scoring: DUEL_SCORING,
    maxPlayers: TOURNAMENT_LIMITS.everyoneMeetsPlayers,
    maxMatchSize: 2,
    lives: 1,
    isOver: (tournament) => unplayed(tournament).flat().length === 0,
    pair(tournament) {
      const [fullest = [], ...others] = unplayed(tournament).sort((a, b) => b.length - a.length);
      const free = activePlayers(tournament).filter((player) => !fullest.flat().includes(player));
      const isDue = countMeetings([others.flat().map((players) => ({ players }))]);
      const extra = cheapestPairs(free, (one, other) => (isDue(one, other) ? 0 : undefined));
      return [...fullest, ...extra].map((players) => ({ players }));
    },
  };
}

/** The circle method: one player stays put while the others move round. The first round pairs across the table. */
function circleSchedule({ players }: Tournament): Schedule {
  const half = Math.ceil(players.length / 2);
  const farSide = Array.from({ length: half }, (_, at) => players[half + at]).reverse();
  const [fixed, ...moving] = [...players.slice(0, half), ...farSide];
  return moving.map((_, turn) => {
    const circle = [fixed, ...moving.slice(turn), ...moving.slice(0, turn)];
    return circle.slice(0, half).map((player, at) => [player, circle.at(-1 - at)]);
  });
}

/** Teams sit alternately, so starting half a team along pairs each player with the one opposite. */
function teamSchedule(tournament: Tournament): Schedule {
  const [first, second] = teamsOf(tournament);
  const size = Math.max(first.length, second.length);
  return Array.from({ length: size }, (_, turn) =>
    first.map((player, at) => [player, second[(at + Math.floor(size / 2) + turn) % size]]),
  );
}

function teamsOf({ players, secondTeam = players.filter((_, at) => at % 2 === 1) }: Tournament): [string[], string[]] {
  return [players.filter((each) => !secondTeam.includes(each)), players.filter((each) => secondTeam.includes(each))];
}
