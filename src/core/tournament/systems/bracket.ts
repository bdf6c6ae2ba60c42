// Single and double elimination brackets. The first round fixes a bracket's size, and the rest follows from results.
import { advancerOf, type BracketPlace, isElimination, type Match, type Tournament } from "../tournament.ts";

/** The winner or the loser of an earlier slot. */
type Source = { slot: number; side: "winner" | "loser" };

interface Slot extends BracketPlace {
  /** Empty in the first round. */
  sources: Source[];
  /** The second grand final, which is played only if both finalists have then lost once. */
  isReset?: boolean;
}

/** A side is null if nobody will ever come from it, and undefined until that is known. */
type Outcome = Partial<Record<Source["side"], string | null>>;

const ROUND_NAMES: Record<number, string> = { 1: "Final", 2: "Semi-final", 4: "Quarter-final" };

/** Pairs a bracket's first round so that the best seeds meet last. They also get the byes. */
export function openBracket(seeds: readonly string[], lives: number): Match[] {
  let order = [0];
  while (order.length < seeds.length) order = order.flatMap((seed, _, { length }) => [seed, 2 * length - 1 - seed]);
  return firstRound(seeds, order, lives);
}

/** Pairs a full bracket's first round across a draft table, so that neighbours meet last. */
export function openSeatedBracket(seated: readonly string[], lives: number): Match[] {
  let order = [0];
  while (order.length < seated.length) order = [...order.map((seat) => 2 * seat), ...order.map((seat) => 2 * seat + 1)];
  return firstRound(seated, order, lives);
}

function firstRound(players: readonly string[], order: readonly number[], lives: number): Match[] {
  return slotsOf(order.length, lives)
    .slice(0, order.length / 2)
    .map(({ slot, depth, name }) => ({
      players: order.slice(2 * slot, 2 * slot + 2).flatMap((at) => players[at] ?? []),
      bracket: { slot, depth, name },
    }));
}

/** Returns the matches that can be played now. A player whose opponent has dropped goes on without one. */
export function nextBracketRound({ rounds, dropped = [] }: Tournament, lives: number): Match[] {
  const bracketRounds = rounds.filter(isElimination);
  const played = new Map(bracketRounds.flat().map((match) => [match.bracket?.slot, match]));
  const outcomes: Outcome[] = [];
  const ready: Match[] = [];
  const lossesOf = (player: string): number =>
    [...played.values()].filter((match) => match.players.includes(player) && advancerOf(match) !== player).length;

  for (const { sources, isReset, ...bracket } of slotsOf(2 * (bracketRounds[0]?.length ?? 0), lives)) {
    const match = played.get(bracket.slot);
    const arrivals = sources.map(({ slot, side }) => outcomes[slot]?.[side]);
    const players = arrivals.filter(
      (player): player is string => !!player && !dropped.includes(player) && !(isReset && lossesOf(player) >= lives),
    );
    if (match) {
      const winner = advancerOf(match);
      outcomes.push({ winner, loser: match.players.find((player) => player !== winner) ?? null });
    } else if (arrivals.includes(undefined)) {
      outcomes.push({});
    } else if (players.length === 2) {
      ready.push({ players, bracket });
      outcomes.push({});
    } else {
      outcomes.push({ winner: players[0] ?? null, loser: null });
    }
  }
  return ready;
}

/** Lays out a bracket for `size` players, a power of two. Each slot comes after those that feed it. */
function slotsOf(size: number, lives: number): Slot[] {
  const slots: Slot[] = [];
  let depth = 0;
  function addRound(name: string, feeds: Source[][], isReset = false): Source[] {
    depth++;
    return feeds.map((sources) => {
      const slot = slots.length;
      slots.push({ slot, depth, name, sources, isReset });
      return { slot, side: "winner" };
    });
  }
  const inPairs = (sources: Source[]): Source[][] =>
    Array.from({ length: sources.length / 2 }, (_, at) => sources.slice(2 * at, 2 * at + 2));
  const losersOf = (round: Source[]): Source[] => round.map(({ slot }) => ({ slot, side: "loser" }));
  const nameOf = (matches: number): string =>
    lives > 1 ? "Winners' bracket" : (ROUND_NAMES[matches] ?? `Top ${2 * matches}`);

  let winners = addRound(nameOf(size / 2), Array<Source[]>(size / 2).fill([]));
  let losers = losersOf(winners);
  for (let isReversed = true; winners.length > 1; isReversed = !isReversed) {
    winners = addRound(nameOf(winners.length / 2), inPairs(winners));
    if (lives === 1) continue;
    // Those who come down enter from alternate ends, which puts off rematches.
    const falling = isReversed ? losersOf(winners).reverse() : losersOf(winners);
    const survivors = addRound("Losers' bracket", inPairs(losers));
    const feeds = survivors.map((survivor, at) => [falling[at] as Source, survivor]);
    losers = addRound("Losers' bracket", feeds);
  }
  if (lives === 1) return slots;
  const final = addRound("Grand final", [[...winners, ...losers]]);
  addRound("Deciding final", [[...final, ...losersOf(final)]], true);
  return slots;
}
