// Turns a cube's tally into figures that say how sure they are, and ranks by what is sure.
import { compareText } from "../../text/order.ts";
import type { MatchRecord } from "./summary.ts";
import { type CardTally, type Matches, newCardTally, type Tally } from "./tally.ts";

/** A figure from fewer drafts ranks below all the others, and is no ground for a cut. */
export const ENOUGH_DRAFTS = 3;
const CUTS_LISTED = 20;
/** How many standard errors make a 95% interval. */
const Z = 1.96;

/** A figure, its 95% interval, and the number of drafts behind it. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
  drafts: number;
}

interface CardFigures extends MatchRecord, Pick<CardTally, "seen" | "picked" | "wheeled" | "pooled" | "played"> {
  name: string;
  inCube: boolean;
  /** Picked, of the times seen. */
  pickRate: Estimate | null;
  averagePick: Estimate | null;
  /** Played, of the pools that had it. */
  playRate: Estimate | null;
  /** Matches won, with a draw as half a win. */
  winRate: Estimate | null;
}

interface PairFigures extends MatchRecord {
  colors: string;
  decks: number;
  /** Of all the decks. */
  share: Estimate | null;
  winRate: Estimate | null;
}

export const CUT_REASONS = ["pickRate", "playRate", "winRate"] as const;

export interface CubeFigures {
  drafts: number;
  cards: CardFigures[];
  pairs: PairFigures[];
  /** Cards of the cube whose whole interval lies below the cube's average, in each figure of `reasons`. */
  cuts: { name: string; reasons: (typeof CUT_REASONS)[number][] }[];
}

/** Wilson's score interval, which stays sensible for few trials and for rates near 0 or 1. */
function rateOf(hits: number, trials: number, drafts: number): Estimate | null {
  if (trials === 0) return null;
  const value = hits / trials;
  const middle = (hits + Z ** 2 / 2) / (trials + Z ** 2);
  const margin = (Z * Math.sqrt(hits * (1 - value) + Z ** 2 / 4)) / (trials + Z ** 2);
  return { value, low: Math.max(0, middle - margin), high: Math.min(1, middle + margin), drafts };
}

function winRateOf({ wins, losses, draws, drafts }: Matches): Estimate | null {
  return rateOf(wins + draws / 2, wins + losses + draws, drafts);
}

/** A card's own few picks may happen to agree, so its spread is blended with one pick's worth of the whole cube's. */
function averagePickOf({ picked, pickSum, pickSquares, pickedIn }: CardTally, cubeVariance: number): Estimate | null {
  if (picked === 0) return null;
  const value = pickSum / picked;
  const margin = (Z * Math.sqrt(Math.max(0, pickSquares - pickSum * value) + cubeVariance)) / picked;
  return { value, low: Math.max(1, value - margin), high: value + margin, drafts: pickedIn };
}

/** Orders the best first, by the cautious end of each interval. For a pick's number, lower is better. */
export function compareEstimates(a: Estimate | null, b: Estimate | null, best: "high" | "low" = "high"): number {
  if (!a || !b) return Number(!a) - Number(!b);
  const byDrafts = Math.min(b.drafts, ENOUGH_DRAFTS) - Math.min(a.drafts, ENOUGH_DRAFTS);
  return byDrafts || (best === "high" ? b.low - a.low : a.high - b.high);
}

/** `inCube` has the names of the cards that the cube deals now. */
export function figuresOf(tally: Tally, inCube: ReadonlySet<string>): CubeFigures {
  const sum = (count: (card: CardTally) => number): number =>
    [...tally.cards.values()].reduce((total, card) => total + count(card), 0);
  const picked = sum((card) => card.picked);
  const variance = sum((card) => card.pickSquares) / picked - (sum((card) => card.pickSum) / picked) ** 2;
  const cards = [...new Set([...tally.cards.keys(), ...inCube])].map((name): CardFigures => {
    const card = tally.cards.get(name) ?? newCardTally();
    const { seen, picked, wheeled, pooled, played } = card;
    const { wins, losses, draws } = card.matches;
    return {
      name,
      inCube: inCube.has(name),
      ...{ seen, picked, wheeled, pooled, played, wins, losses, draws },
      pickRate: rateOf(picked, seen, card.seenIn),
      averagePick: averagePickOf(card, Math.max(0, variance)),
      playRate: rateOf(played, pooled, card.pooledIn),
      winRate: winRateOf(card.matches),
    };
  });
  cards.sort(
    (a, b) =>
      compareEstimates(a.winRate, b.winRate) || compareEstimates(a.pickRate, b.pickRate) || compareText(a.name, b.name),
  );

  const pairs = [...tally.pairs].map(([colors, { decks, drafts, matches }]): PairFigures => {
    const { wins, losses, draws } = matches;
    return {
      colors,
      decks,
      wins,
      losses,
      draws,
      share: rateOf(decks, tally.decks, drafts),
      winRate: winRateOf(matches),
    };
  });
  pairs.sort((a, b) => compareEstimates(a.winRate, b.winRate) || b.decks - a.decks || compareText(a.colors, b.colors));

  const averages = {
    pickRate: picked / sum((card) => card.seen),
    playRate: sum((card) => card.played) / sum((card) => card.pooled),
    winRate:
      sum(({ matches }) => matches.wins + matches.draws / 2) /
      sum(({ matches }) => matches.wins + matches.losses + matches.draws),
  };
  const cuts = cards
    .filter((card) => card.inCube)
    .map((card) => {
      const gapIn = (reason: (typeof CUT_REASONS)[number]): number => {
        const figure = card[reason];
        return figure && figure.drafts >= ENOUGH_DRAFTS ? Math.max(0, 1 - figure.high / averages[reason]) : 0;
      };
      const reasons = CUT_REASONS.filter((reason) => gapIn(reason) > 0);
      return { name: card.name, reasons, gap: reasons.reduce((total, reason) => total + gapIn(reason), 0) };
    })
    .filter(({ gap }) => gap > 0)
    .sort((a, b) => b.gap - a.gap || compareText(a.name, b.name))
    .slice(0, CUTS_LISTED)
    .map(({ name, reasons }) => ({ name, reasons }));
  return { drafts: tally.drafts, cards, pairs, cuts };
}
