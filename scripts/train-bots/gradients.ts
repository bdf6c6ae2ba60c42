// Backpropagation through the network, for the picks of one seat. The loss is the cross-entropy of each pick.
import {
  AVERAGED_VIEW,
  addToPool,
  averageScale,
  clearPoolState,
  FADES,
  HIDDEN,
  INPUT,
  INPUTS,
  LEAST_FIT,
  type Network,
  newPoolState,
  OUTPUTS,
  PAIR_COUNT,
  PART,
  type Profile,
  score,
  settle,
  THEME_FADE,
  THEMES,
  themeScale,
} from "../../src/core/draft/bots/model/network.ts";
import { addScaled, dot, softmax } from "../../src/core/draft/bots/model/vectors.ts";

export interface TrainedCard extends Profile {
  /** The gradient of the loss with respect to `vector`. */
  gradient: Float32Array;
}

const MAX_PACK = 20;
const MAX_PICKS = 64;
/** A card whose gradient is smaller than this is skipped, which saves about a third of the time. */
const NEGLIGIBLE = 0.004;
const EVIDENCE = FADES.length * PAIR_COUNT;
/** The gradient with respect to a pool's state: its evidence, and then its themes. */
const STATE = EVIDENCE + THEMES;

const pool = newPoolState();
const packUnits = Array.from({ length: MAX_PACK }, () => new Float32Array(OUTPUTS));
const odds = new Float32Array(MAX_PACK);
const byInput = new Float32Array(INPUTS);
const byChance = new Float32Array(EVIDENCE);
const byState = new Float32Array(MAX_PICKS * STATE);

/**
 * Adds a seat's gradients to `gradients` and to its cards. Scores are multiplied by `sharpness`, since some drafters
 * stray less often from their favourite card than others.
 */
export function addGradients(
  network: Network,
  gradients: Network,
  cards: readonly TrainedCard[],
  seat: Uint16Array,
  sharpness: number,
): void {
  const picked: TrainedCard[] = [];
  clearPoolState(pool);
  byState.fill(0);
  for (let start = 1; start < seat.length; start += (seat[start - 1] as number) + 1) {
    const size = seat[start - 1] as number;
    const cardAt = (at: number): TrainedCard => cards[seat[start + at] as number] as TrainedCard;
    settle(pool);
    for (let at = 0; at < size; at++)
      odds[at] = sharpness * score(network, pool, cardAt(at), packUnits[at] as Float32Array);
    softmax(odds, 0, size);
    byChance.fill(0);
    for (let at = 0; at < size; at++) {
      const slope = (odds[at] as number) - (at === 0 ? 1 : 0);
      if (Math.abs(slope) > NEGLIGIBLE)
        throughScore(network, gradients, cardAt(at), packUnits[at] as Float32Array, slope);
    }
    throughChances();
    addToPool(pool, cardAt(0));
    picked.push(cardAt(0));
  }
  throughPool(picked);
}

function throughScore(
  network: Network,
  gradients: Network,
  card: TrainedCard,
  units: Float32Array,
  slope: number,
): void {
  const { gradient, vector, pairs } = card;
  const outputs = pool.stage * OUTPUTS;
  addScaled(gradients.outputs, outputs, units, 0, OUTPUTS, slope);
  for (let at = 0; at < INPUTS; at++) byInput[at] = slope * (network.outputs[outputs + HIDDEN + at] as number);
  for (let unit = 0; unit < HIDDEN; unit++) {
    if (units[unit] === 0) continue;
    const byUnit = slope * (network.outputs[outputs + unit] as number);
    (gradient[PART.hidden + unit] as number) += byUnit;
    (gradients.stages[pool.stage * HIDDEN + unit] as number) += byUnit;
    addScaled(gradients.inputs, unit * INPUTS, units, HIDDEN, INPUTS, byUnit);
    addScaled(byInput, 0, network.inputs, unit * INPUTS, INPUTS, byUnit);
  }

  const by = (input: number): number => byInput[input] as number;
  const fit = ((units[HIDDEN + INPUT.fit] as number) + 1) / 2;
  const byFit =
    by(INPUT.logFit) / (2 * (fit + LEAST_FIT)) + (by(INPUT.fitQuality) * (vector[PART.quality] as number)) / 2;
  (gradient[PART.quality] as number) += slope + (by(INPUT.fitQuality) * fit) / 2;
  // The counts of costs and kinds depend on the chances too, but so slightly that they are treated as constants.
  addScaled(byChance, 0, pairs, 0, PAIR_COUNT, byFit);
  for (let view = 0; view < FADES.length; view++) {
    addScaled(byChance, view * PAIR_COUNT, pairs, 0, PAIR_COUNT, 2 * by(INPUT.fit + view));
    addScaled(byChance, view * PAIR_COUNT, pairs, PAIR_COUNT, PAIR_COUNT, 2 * by(INPUT.overlap + view));
  }
  const bySynergy = by(INPUT.synergy) * themeScale(pool);
  addScaled(gradient, PART.wants, pool.themes, 0, THEMES, bySynergy);
  addScaled(byState, pool.size * STATE + EVIDENCE, vector, PART.wants, THEMES, bySynergy);
}

function throughChances(): void {
  for (let start = 0; start < EVIDENCE; start += PAIR_COUNT) {
    const mean = dot(pool.chances, start, byChance, start, PAIR_COUNT);
    const scale = start === AVERAGED_VIEW * PAIR_COUNT ? averageScale(pool) : 1;
    for (let at = start; at < start + PAIR_COUNT; at++)
      byState[pool.size * STATE + at] = scale * (pool.chances[at] as number) * ((byChance[at] as number) - mean);
  }
}

/** Passes the gradient of each state of the pool back to the cards that were in it, last pick first. */
function throughPool(picked: readonly TrainedCard[]): void {
  for (let size = picked.length - 1; size > 0; size--) {
    const { gradient, pairs } = picked[size - 1] as TrainedCard;
    const state = size * STATE;
    for (const [view, fade] of FADES.entries()) {
      const start = state + view * PAIR_COUNT;
      (gradient[PART.pull + view] as number) += dot(byState, start, pairs, 0, PAIR_COUNT);
      addScaled(byState, start - STATE, byState, start, PAIR_COUNT, fade);
    }
    addScaled(gradient, PART.brings, byState, state + EVIDENCE, THEMES, 1);
    addScaled(byState, state - STATE + EVIDENCE, byState, state + EVIDENCE, THEMES, THEME_FADE);
  }
}
