// Builds a deck from a pool: picks the two colours with the best spells, fills a mana curve and adds lands.
import type { Copy } from "../draft.ts";
import { DECK_SIZE, type Lands, suggestLands } from "./lands.ts";
import { newTraitsCache, type TraitsCache } from "./memory.ts";
import { CURVE, PAIRS, suits } from "./traits.ts";

/** A deck built from a pool. The cards that are not in `main` are the sideboard. */
export interface Build {
  /** The ids of the cards in the main deck. */
  main: number[];
  lands: Lands;
}

const SPELLS = 23;
const LEAST_SPELLS = 21;
const ALL_COLORS = 0b11111;
/** In rating points: the value of filling a deck slot at all, and the penalty for an overfull mana value. */
const PLACE = 2;
const CROWDING = 0.35;

/** How many cards are looked at in one step. */
const STEP_CARDS = 200;

export function buildDeck(pool: readonly Copy[], memory: TraitsCache = newTraitsCache()): Build {
  const steps = buildSteps(pool, memory);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Does the work of `buildDeck` in short steps, so that a server can handle other requests between them. */
export function* buildSteps(pool: readonly Copy[], memory: TraitsCache = newTraitsCache()): Generator<void, Build> {
  const spells: Copy[] = [];
  for (const [at, copy] of pool.entries()) {
    if (memory(copy).kind === "creature" || memory(copy).kind === "spell") spells.push(copy);
    if (at % STEP_CARDS === 0) yield;
  }
  spells.sort((a, b) => memory(b).rating - memory(a).rating);
  function* bestOf(choices: readonly number[]): Generator<void, Choice> {
    const decks: Choice[] = [];
    for (const colors of choices) {
      yield;
      decks.push(choose(spells, colors, memory));
    }
    return decks.reduce((a, b) => (b.worth > a.worth ? b : a));
  }

  let deck = yield* bestOf(PAIRS);
  // If two colours give too few spells, more colours are added one at a time.
  while (deck.cards.length < Math.min(LEAST_SPELLS, spells.length) && deck.colors !== ALL_COLORS) {
    const { colors, cards } = deck;
    const wider = yield* bestOf([1, 2, 4, 8, 16].filter((color) => !(color & colors)).map((color) => color | colors));
    const splash = wider.cards.filter((copy) => !cards.includes(copy)).slice(0, SPELLS - cards.length);
    deck = { ...wider, cards: [...cards, ...splash] };
  }
  const lands = pool.filter((copy) => memory(copy).kind === "land" && suits(memory(copy), deck.colors));
  const main = [...deck.cards, ...lands.slice(0, (DECK_SIZE - SPELLS) >> 1)];
  return { main: main.map(({ id }) => id), lands: suggestLands(main.map(({ card }) => card)) };
}

interface Choice {
  colors: number;
  cards: Copy[];
  worth: number;
}

/** Chooses the best spells that `colors` can cast. `spells` must be sorted best first. */
function choose(spells: readonly Copy[], colors: number, memory: TraitsCache): Choice {
  const curve: number[] = CURVE.map(() => 0);
  const weighed = spells
    .filter((copy) => suits(memory(copy), colors))
    .map((copy) => {
      const { rating, cost, kind } = memory(copy);
      const excess = Math.max(0, ++(curve[cost] as number) - (CURVE[cost] as number));
      return { copy, worth: PLACE + rating - CROWDING * Math.min(excess, 4) + (kind === "creature" ? 0.15 : 0) };
    })
    .sort((a, b) => b.worth - a.worth)
    .slice(0, SPELLS);
  return { colors, cards: weighed.map(({ copy }) => copy), worth: weighed.reduce((sum, { worth }) => sum + worth, 0) };
}
