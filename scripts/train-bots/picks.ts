// Trains the network on picks. Each batch is a few seats of one environment, so that its cards are encoded only once.
import { type Rng, randomBelow } from "../../src/core/cards/random.ts";
import type { CubeCard } from "../../src/core/cube/cube.ts";
import { type Features, featuresOf, ownRowName, reputationOf } from "../../src/core/draft/bots/model/features.ts";
import {
  encode,
  HIDDEN,
  INPUT,
  INPUTS,
  LINEAR,
  type Network,
  OUTPUTS,
  PART,
  pairsOf,
  STAGES,
  VECTOR,
  WIDTH,
} from "../../src/core/draft/bots/model/network.ts";
import { addScaled } from "../../src/core/draft/bots/model/vectors.ts";
import type { Tensors } from "../../src/core/draft/bots/model/weights-file.ts";
import { traitsOf } from "../../src/core/draft/bots/traits.ts";
import { type CardFinder, isCubeName } from "./data.ts";
import type { Environment } from "./environments.ts";
import { addGradients, type TrainedCard } from "./gradients.ts";
import { Dense, randomWeights, Sparse, uniform } from "./optimiser.ts";

const SETTINGS = {
  featureSteps: 1_500,
  featureSeats: 14,
  ownSteps: 2_600,
  ownSeats: 12,
  /** A feature gets a row if at least this many cards have it. */
  leastCards: 5,
  /** The share of batches in which no card has a rank, as when a set is very new. */
  unranked: 0.08,
  phraseDropout: 0.5,
  factDropout: 0.1,
  /** The synthetic picks were sampled at a low temperature, which shows once their cards are known. */
  syntheticSharpness: 2,
  denseRate: 0.005,
  denseDecay: 0.03,
  habitRate: 0.003,
  habitDecay: 0.3,
  factRate: 0.003,
  factDecay: 0.6,
  factDamping: 0.3,
  phraseRate: 0.015,
  phraseDecay: 0.3,
  phraseDamping: 3,
  ownRate: 0.04,
  ownDecay: 0.05,
  /** How many times as often people's picks are drawn for a batch, while the features are trained. */
  humanTickets: 3,
};

/** The rows of a table that a card has, and the value of each. */
interface Entries {
  rows: number[];
  values: number[];
}

interface Example extends TrainedCard {
  facts: Entries;
  phrases: Entries;
  ranked: Entries;
  unranked: Entries;
  ownRow: number;
  /** What the current batch used: the sum of the rows, and the entries that were not dropped. */
  sum: Float32Array;
  used: { facts: Entries; phrases: Entries };
}

interface Tables {
  facts: Sparse;
  phrases: Sparse;
  own: Sparse;
}

/** An environment with its cards prepared. */
interface Lesson extends Environment {
  cards: Example[];
}

/**
 * First every card is a stranger, so that the network learns to judge by features alone. Then the network is left as it
 * is, and each card's own row learns what the features miss.
 */
export function trainOnPicks(environments: readonly Environment[], find: CardFinder, rng: Rng): Tensors {
  const { tables, lessons } = prepare(environments, find, rng);
  const networks = trainFeatures(lessons, tables, rng);
  trainOwnRows(lessons, tables, networks, rng);
  const named = ({ rows, values }: Sparse): Tensors[string] => ({ names: [...rows.keys()], values });
  return {
    ...Object.fromEntries(Object.entries(networks.human).map(([name, values]) => [name, { values }])),
    ...Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, named(table)])),
  };
}

/** People and the synthetic drafters share a network, but for its last layer. People care which picks were recent. */
type Networks = Record<"human" | "synthetic", Network>;

