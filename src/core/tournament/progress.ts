// Runs a tournament of any pairing system: its next round, its end and its final order.
import { rngFrom, type Seed } from "../cards/random.ts";
import { Failure } from "../text/failure.ts";
import { type Standing, standings, tallyRounds } from "./standings.ts";
import { systemNamed } from "./systems/registry.ts";
import { advancerOf, isDecided, isElimination, type Match, type Tournament } from "./tournament.ts";

export interface TeamScore {
  players: string[];
  /** The matches that the team's players have won. */
  wins: number;
}

/** Whether every match has a result and no round is left to pair. */
export function isFinished(tournament: Tournament): boolean {
  const { rounds, system } = tournament;
  return rounds.length > 0 && rounds.flat().every(isDecided) && systemNamed(system).isOver(tournament);
}

/** Pairs the next round, or returns no matches if the tournament is over. Throws if a result is missing. */
export function nextRound(tournament: Tournament, { seed = 0 }: { seed?: Seed } = {}): Match[] {
  const open = tournament.rounds.findIndex((round) => !round.every(isDecided));
  if (open >= 0) throw new Failure(`Round ${open + 1} has a match with no result.`);
  const system = systemNamed(tournament.system);
  return system.isOver(tournament) ? [] : system.pair(tournament, rngFrom(seed));
}

/**
 * Ranks the players by how far they got in the bracket, if there is one, and then by their standings. A playoff after
 * a cut changes the order, but adds no points.
 */
export function ranking(tournament: Tournament): Standing[] {
  const { players, rounds, dropped = [] } = tournament;
  const { scoring, lives } = systemNamed(tournament.system);
  const beforeCut = rounds.filter((round) => !isElimination(round));
  const rows = standings({ players, rounds: beforeCut.length > 0 ? beforeCut : rounds }, scoring);

  const runs = new Map<string, { losses: number; depth: number }>();
  for (const match of rounds.filter(isElimination).flat()) {
    for (const player of match.players) {
      const hasLost = isDecided(match) && advancerOf(match) !== player;
      const losses = (runs.get(player)?.losses ?? 0) + Number(hasLost);
      runs.set(player, { losses, depth: 2 * (match.bracket?.depth ?? 0) + Number(!hasLost) });
    }
  }
  const livesOf = ({ player }: Standing): number =>
    dropped.includes(player) ? 0 : lives - (runs.get(player)?.losses ?? lives);
  const depthOf = ({ player }: Standing): number => runs.get(player)?.depth ?? 0;
  return rows.sort((a, b) => livesOf(b) - livesOf(a) || depthOf(b) - depthOf(a));
}

/** Returns the two teams' scores, or none if the system has no teams. */
export function teamScores(tournament: Tournament): TeamScore[] {
  const tallyOf = tallyRounds(tournament.rounds);
  return (systemNamed(tournament.system).teams?.(tournament) ?? []).map((players) => ({
    players,
    wins: players.reduce((sum, player) => sum + tallyOf(player).wins - tallyOf(player).byes, 0),
  }));
}

/** Returns who leads: one player, one team, or all the players who tie on every tiebreaker. */
export function leaders(tournament: Tournament): string[] {
  const teams = teamScores(tournament);
  const most = Math.max(...teams.map(({ wins }) => wins));
  if (teams.length > 0) return teams.flatMap(({ players, wins }) => (wins === most ? players : []));
  const [first, ...others] = ranking(tournament);
  if (!first) return [];
  const isTied = (row: Standing): boolean =>
    (["points", "omw", "gw", "ogw"] as const).every((figure) => row[figure] === first[figure]);
  return [first, ...(tournament.rounds.some(isElimination) ? [] : others.filter(isTied))].map(({ player }) => player);
}
