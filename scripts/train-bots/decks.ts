// Learns what makes a player put one castable spell in the deck and leave another out.
import { type Rng, randomBelow } from "../../src/core/cards/random.ts";
import type { CubeCard } from "../../src/core/cube/cube.ts";
import { finish } from "../../src/core/draft/bots/build.ts";
import type { Model } from "../../src/core/draft/bots/model/model.ts";
import type { Tensors } from "../../src/core/draft/bots/model/weights-file.ts";
import { PAIRS, suits, type Traits } from "../../src/core/draft/bots/traits.ts";
import { newAppraiser } from "../../src/core/draft/bots/worth.ts";
import type { CardFinder, DeckLine } from "./data.ts";

const STEPS = 1_500_000;
const RATE = 0.02;

interface Spell {
  name: string;
  terms: number[];
}

/** The spells of a pool that its deck's two main colours could cast. */
interface Example {
  played: Spell[];
  left: Spell[];
}

/**
 * Fits a logistic regression on pairs of a played spell and one that was left out. As with picks, the general terms are
 * fitted first, so that they serve cards that have no correction of their own.
 */
export function trainOnDecks(lines: Iterable<DeckLine>, model: Model, find: CardFinder, rng: Rng): Tensors {
  const examples = Array.from(lines, (line) => exampleOf(line, model, find)).filter(
    ({ played, left }) => played.length > 0 && left.length > 0,
  );
  const weights = (examples[0]?.played[0]?.terms ?? []).map(() => 0);
  const own = new Map<string, number>();
  const anyOf = <Item>(items: readonly Item[]): Item => items[randomBelow(rng, items.length)] as Item;
  const worthOf = ({ name, terms }: Spell): number =>
    terms.reduce((sum, term, at) => sum + term * (weights[at] as number), own.get(name) ?? 0);

  function fit(nudge: (spell: Spell, amount: number) => void): void {
    for (let step = 0; step < STEPS; step++) {
      const { played, left } = anyOf(examples);
      const [better, worse] = [anyOf(played), anyOf(left)];
      const amount = (RATE * (1 - step / STEPS)) / (1 + Math.exp(worthOf(better) - worthOf(worse)));
      nudge(better, amount);
      nudge(worse, -amount);
    }
  }
  fit(({ terms }, amount) => {
    for (const [at, term] of terms.entries()) (weights[at] as number) += (amount * term) / 10;
  });
  fit(({ name }, amount) => own.set(name, (own.get(name) ?? 0) + amount));

  const logOddsAPoint = (weights[0] as number) + (weights[1] as number);
  const inPoints = (values: Iterable<number>): Float32Array =>
    Float32Array.from(values, (each) => each / logOddsAPoint);
  return {
    deckTerms: { values: inPoints(weights) },
    deckOwn: { names: [...own.keys()], values: inPoints(own.values()) },
  };
}

function exampleOf({ env, pool, deck }: DeckLine, model: Model, find: CardFinder): Example {
  const traitsOf = (card: CubeCard): Traits => model.profileOf(card, false).traits;
  const cards = pool.map((name) => find(env, name));
  const { termsOf } = finish(newAppraiser(model, cards));
  const unmatched = [...deck];
  const spells = cards
    .filter((card) => traitsOf(card).kind !== "land")
    .map((card) => {
      const at = unmatched.indexOf(card.name);
      if (at >= 0) unmatched.splice(at, 1);
      return { card, isPlayed: at >= 0 };
    });
  const castable = PAIRS.map((pair) => spells.filter(({ card }) => suits(traitsOf(card), pair)));
  const playedIn = (some: typeof spells): number => some.filter(({ isPlayed }) => isPlayed).length;
  const main = castable.reduce((a, b) => (playedIn(b) > playedIn(a) ? b : a));
  const those = (werePlayed: boolean): Spell[] =>
    main
      .filter(({ isPlayed }) => isPlayed === werePlayed)
      .map(({ card }) => ({ name: card.name, terms: termsOf(card) }));
  return { played: those(true), left: those(false) };
}