function trainFeatures(lessons: readonly Lesson[], tables: Tables, rng: Rng): Networks {
  const dense = {
    encoder: new Dense(randomWeights(rng, VECTOR * WIDTH, 0.1)),
    inputs: new Dense(randomWeights(rng, HIDDEN * INPUTS, 0.4)),
    stages: new Dense(new Float32Array(STAGES * HIDDEN).fill(0.2)),
    outputs: new Dense(firstOutputs()),
  };
  const partOf = (part: "values" | "gradient"): Network => ({
    encoder: dense.encoder[part],
    inputs: dense.inputs[part],
    stages: dense.stages[part],
    outputs: dense.outputs[part],
  });
  const [shared, gradients] = [partOf("values"), partOf("gradient")];
  const habits = new Dense(new Float32Array(STAGES * OUTPUTS));
  const forPeople = (): Network => ({
    ...shared,
    outputs: shared.outputs.map((weight, at) => weight + (habits.values[at] as number)),
  });
  const draw = lottery(lessons, ({ isHuman }) => (isHuman ? SETTINGS.humanTickets : 1), rng);

  for (let step = 0; step < SETTINGS.featureSteps; step++) {
    const { seats, cards, isHuman } = draw();
    const network = isHuman ? forPeople() : shared;
    const isRanked = uniform(rng) >= SETTINGS.unranked;
    for (const card of cards) encodeWith(card, withDropouts(card, isRanked, rng), tables, network);
    for (let seat = 0; seat < SETTINGS.featureSeats; seat++)
      addGradients(network, gradients, cards, seats[randomBelow(rng, seats.length)] as Uint16Array, 1);
    for (const card of cards) backward(card, tables, network, gradients);

    const pace = paceAt(step, SETTINGS.featureSteps);
    if (isHuman) {
      habits.gradient.set(gradients.outputs);
      habits.step(pace * SETTINGS.habitRate, SETTINGS.habitDecay);
    }
    for (const weights of Object.values(dense)) weights.step(pace * SETTINGS.denseRate, SETTINGS.denseDecay);
    tables.facts.step(pace * SETTINGS.factRate, SETTINGS.factDecay, SETTINGS.factDamping);
    tables.phrases.step(pace * SETTINGS.phraseRate, SETTINGS.phraseDecay, SETTINGS.phraseDamping);
  }
  return { human: forPeople(), synthetic: shared };
}

function trainOwnRows(lessons: readonly Lesson[], tables: Tables, networks: Networks, rng: Rng): void {
  const { own } = tables;
  const asStranger = new Map<Example, Float32Array>();
  for (const card of lessons.flatMap(({ cards }) => cards)) {
    encodeWith(card, { facts: joined(card.facts, card.ranked), phrases: card.phrases }, tables, networks.human);
    asStranger.set(card, card.vector.slice());
  }
  const { encoder, inputs, stages, outputs } = networks.human;
  const ignored = { encoder, inputs: inputs.slice(), stages: stages.slice(), outputs: outputs.slice() };
  const draw = lottery(lessons, ({ seats }) => Math.ceil(seats.length / 1_000), rng);

  for (let step = 0; step < SETTINGS.ownSteps; step++) {
    const { seats, cards, isHuman } = draw();
    for (const card of cards) {
      card.vector.set(asStranger.get(card) as Float32Array);
      addScaled(card.vector, 0, own.values, card.ownRow * VECTOR, VECTOR, 1);
      card.gradient.fill(0);
    }
    const [network, sharpness] = isHuman ? [networks.human, 1] : [networks.synthetic, SETTINGS.syntheticSharpness];
    for (let seat = 0; seat < SETTINGS.ownSeats; seat++)
      addGradients(network, ignored, cards, seats[randomBelow(rng, seats.length)] as Uint16Array, sharpness);
    for (const { ownRow, gradient } of cards) if (gradient[PART.quality] !== 0) own.addGradient(ownRow, gradient, 1);
    // An environment that is drawn often needs shorter steps to go as far.
    const rate = SETTINGS.ownRate / Math.ceil(seats.length / 1_000) ** 0.4;
    own.step(paceAt(step, SETTINGS.ownSteps) * rate, SETTINGS.ownDecay, 0.1);
  }
}

/** Returns a function that draws a lesson at random, in proportion to its tickets. */
function lottery(lessons: readonly Lesson[], ticketsOf: (lesson: Lesson) => number, rng: Rng): () => Lesson {
  const tickets = lessons.flatMap((lesson) => Array<Lesson>(ticketsOf(lesson)).fill(lesson));
  return () => tickets[randomBelow(rng, tickets.length)] as Lesson;
}

/** The share of the full learning rate at a step: it rises quickly, stays, and then falls to nothing. */
function paceAt(step: number, steps: number): number {
  return Math.min(1, (step + 1) / 30, 1.5 * (1 - step / steps));
}

/** Every stage starts with the same weights, and already likes cards that fit. */
function firstOutputs(): Float32Array {
  const row = new Float32Array(OUTPUTS).map((_, at) => (at < HIDDEN ? (at % 2 === 0 ? 0.3 : -0.3) : 0));
  for (const input of [INPUT.fit, INPUT.fit + 1, INPUT.fit + 2, INPUT.logFit, INPUT.synergy]) row[HIDDEN + input] = 0.5;
  return Float32Array.from({ length: STAGES * OUTPUTS }, (_, at) => row[at % OUTPUTS] as number);
}

