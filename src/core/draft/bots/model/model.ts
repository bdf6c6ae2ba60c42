// Turns the trained weights into a profile of each card, which is worked out once and then remembered.
import type { CubeCard } from "../../../cube/cube.ts";
import { type Traits, traitsOf } from "../traits.ts";
import { type Features, featuresOf, ownRowName, reputationOf } from "./features.ts";
import { encode, type Network, PART, type Profile, pairsOf, VECTOR, WIDTH } from "./network.ts";
import { addScaled } from "./vectors.ts";
import { type PackedTensor, type Table, unpackTable, unpackValues } from "./weights-file.ts";

export type Weights = Record<keyof Network | "facts" | "phrases" | "own" | "deckTerms" | "deckOwn", PackedTensor>;

export interface CardProfile extends Profile {
  /** Whether the card goes by `traits.rating`, because its list rates it or gives the network nothing to read. */
  isRated: boolean;
}

export interface Model {
  network: Network;
  /** The deck builder's weight for each of its terms, and its correction for each card that it was trained on. */
  deckTerms: Float32Array;
  deckOwn: Table;
  profileOf(card: CubeCard, isCube: boolean): CardProfile;
}

/**
 * The only cube in the training data is a powered one, whose drafters want more lands and fewer creatures than those of
 * other cubes. So a cube's card is judged partly as it was there, and partly as it would be in a set.
 */
const IN_CUBES = {
  cubeShare: 0.8,
  /** How much is kept of what was learned about the very card, in that cube and in its set. */
  cubeOwn: 0.3,
  setOwn: 0.25,
  /** In log-odds: what each kind of card gains, and what a card gains from being popular in Commander. */
  byKind: { land: -0.4, creature: 0.25, spell: 0, unplayable: 0 },
  popularity: 0.3,
};
/** In that cube only the cards that are too strong for Commander have no rank. Other such cards are given this one. */
const USUAL_RANK = 6_000;
/** In log-odds. The sets that were trained on have too few planeswalkers to show how highly people take them. */
const PLANESWALKER_BONUS = 1;
/**
 * In log-odds, for each mana past the second. Official spells that cost more also do more, so the network hardly minds
 * their cost. A custom spell need not be priced as fairly.
 */
const CUSTOM_SPELL_COST = 0.4;
/** How much more each rating point ties a drafter to a card's colours. */
const PULL_A_POINT = 0.12;
const USUAL_RATING = 2.5;

export function modelFrom(weights: Weights): Model {
  const network: Network = {
    encoder: unpackValues(weights.encoder),
    inputs: unpackValues(weights.inputs),
    stages: unpackValues(weights.stages),
    outputs: unpackValues(weights.outputs),
  };
  const [facts, phrases, own] = [unpackTable(weights.facts), unpackTable(weights.phrases), unpackTable(weights.own)];

  function vectorOf(card: CubeCard, traits: Traits, isCube: boolean): Float32Array {
    const features = featuresOf(card);
    const content = new Float32Array(WIDTH);
    addRows(content, facts, features.facts);
    addRows(content, phrases, features.phrases);
    const vector = new Float32Array(VECTOR);
    function addView(reputation: Features, share: number): void {
      const [sum, view] = [content.slice(), new Float32Array(VECTOR)];
      addRows(sum, facts, reputation);
      encode(network, sum, view);
      addScaled(vector, 0, view, 0, VECTOR, share);
    }

    // A custom card may borrow an official card's name, and be nothing like it.
    const isOfficial = card.source === "catalogue" || card.edhrecRank !== null;
    if (!isOfficial && traits.kind === "spell")
      vector[PART.quality] = -CUSTOM_SPELL_COST * Math.max(0, Math.min(8, card.manaValue) - 2);
    const isFromSet = isOfficial && own.addRow(vector, ownRowName(card, false), isCube ? IN_CUBES.setOwn : 1);
    if (!isCube) {
      if (!isFromSet && card.loyalty !== null) (vector[PART.quality] as number) += PLANESWALKER_BONUS;
      addView(reputationOf(card, false), 1);
      return vector;
    }
    const isFromCube = isOfficial && own.addRow(vector, ownRowName(card, true), IN_CUBES.cubeOwn);
    const edhrecRank = card.edhrecRank ?? (isFromCube ? null : USUAL_RANK);
    const reputation = reputationOf({ ...card, edhrecRank }, true);
    addView(reputation, IN_CUBES.cubeShare);
    addView(reputationOf({ ...card, edhrecRank, rarity: "rare" }, false), 1 - IN_CUBES.cubeShare);
    (vector[PART.quality] as number) +=
      IN_CUBES.byKind[traits.kind] + IN_CUBES.popularity * (reputation.get("any popularity") ?? 0);
    return vector;
  }

  function newProfile(card: CubeCard, isCube: boolean): CardProfile {
    const traits = traitsOf(card);
    const isBlank = card.source !== "catalogue" && card.text === "" && card.power === null;
    const isRated = card.rating !== null || isBlank || traits.kind === "unplayable";
    const vector = isRated ? ratedVector(traits) : vectorOf(card, traits, isCube);
    return { traits, pairs: pairsOf(traits), vector, isRated };
  }

  const [inSets, inCubes] = [new WeakMap<CubeCard, CardProfile>(), new WeakMap<CubeCard, CardProfile>()];
  return {
    network,
    deckTerms: unpackValues(weights.deckTerms),
    deckOwn: unpackTable(weights.deckOwn),
    profileOf(card, isCube) {
      const known = isCube ? inCubes : inSets;
      let profile = known.get(card);
      if (!profile) {
        profile = newProfile(card, isCube);
        known.set(card, profile);
      }
      return profile;
    },
  };
}

function addRows(sum: Float32Array, table: Table, features: Features): void {
  for (const [name, value] of features) table.addRow(sum, name, value);
}

function ratedVector({ rating }: Traits): Float32Array {
  return new Float32Array(VECTOR).fill(PULL_A_POINT * (rating - USUAL_RATING), PART.pull, PART.wants);
}
