// A tournament is its players and its rounds. Standings and the winner are worked out from them.

export const TOURNAMENT_LIMITS = { players: 256, swissRounds: 15, rounds: 40, everyoneMeetsPlayers: 32 } as const;

export interface Result {
  /** The games that each player won, in the order of the match's `players`. */
  wins: readonly number[];
  /** The games that were drawn. */
  draws?: number;
}

/** Two players, a pod, or one player with a bye. It has no `wins` until its result is known. */
export interface Match extends Partial<Result> {
  players: readonly string[];
  bracket?: BracketPlace;
}

/** Where a match is in an elimination bracket. */
export interface BracketPlace {
  /** Identifies the match within its bracket. */
  slot: number;
  /** A player who goes out at a greater depth finishes higher. */
  depth: number;
  /** Such as "Semi-final". */
  name: string;
}

export type Rounds = readonly (readonly Match[])[];

/** The rounds may also name players who are not in `players`. Their results count for their opponents. */
export interface Results {
  players: readonly string[];
  rounds: Rounds;
}

export interface Tournament extends Results {
  /** The name of a pairing system. */
  system: string;
  /** The players who are left out of further rounds. */
  dropped?: readonly string[];
  /** For Swiss and pods, the number of rounds before the cut. The default suits the number of players. */
  roundCount?: number;
  /** For Swiss and pods, how many players go on to a playoff. */
  topCut?: number;
  /** Whether `players` is the seating order of a draft, so that the first round pairs across the table. */
  isSeated?: boolean;
  /** For team against team, the players of the second team. The default is every other player. */
  secondTeam?: readonly string[];
}

export function activePlayers({ players, dropped = [] }: Pick<Tournament, "players" | "dropped">): string[] {
  return players.filter((player) => !dropped.includes(player));
}

export function isBye({ players }: Match): boolean {
  return players.length === 1;
}

export function isDecided(match: Match): boolean {
  return isBye(match) || match.wins !== undefined;
}

/** Returns the player who won the most games, or undefined for a draw or a match with no result. */
export function winnerOf(match: Match): string | undefined {
  const { players, wins } = match;
  if (isBye(match)) return players[0];
  if (!wins) return undefined;
  const leaders = players.filter((_, at) => (wins[at] ?? 0) === Math.max(...wins));
  return leaders.length === 1 ? leaders[0] : undefined;
}

/** Returns who goes on from an elimination match. A drawn pod goes to its highest seed, who is listed first. */
export function advancerOf(match: Match): string | undefined {
  return isDecided(match) ? (winnerOf(match) ?? match.players[0]) : undefined;
}

export function isElimination(round: readonly Match[]): boolean {
  return round.some(({ bracket }) => bracket);
}

/** Returns a function that says how many times two players have been paired. */
export function countMeetings(rounds: Rounds): (one: string, other: string) => number {
  const opponents = new Map<string, Map<string, number>>();
  for (const { players } of rounds.flat()) {
    for (const one of players) {
      const met = opponents.get(one) ?? new Map<string, number>();
      opponents.set(one, met);
      for (const other of players) if (other !== one) met.set(other, (met.get(other) ?? 0) + 1);
    }
  }
  return (one, other) => opponents.get(one)?.get(other) ?? 0;
}
