// Commander pods. A match is one game, usually of four players, and nobody has a bye before the playoff.
import { type Rng, shuffle } from "../../cards/random.ts";
import { type Scoring, standings } from "../standings.ts";
import {
  activePlayers,
  advancerOf,
  countMeetings,
  isElimination,
  type Match,
  TOURNAMENT_LIMITS,
  type Tournament,
} from "../tournament.ts";
import { stageOf } from "./cut.ts";
import type { PairingSystem } from "./system.ts";

const POD = 4;
const scoring: Scoring = { win: 5, floorDenominator: 5 };

/** Meeting an opponent again costs more than any gaps in points, and a second short pod lies between the two. */
const COST = { rematch: 1e8, shortPodAgain: 1e5 };

const usualRounds = (players: number): number => (players <= 16 ? 3 : players <= 34 ? 4 : 5);

export const pods: PairingSystem = {
  scoring,
  maxPlayers: TOURNAMENT_LIMITS.players,
  maxMatchSize: POD + 1,
  lives: 1,
  usualRounds,
  isOver(tournament) {
    const stage = stageOf(tournament, usualRounds);
    return stage === "over" || (stage === "playoff" && playoffPlayers(tournament).length < 2);
  },
  pair: (tournament, rng) =>
    stageOf(tournament, usualRounds) === "rounds" ? pairPods(tournament, rng) : pairPlayoff(tournament),
};

/** Fills the pods from the top of the standings, and then swaps players between pods until no swap helps. */
function pairPods(tournament: Tournament, rng: Rng): Match[] {
  const { rounds } = tournament;
  const meetings = countMeetings(rounds);
  const hadShortPod = new Set(rounds.flat().flatMap(({ players }) => (players.length < POD ? players : [])));
  const ranked = standings({ players: shuffle(rng, activePlayers(tournament)), rounds }, scoring);
  const seats = podSizes(ranked.length).flatMap((size, pod) => Array<number>(size).fill(pod));
  const tables = podSizes(ranked.length).map((_, pod) => ranked.filter((_, seat) => seats[seat] === pod));

  function costOf(pod: typeof ranked): number {
    let cost = 0;
    for (const [at, one] of pod.entries()) {
      if (pod.length < POD && hadShortPod.has(one.player)) cost += COST.shortPodAgain;
      for (const other of pod.slice(at + 1))
        cost += meetings(one.player, other.player) * COST.rematch + (one.points - other.points) ** 2;
    }
    return cost;
  }

  function swapIfBetter(one: typeof ranked, other: typeof ranked): boolean {
    const before = costOf(one) + costOf(other);
    for (const [here, leaving] of one.entries()) {
      for (const [there, coming] of other.entries()) {
        if (costOf(one.with(here, coming)) + costOf(other.with(there, leaving)) >= before) continue;
        [one[here], other[there]] = [coming, leaving];
        return true;
      }
    }
    return false;
  }

  for (let hasImproved = true; hasImproved; ) {
    hasImproved = false;
    for (const [at, one] of tables.entries())
      for (const other of tables.slice(at + 1)) if (swapIfBetter(one, other)) hasImproved = true;
  }
  return tables.map((pod) => ({ players: pod.map(({ player }) => player) }));
}

/** As few pods of three as possible, at the bottom. Up to five players make one pod. */
function podSizes(players: number): number[] {
  if (players <= POD + 1) return [players];
  const count = Math.ceil(players / POD);
  return Array.from({ length: count }, (_, pod) => (pod < count - (count * POD - players) ? POD : POD - 1));
}

/** Returns those who are still in the playoff, best seed first. */
function playoffPlayers(tournament: Tournament): string[] {
  const rounds = tournament.rounds.filter((round) => !isElimination(round));
  const ranked = standings({ players: activePlayers(tournament), rounds }, scoring).map(({ player }) => player);
  const advancing = tournament.rounds.findLast(isElimination)?.map(advancerOf);
  return advancing ? ranked.filter((player) => advancing.includes(player)) : ranked.slice(0, tournament.topCut);
}

/** Plays as few pods as will leave four for the final. The best seeds have the byes. */
function pairPlayoff(tournament: Tournament): Match[] {
  const seeds = playoffPlayers(tournament);
  const depth = tournament.rounds.length;
  if (seeds.length <= POD) return [{ players: seeds, bracket: { slot: 0, depth, name: "Final" } }];
  const count = Math.min(Math.ceil((seeds.length - POD) / (POD - 1)), Math.ceil(seeds.length / POD));
  const byes = seeds.splice(0, Math.max(0, POD - count));
  // The seeds are dealt to the pods back and forth, which evens out their strength.
  const podOf = (seed: number): number => Math.min(seed % (2 * count), 2 * count - 1 - (seed % (2 * count)));
  const groups = Array.from({ length: count }, (_, pod) => seeds.filter((_, seed) => podOf(seed) === pod));
  return [...groups, ...byes.map((player) => [player])].map((players, slot) => ({
    players,
    bracket: { slot, depth, name: count > POD ? "Playoff" : "Semi-final" },
  }));
}
