// How much a drafter wants each card of a pack, given its pool.

import { COLORS } from "../../cards/card.ts";
import type { CubeCard } from "../../cube/cube.ts";
import { blankCard } from "../../cube/list/blank-card.ts";
import type { CardProfile, Model } from "./model/model.ts";
import {
  addToPool,
  clearPoolState,
  fitOf,
  newPoolState,
  OUTPUTS,
  type PoolState,
  sameCostIn,
  score,
  settle,
} from "./model/network.ts";
import { CURVE } from "./traits.ts";

/** A drafter looks at this many of its latest picks, so that a pick takes no longer when the pool is huge. */
export const REMEMBERED_PICKS = 45;

/** The number of picks after which a drafter is fully committed to its colours. */
const SETTLED_AT = 16;
/** The rating points that a card then gains from being in those colours, and from filling a gap in the curve. */
const COLOR_BONUS = 3;
const CURVE_BONUS = 0.4;
/** The share of the colour bonus that a land gets. */
const LAND_SHARE = 0.6;
export const LOG_ODDS_A_POINT = 1.4;

/** The network's scores mean something only beside each other, so they are measured from a plain card in each colour. */
export const YARDSTICKS = COLORS.map(
  (color): CubeCard =>
    Object.assign(blankCard("custom", "Yardstick", "", ""), {
      manaCost: `{2}{${color}}`,
      manaValue: 3,
      colors: [color],
      type: "Creature",
      power: "3",
      toughness: "3",
      rarity: "uncommon" as const,
      edhrecRank: 20_000,
    }),
);
export const YARDSTICK_RATING = 1.6;

/** Cards count as a cube's if this many of them come from at least `CUBE_SETS` sets. A block has fewer. */
const SAMPLE = 15;
const CUBE_SETS = 7;

/** The last pool that was scored for. If the next one starts with the same cards, only its new cards are read. */
interface Memory {
  model?: Model;
  isCube?: boolean;
  cards: CubeCard[];
  state: PoolState;
}

export function newMemory(): Memory {
  return { model: undefined, isCube: undefined, cards: [], state: newPoolState() };
}

/** What a bot keeps for one seat. */
export interface Drafter {
  /** In rating points, how much the seat favours each set of colours, by its bit mask. */
  tastes: readonly number[];
  memory: Memory;
}

const IMPARTIAL: Drafter = { tastes: [], memory: newMemory() };
const units = new Float32Array(OUTPUTS);

/** Scores each card of `pack` in rating points, to which a card in the pool's colours adds up to `bonusAt`. */
export function scoresOf(
  model: Model,
  pack: readonly CubeCard[],
  wholePool: readonly CubeCard[],
  { tastes, memory } = IMPARTIAL,
): number[] {
  const pool = wholePool.slice(-REMEMBERED_PICKS);
  const isCube = isFromCube(pool.length < SAMPLE ? pool.concat(pack.slice(0, SAMPLE)) : pool);
  const state = stateOf(model, pool, isCube, memory);

  const yardstick = YARDSTICKS.map((card) => model.profileOf(card, isCube)).reduce((best, each) =>
    fitOf(state, each) > fitOf(state, best) ? each : best,
  );
  const zero = YARDSTICK_RATING + bonusAt(pool) - score(model.network, state, yardstick, units) / LOG_ODDS_A_POINT;
  return pack.map((card) => {
    const profile = model.profileOf(card, isCube);
    const taste = tastes[profile.traits.colors] ?? 0;
    if (profile.isRated) return taste + ratedScore(state, profile, fitOf(state, yardstick));
    return taste + zero + score(model.network, state, profile, units) / LOG_ODDS_A_POINT;
  });
}

function stateOf(model: Model, pool: CubeCard[], isCube: boolean, memory: Memory): PoolState {
  const { state, cards } = memory;
  const isContinued =
    memory.model === model && memory.isCube === isCube && cards.every((card, at) => card === pool[at]);
  if (!isContinued) clearPoolState(state);
  for (let at = state.size; at < pool.length; at++) addToPool(state, model.profileOf(pool[at] as CubeCard, isCube));
  settle(state);
  memory.model = model;
  memory.isCube = isCube;
  memory.cards = pool;
  return state;
}

/** The colour bonus that a card in the drafter's colours has now. */
export function bonusAt({ length }: { length: number }): number {
  return Math.min(1, length / SETTLED_AT) * COLOR_BONUS;
}

/** Tells a cube's cards from a set's. Rarity says much about a card in a set, and little in a cube. */
export function isFromCube(cards: readonly CubeCard[]): boolean {
  const size = Math.min(SAMPLE, cards.length);
  const enough = Math.min(CUBE_SETS, Math.max(2, size * 0.75));
  const sets: string[] = [];
  for (let at = 0; at < size && sets.length < enough; at++) {
    const { set } = cards[at] as CubeCard;
    if (!sets.includes(set)) sets.push(set);
  }
  return sets.length >= enough;
}

function ratedScore(pool: PoolState, card: CardProfile, bestFit: number): number {
  const { rating, kind, cost } = card.traits;
  if (kind === "unplayable") return rating / 2;
  const bonus = bonusAt({ length: pool.size });
  const fit = Math.min(1, fitOf(pool, card) / bestFit);
  if (kind === "land") return rating + bonus * fit * LAND_SHARE;
  const gap = Math.max(-1, 1 - sameCostIn(pool, card) / (CURVE[cost] as number));
  return rating + bonus * (fit + (gap * CURVE_BONUS) / COLOR_BONUS);
}