function prepare(
  environments: readonly Environment[],
  find: CardFinder,
  rng: Rng,
): { tables: Tables; lessons: Lesson[] } {
  const describe = (card: CubeCard, isCube: boolean) => ({
    ...featuresOf(card),
    traits: traitsOf(card),
    ranked: reputationOf(card, isCube),
    unranked: reputationOf({ ...card, edhrecRank: null }, isCube),
    own: ownRowName(card, isCube),
  });
  const described = environments.map(({ name: env, cardNames }) =>
    cardNames.map((name) => describe(find(env, name), isCubeName(env))),
  );
  const distinct = [...new Map(described.flat().map((card) => [card.own, card])).values()];
  const facts = commonNames(distinct.flatMap(({ facts, ranked, unranked }) => [facts, ranked, unranked]));
  const tables = {
    facts: new Sparse(facts, WIDTH, randomWeights(rng, facts.length * WIDTH, 0.05)),
    phrases: new Sparse(commonNames(distinct.map(({ phrases }) => phrases)), WIDTH),
    own: new Sparse(
      distinct.map(({ own }) => own),
      VECTOR,
    ),
  };
  const examples = described.map((cards) =>
    cards.map(
      ({ traits, facts, phrases, ranked, unranked, own }): Example => ({
        traits,
        pairs: pairsOf(traits),
        vector: new Float32Array(VECTOR),
        gradient: new Float32Array(VECTOR),
        facts: entriesOf(facts, tables.facts),
        phrases: entriesOf(phrases, tables.phrases),
        ranked: entriesOf(ranked, tables.facts),
        unranked: entriesOf(unranked, tables.facts),
        ownRow: tables.own.rows.get(own) as number,
        sum: new Float32Array(WIDTH),
        used: { facts: { rows: [], values: [] }, phrases: { rows: [], values: [] } },
      }),
    ),
  );
  return { tables, lessons: environments.map((each, at) => ({ ...each, cards: examples[at] as Example[] })) };
}

function commonNames(cards: readonly Features[]): string[] {
  const counts = new Map<string, number>();
  for (const features of cards) for (const name of features.keys()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].flatMap(([name, count]) => (count >= SETTINGS.leastCards ? [name] : []));
}

function entriesOf(features: Features, { rows }: Sparse): Entries {
  const known = [...features].filter(([name]) => rows.has(name));
  return { rows: known.map(([name]) => rows.get(name) as number), values: known.map(([, value]) => value) };
}

function withDropout({ rows, values }: Entries, share: number, rng: Rng): Entries {
  const kept: Entries = { rows: [], values: [] };
  for (let at = 0; at < rows.length; at++) {
    if (uniform(rng) < share) continue;
    kept.rows.push(rows[at] as number);
    kept.values.push((values[at] as number) / (1 - share));
  }
  return kept;
}

function joined(a: Entries, b: Entries): Entries {
  return { rows: [...a.rows, ...b.rows], values: [...a.values, ...b.values] };
}

function withDropouts(card: Example, isRanked: boolean, rng: Rng): Example["used"] {
  return {
    facts: joined(withDropout(card.facts, SETTINGS.factDropout, rng), isRanked ? card.ranked : card.unranked),
    phrases: withDropout(card.phrases, SETTINGS.phraseDropout, rng),
  };
}

function encodeWith(card: Example, used: Example["used"], tables: Tables, network: Network): void {
  card.used = used;
  card.sum.fill(0);
  addRows(card.sum, tables.facts, used.facts);
  addRows(card.sum, tables.phrases, used.phrases);
  encode(network, card.sum, card.vector);
  card.gradient.fill(0);
}

function addRows(sum: Float32Array, table: Sparse, { rows, values }: Entries): void {
  for (let at = 0; at < rows.length; at++)
    addScaled(sum, 0, table.values, (rows[at] as number) * WIDTH, WIDTH, values[at] as number);
}

const bySum = new Float32Array(WIDTH);

function backward({ gradient, sum, used }: Example, tables: Tables, network: Network, gradients: Network): void {
  if (gradient[PART.quality] === 0) return;
  bySum.fill(0);
  for (let at = 0; at < VECTOR; at++) {
    addScaled(gradients.encoder, at * WIDTH, sum, 0, WIDTH, gradient[at] as number);
    addScaled(bySum, 0, network.encoder, at * WIDTH, WIDTH, gradient[at] as number);
  }
  for (let at = LINEAR; at < WIDTH; at++) if (sum[at] === 0) bySum[at] = 0;
  for (const name of ["facts", "phrases"] as const) {
    const { rows, values } = used[name];
    for (let at = 0; at < rows.length; at++) tables[name].addGradient(rows[at] as number, bySum, values[at] as number);
  }
}
