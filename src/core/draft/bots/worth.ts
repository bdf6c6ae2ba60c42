// What each card of a pool is worth to a deck that can cast it. The weights are learned from people's decks.
import type { CubeCard } from "../../cube/cube.ts";
import { compareText } from "../../text/order.ts";
import type { Copy } from "../draft.ts";
import type { Model } from "./model/model.ts";
import { addToPool, newPoolState, OUTPUTS, PAIR_COUNT, type PoolState, score, settle } from "./model/network.ts";
import { isFromCube, LOG_ODDS_A_POINT, REMEMBERED_PICKS, YARDSTICK_RATING, YARDSTICKS } from "./scores.ts";
import { colorNeeds, countOf, type Traits } from "./traits.ts";

export interface Candidate {
  copy: Copy;
  traits: Traits;
  /** In rating points. */
  worth: number;
}

/** Says what the builder knows of a card of one pool. */
export interface Appraiser {
  /** The numbers that `Model.deckTerms` weighs. The first two are in rating points, and their weights add up to 1. */
  termsOf(card: CubeCard): number[];
  candidateOf(copy: Copy): Candidate;
}

/** What a rated creature gains, since a list's rating does not say that a deck needs creatures. */
const CREATURE_BONUS = 0.15;
const CASTABLE = new Float32Array(2 * PAIR_COUNT).fill(1);

/** Yields after each card that it reads, since a card that the model has not seen yet takes a moment. */
export function* newAppraiser(model: Model, pool: readonly CubeCard[]): Generator<void, Appraiser> {
  // The order of the picks must not matter, since a sealed pool has none.
  const sample = pool.slice(-2 * REMEMBERED_PICKS).sort((a, b) => compareText(a.name, b.name));
  const isCube = isFromCube(sample);
  const [empty, full] = [newPoolState(), newPoolState()];
  const stride = Math.ceil(sample.length / REMEMBERED_PICKS);
  for (const card of sample.filter((_, at) => at % stride === 0)) {
    addToPool(full, model.profileOf(card, isCube));
    yield;
  }
  settle(empty);
  settle(full);

  const units = new Float32Array(OUTPUTS);
  function pointsIn(state: PoolState, card: CubeCard): number {
    const { traits, vector } = model.profileOf(card, isCube);
    const castable = { traits: { ...traits, colors: 0 }, vector, pairs: CASTABLE };
    return score(model.network, state, castable, units) / LOG_ODDS_A_POINT;
  }
  const [early, late] = [empty, full].map((state) => YARDSTICK_RATING - pointsIn(state, YARDSTICKS[0] as CubeCard));

  function termsOf(card: CubeCard): number[] {
    const { kind, colors } = model.profileOf(card, isCube).traits;
    const { manaValue } = card;
    const flags = [kind === "creature", manaValue <= 2, manaValue >= 5, countOf(colors) > 1];
    const [first, last] = [(early as number) + pointsIn(empty, card), (late as number) + pointsIn(full, card)];
    // What goes with a pool was learned mostly in sets, so in a cube a card's own strength counts for half.
    const points = [first, isCube ? (first + last) / 2 : last];
    return [...points, ...flags.map(Number), Math.max(0, colorNeeds(card).length - 1)];
  }
  function candidateOf(copy: Copy): Candidate {
    const { traits, isRated } = model.profileOf(copy.card, isCube);
    if (isRated) return ratedCandidate(copy, traits);
    const own = new Float32Array(1);
    if (!isCube) model.deckOwn.addRow(own, copy.card.name, 1);
    const worth = termsOf(copy.card).reduce((sum, term, at) => sum + term * (model.deckTerms[at] as number), 0);
    return { copy, traits, worth: worth + (own[0] as number) };
  }
  return { termsOf, candidateOf };
}

export function ratedCandidate(copy: Copy, traits: Traits): Candidate {
  return { copy, traits, worth: traits.rating + (traits.kind === "creature" ? CREATURE_BONUS : 0) };
}
