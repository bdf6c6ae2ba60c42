// The network that scores a card for a pool. Training runs this same code, and scripts/train-bots/ has its gradients.
import { CURVE, countOf, PAIRS, suits, type Traits } from "../traits.ts";
import { addScaled, dot, softmax } from "./vectors.ts";

/** The width of a feature's row. The first `LINEAR` of the rows' sum are used as they are, and the rest only if positive. */
export const WIDTH = 48;
export const LINEAR = 12;
export const HIDDEN = 16;
export const THEMES = 12;
/**
 * The pool's colours are judged three times: by its sum, by its last few picks, and by its average, which stays
 * undecided for longer. With each pick, the earlier ones fade by these.
 */
export const FADES = [0.98, 0.8, 0.99] as const;
export const AVERAGED_VIEW = 2;
export const THEME_FADE = 0.98;

/** Where each part of a card's vector starts. */
export const PART = {
  quality: 0,
  /** How strongly taking the card ties a drafter to its colours, for each of `FADES`. */
  pull: 1,
  /** The themes that the card wants in a pool, and those that it brings. */
  wants: 4,
  brings: 4 + THEMES,
  hidden: 4 + 2 * THEMES,
} as const;
export const VECTOR = PART.hidden + HIDDEN;
const BASE_PULL = 0.4;

/** The position of each input that says how a card goes with a pool. */
export const INPUT = {
  /** For each of `FADES`, the chance that the deck can use the card, and then the share of its colours that it has. */
  fit: 0,
  overlap: 3,
  logFit: 6,
  fitQuality: 7,
  synergy: 8,
  weakestColor: 9,
  sameCost: 10,
  sameKind: 11,
  playables: 12,
  colorCount: 13,
} as const;
export const INPUTS = 14;
export const LEAST_FIT = 0.03;

/** The sizes of pool at which a new stage of the draft begins. */
const STAGE_STARTS = [0, 1, 2, 3, 5, 8, 11, 15, 20, 28, 36];
export const STAGES = STAGE_STARTS.length;

export interface Network {
  /** `VECTOR` rows of `WIDTH`. */
  encoder: Float32Array;
  /** `HIDDEN` rows of `INPUTS`. */
  inputs: Float32Array;
  /** `STAGES` rows of `HIDDEN`. */
  stages: Float32Array;
  /** For each stage, a weight for each hidden unit and then for each input. */
  outputs: Float32Array;
}
export const OUTPUTS = HIDDEN + INPUTS;

/** A card as the network sees it. */
export interface Profile {
  traits: Traits;
  /** For each of `PAIRS`, 1 if a deck of those colours can use the card, and then for each the share of its colours. */
  pairs: Float32Array;
  vector: Float32Array;
}

/** What the network knows of a pool. */
export interface PoolState {
  size: number;
  stage: number;
  /** For each of `FADES`, the evidence for each of `PAIRS`, and then the same as probabilities. */
  evidence: Float32Array;
  chances: Float32Array;
  themes: Float32Array;
  /** How many spells have each colour. */
  colors: Float32Array;
  /** For each of `PAIRS`, the cards that it can use: at each cost, and then creatures, other spells and lands. */
  counts: Float32Array;
  /** Each row of `counts`, averaged over the pairs by their chances. */
  expected: Float32Array;
  /** How evenly the pool is spread over the colours: -1 for one colour, 0 for three and 1 for all five. */
  colorCount: number;
}

export const PAIR_COUNT = PAIRS.length;
const KIND_ROW = {
  creature: CURVE.length,
  spell: CURVE.length + 1,
  land: CURVE.length + 2,
  unplayable: CURVE.length + 3,
};

export function pairsOf(traits: Traits): Float32Array {
  const { colors, kind } = traits;
  const isUsable = (pair: number): boolean =>
    suits(traits, pair) || (kind === "land" && countOf(colors) < 2 && (colors & pair) === colors);
  const shares = PAIRS.map((pair) => (colors === 0 ? 1 : countOf(colors & pair) / Math.min(3, countOf(colors))));
  return Float32Array.from([...PAIRS.map((pair) => Number(isUsable(pair))), ...shares]);
}

/** Turns the sum of a card's feature rows into its vector. Negative entries of `sum` past `LINEAR` become 0. */
export function encode({ encoder }: Network, sum: Float32Array, vector: Float32Array): void {
  for (let at = LINEAR; at < WIDTH; at++) sum[at] = Math.max(0, sum[at] as number);
  for (let at = 0; at < VECTOR; at++) vector[at] = dot(encoder, at * WIDTH, sum, 0, WIDTH);
}

export function newPoolState(): PoolState {
  return {
    size: 0,
    stage: 0,
    evidence: new Float32Array(FADES.length * PAIR_COUNT),
    chances: new Float32Array(FADES.length * PAIR_COUNT),
    themes: new Float32Array(THEMES),
    colors: new Float32Array(5),
    counts: new Float32Array((KIND_ROW.unplayable + 1) * PAIR_COUNT),
    expected: new Float32Array(KIND_ROW.unplayable + 1),
    colorCount: 0,
  };
}

export function clearPoolState(pool: PoolState): void {
  pool.size = 0;
  for (const sums of [pool.evidence, pool.themes, pool.colors, pool.counts]) sums.fill(0);
}

