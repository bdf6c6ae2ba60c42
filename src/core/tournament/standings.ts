// Match points and tiebreakers, as in Appendix C of the Magic Tournament Rules.
import { compareFractions, type Fraction, fraction, mean, toNumber } from "./fraction.ts";
import { isBye, isDecided, type Results, type Rounds, winnerOf } from "./tournament.ts";

export interface Scoring {
  /** The points for winning a match or a game. A draw gives 1. */
  win: number;
  /** No percentage counts as less than one over this. */
  floorDenominator: number;
}

export const DUEL_SCORING: Scoring = { win: 3, floorDenominator: 3 };

/** A player's matches and games. A bye counts as a match won by two games to none. */
export interface Tally {
  wins: number;
  losses: number;
  draws: number;
  byes: number;
  points: number;
  games: number;
  gamePoints: number;
  /** An opponent who was met twice is listed twice. */
  opponents: string[];
}

export interface Standing extends Tally {
  player: string;
  /** The match-win percentage, from 0 to 1. It breaks no ties, but makes up the opponents' `omw`. */
  mw: number;
  /** The mean of the opponents' `mw`. */
  omw: number;
  /** The game-win percentage. */
  gw: number;
  /** The mean of the opponents' `gw`. */
  ogw: number;
}

/** Ranks the players by match points, OMW%, GW% and OGW%. Players who tie on all four keep their order. */
export function standings({ players, rounds }: Results, scoring: Scoring = DUEL_SCORING): Standing[] {
  const tallyOf = tallyRounds(rounds, scoring);
  const floor = fraction(1, scoring.floorDenominator);
  function share(points: number, played: number): Fraction {
    const exact = fraction(points, scoring.win * played);
    return played > 0 && compareFractions(exact, floor) > 0 ? exact : floor;
  }
  const matchShare = ({ points, wins, losses, draws }: Tally): Fraction => share(points, wins + losses + draws);
  const gameShare = ({ gamePoints, games }: Tally): Fraction => share(gamePoints, games);

  return players
    .map((player) => {
      const tally = tallyOf(player);
      const opponents = tally.opponents.map(tallyOf);
      const meanOf = (shareOf: typeof gameShare): Fraction => (opponents[0] ? mean(opponents.map(shareOf)) : floor);
      return { player, tally, omw: meanOf(matchShare), gw: gameShare(tally), ogw: meanOf(gameShare) };
    })
    .sort(
      (a, b) =>
        b.tally.points - a.tally.points ||
        compareFractions(b.omw, a.omw) ||
        compareFractions(b.gw, a.gw) ||
        compareFractions(b.ogw, a.ogw),
    )
    .map(({ player, tally, omw, gw, ogw }) => ({
      player,
      ...tally,
      mw: toNumber(matchShare(tally)),
      omw: toNumber(omw),
      gw: toNumber(gw),
      ogw: toNumber(ogw),
    }));
}

/** Adds up the matches that have a result, and returns a function that gives a player's tally. */
export function tallyRounds(rounds: Rounds, { win }: Scoring = DUEL_SCORING): (player: string) => Tally {
  const tallies = new Map<string, Tally>();
  function tallyOf(player: string): Tally {
    const tally = tallies.get(player) ?? emptyTally();
    tallies.set(player, tally);
    return tally;
  }
  for (const match of rounds.flat().filter(isDecided)) {
    const { players, wins = [2], draws = 0 } = match;
    const winner = winnerOf(match);
    for (const [at, player] of players.entries()) {
      const tally = tallyOf(player);
      tally[winner === undefined ? "draws" : winner === player ? "wins" : "losses"]++;
      tally.points = win * tally.wins + tally.draws;
      tally.byes += Number(isBye(match));
      tally.games += wins.reduce((sum, won) => sum + won, draws);
      tally.gamePoints += win * (wins[at] ?? 0) + draws;
      tally.opponents.push(...players.filter((other) => other !== player));
    }
  }
  return tallyOf;
}

function emptyTally(): Tally {
  return { wins: 0, losses: 0, draws: 0, byes: 0, points: 0, games: 0, gamePoints: 0, opponents: [] };
}
