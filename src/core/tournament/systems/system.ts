import type { Rng } from "../../cards/random.ts";
import type { Scoring } from "../standings.ts";
import type { Match, Tournament } from "../tournament.ts";

/** A way of pairing a tournament. Its functions are called only when every match so far has a result. */
export interface PairingSystem {
  scoring: Scoring;
  maxPlayers: number;
  /** How many players a match may have. */
  maxMatchSize: number;
  /** How many lost elimination matches put a player out. */
  lives: number;
  /** For a system that plays a set number of rounds and may then cut to a playoff, the usual number. */
  usualRounds?(players: number): number;
  /** For a system with teams, the players of each. */
  teams?(tournament: Tournament): [string[], string[]];
  isOver(tournament: Tournament): boolean;
  /** Pairs the next round of a tournament that is not over. A player who is in no match sits the round out. */
  pair(tournament: Tournament, rng: Rng): Match[];
}