export function addToPool(pool: PoolState, { traits, pairs, vector }: Profile): void {
  const { evidence, themes, colors, counts } = pool;
  pool.size++;
  for (let view = 0; view < FADES.length; view++) {
    const fade = FADES[view] as number;
    const pull = BASE_PULL + (vector[PART.pull + view] as number);
    for (let pair = 0; pair < PAIR_COUNT; pair++) {
      const at = view * PAIR_COUNT + pair;
      evidence[at] = fade * (evidence[at] as number) + pull * (pairs[pair] as number);
    }
  }
  for (let at = 0; at < THEMES; at++)
    themes[at] = THEME_FADE * (themes[at] as number) + (vector[PART.brings + at] as number);
  addScaled(counts, KIND_ROW[traits.kind] * PAIR_COUNT, pairs, 0, PAIR_COUNT, 1);
  if (traits.kind === "land") return;
  addScaled(counts, traits.cost * PAIR_COUNT, pairs, 0, PAIR_COUNT, 1);
  for (let color = 0; color < colors.length; color++) (colors[color] as number) += (traits.colors >> color) & 1;
}

/** Works out the pool's stage and likely colours. Call it after adding cards and before scoring any. */
export function settle(pool: PoolState): void {
  pool.stage = STAGE_STARTS.findLastIndex((start) => start <= pool.size);
  pool.chances.set(pool.evidence);
  for (let at = AVERAGED_VIEW * PAIR_COUNT; at < pool.chances.length; at++)
    (pool.chances[at] as number) *= averageScale(pool);
  for (let view = 0; view < FADES.length; view++) softmax(pool.chances, view * PAIR_COUNT, PAIR_COUNT);
  for (let row = 0; row < pool.expected.length; row++)
    pool.expected[row] = dot(pool.chances, 0, pool.counts, row * PAIR_COUNT, PAIR_COUNT);
  let sum = 0;
  let squares = 0;
  for (let color = 0; color < pool.colors.length; color++) {
    const count = pool.colors[color] as number;
    sum += count;
    squares += count * count;
  }
  pool.colorCount = sum === 0 ? 0 : ((sum * sum) / squares - 3) / 2;
}

/** The chance that the pool's deck will be able to use a card. */
export function fitOf({ chances }: PoolState, { pairs }: Profile): number {
  return dot(chances, 0, pairs, 0, PAIR_COUNT);
}

/** How many cards of this one's cost the pool's deck is likely to have. */
export function sameCostIn({ expected }: PoolState, { traits }: Profile): number {
  return expected[traits.cost] as number;
}

export function averageScale({ size }: PoolState): number {
  return 4 / (size + 4);
}

export function themeScale({ size }: PoolState): number {
  return 1 / Math.sqrt(size + 4);
}

/** Scores a card in log-odds. The hidden units and then the inputs are left in `units`, which has `OUTPUTS` entries. */
export function score(network: Network, pool: PoolState, card: Profile, units: Float32Array): number {
  const { chances, expected, size, stage } = pool;
  const { pairs, vector, traits } = card;
  const quality = vector[PART.quality] as number;
  const fit = fitOf(pool, card);
  const count = (row: number): number => (expected[row] as number) / (size + 4);
  let weakest = size / 2;
  for (let color = 0; color < pool.colors.length; color++)
    if ((traits.colors >> color) & 1) weakest = Math.min(weakest, pool.colors[color] as number);

  for (let view = 0; view < FADES.length; view++) {
    units[HIDDEN + INPUT.fit + view] = 2 * dot(chances, view * PAIR_COUNT, pairs, 0, PAIR_COUNT) - 1;
    units[HIDDEN + INPUT.overlap + view] = 2 * dot(chances, view * PAIR_COUNT, pairs, PAIR_COUNT, PAIR_COUNT) - 1;
  }
  units[HIDDEN + INPUT.logFit] = Math.log(fit + LEAST_FIT) / 2 + 0.5;
  units[HIDDEN + INPUT.fitQuality] = (fit * quality) / 2;
  units[HIDDEN + INPUT.synergy] = dot(pool.themes, 0, vector, PART.wants, THEMES) * themeScale(pool);
  units[HIDDEN + INPUT.weakestColor] = (4 * weakest) / (size + 2) - 1;
  units[HIDDEN + INPUT.sameCost] = traits.kind === "land" ? 0 : 6 * count(traits.cost) - 0.7;
  units[HIDDEN + INPUT.sameKind] = 4 * count(KIND_ROW[traits.kind]) - 1;
  units[HIDDEN + INPUT.playables] = 4 * (count(KIND_ROW.creature) + count(KIND_ROW.spell)) - 2;
  units[HIDDEN + INPUT.colorCount] = pool.colorCount;
  for (let unit = 0; unit < HIDDEN; unit++) {
    const bias = (vector[PART.hidden + unit] as number) + (network.stages[stage * HIDDEN + unit] as number);
    units[unit] = Math.max(0, bias + dot(network.inputs, unit * INPUTS, units, HIDDEN, INPUTS));
  }
  return quality + dot(network.outputs, stage * OUTPUTS, units, 0, OUTPUTS);
}
