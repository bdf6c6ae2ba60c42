import { shuffle } from "../../cards/random.ts";
import { DUEL_SCORING } from "../standings.ts";
import { activePlayers, TOURNAMENT_LIMITS } from "../tournament.ts";
import { nextBracketRound, openBracket, openSeatedBracket } from "./bracket.ts";
import type { PairingSystem } from "./system.ts";

export const singleElimination = elimination(1);
export const doubleElimination = elimination(2);

function elimination(lives: number): PairingSystem {
  return {
    scoring: DUEL_SCORING,
    maxPlayers: TOURNAMENT_LIMITS.players,
    maxMatchSize: 2,
    lives,
    isOver: (tournament) =>
      tournament.rounds.length === 0
        ? activePlayers(tournament).length < 2
        : nextBracketRound(tournament, lives).length === 0,
    pair(tournament, rng) {
      if (tournament.rounds.length > 0) return nextBracketRound(tournament, lives);
      const players = activePlayers(tournament);
      const fillsBracket = Number.isInteger(Math.log2(players.length));
      return tournament.isSeated && fillsBracket
        ? openSeatedBracket(players, lives)
        : openBracket(shuffle(rng, players), lives);
    },
  };
}
