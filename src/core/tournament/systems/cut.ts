import { activePlayers, isElimination, type Tournament } from "../tournament.ts";

/** Says what comes next in a tournament that plays a set number of rounds, and may then cut to a playoff. */
export function stageOf(
  tournament: Tournament,
  usualRounds: (players: number) => number,
): "rounds" | "cut" | "playoff" | "over" {
  const { players, rounds, roundCount = usualRounds(players.length), topCut = 0 } = tournament;
  if (rounds.some(isElimination)) return "playoff";
  if (activePlayers(tournament).length < 2) return "over";
  if (rounds.length < roundCount) return "rounds";
  return topCut >= 2 ? "cut" : "over";
}
