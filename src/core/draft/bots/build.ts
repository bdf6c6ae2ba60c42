// Builds a deck from a pool: the one or two colours with the best spells, a splash if the lands allow one, and a mana base.
import type { CubeCard } from "../../cube/cube.ts";
import type { Copy } from "../draft.ts";
import { colorsAmong, DECK_SIZE, type Lands, LEAST_SOURCES, suggestLands } from "./lands.ts";
import { chooseLands, landCountFor } from "./mana-base.ts";
import type { Model } from "./model/model.ts";
import { shippedModel } from "./model/shipped.ts";
import { ALL_COLORS, bitsOf, CURVE, colorNeeds, countOf, PAIRS, suits, type Traits } from "./traits.ts";
import { type Candidate, newAppraiser, ratedCandidate } from "./worth.ts";

/** A deck built from a pool. The cards that are not in `main` are the sideboard. */
export interface Build {
  /** The ids of the cards in the main deck. */
  main: number[];
  lands: Lands;
}

const USUAL_SPELLS = 23;
const LEAST_SPELLS = 21;
const SINGLE_COLORS = [1, 2, 4, 8, 16];

/** In rating points: the value of filling a deck slot at all, and the penalty for an overfull mana value. */
const PLACE = 1;
const CROWDING = 0.1;
/** What each of a few dual lands adds to the worth of its colours, and what a deck gains by needing only one colour. */
const DUAL = 0.7;
const ONE_COLOR = 4;
/** A deck wants this many creatures, and the best of them gain this much. */
const CREATURES = 12;
const CREATURE_BONUS = 0.15;
/** By how much a splashed card must beat the card that it replaces. */
const SPLASH_MARGIN = 1.5;
const MOST_SPLASHED = 3;
/** A splash may take this many of the basic lands. The rest of its sources must be duals and fetchlands. */
const SPLASH_BASICS = 2;

/** How many cards are looked at in one step, and the most lands and spells of one pair of colours that are compared. */
const STEP_CARDS = 10;
const SHORTLIST = 60;

/** Builds a 40-card deck. If `traitsOf` is given, the cards go by its ratings and not by the model. */
export function buildDeck(pool: readonly Copy[], traitsOf?: (copy: Copy) => Traits): Build {
  return finish(buildSteps(pool, shippedModel(), traitsOf));
}

/** Runs steps to their end, without pausing. */
export function finish<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Does the work of `buildDeck` in short steps, so that a server can handle other requests between them. */
export function* buildSteps(
  pool: readonly Copy[],
  model: Model = shippedModel(),
  traitsOf?: (copy: Copy) => Traits,
): Generator<void, Build> {
  const cards = pool.map(({ card }) => card);
  const appraiser = yield* newAppraiser(model, cards);
  const candidates: Candidate[] = [];
  for (const [at, copy] of pool.entries()) {
    candidates.push(traitsOf ? ratedCandidate(copy, traitsOf(copy)) : appraiser.candidateOf(copy));
    if (at % STEP_CARDS === 0) yield;
  }
  candidates.sort((a, b) => b.worth - a.worth);
  const spells = candidates.filter(({ traits: { kind } }) => kind === "creature" || kind === "spell");
  const lands = candidates
    .filter(({ traits, copy }) => traits.kind === "land" && !copy.card.type.includes("Basic"))
    .slice(0, SHORTLIST);

  function* bestOf(choices: readonly number[]): Generator<void, Choice> {
    const decks: Choice[] = [];
    for (const colors of choices) {
      yield;
      decks.push(choose(spells, lands, colors));
    }
    return decks.reduce((a, b) => (b.worth > a.worth ? b : a));
  }

  const core = yield* bestOf([...PAIRS, ...SINGLE_COLORS]);
  let deck = countOf(core.colors) === 2 ? withSplash(core, spells, lands) : core;
  // If two colours give too few spells, more colours are added one at a time.
  while (deck.spells.length < Math.min(LEAST_SPELLS, spells.length) && deck.colors !== ALL_COLORS) {
    const { colors, spells: kept } = deck;
    const wider = yield* bestOf(SINGLE_COLORS.filter((color) => !(color & colors)).map((color) => color | colors));
    const added = wider.spells.filter(({ copy }) => !kept.some((each) => each.copy === copy));
    deck = { ...wider, spells: [...kept, ...added.slice(0, USUAL_SPELLS - 1 - kept.length)] };
  }

  const landCount = landCountFor(deck.spells.slice(0, USUAL_SPELLS).map(({ copy }) => copy.card));
  const played = deck.spells.slice(0, DECK_SIZE - landCount);
  const needed = played.reduce((colors, { traits }) => colors | traits.colors, 0) & deck.colors;
  const main = [...played, ...chooseLands(lands, needed, landCount)].map(({ copy }) => copy);
  return { main: main.map(({ id }) => id), lands: suggestLands(main.map(({ card }) => card)) };
}

interface Choice {
  colors: number;
  /** Every spell that the colours can cast, up to the shortlist's length, with its worth in this deck. Best first. */
  spells: Candidate[];
  worth: number;
}

/** Ranks the spells that `colors` can cast. `spells` must be sorted best first. */
function choose(spells: readonly Candidate[], lands: readonly Candidate[], colors: number): Choice {
  const curve: number[] = CURVE.map(() => 0);
  let creatures = 0;
  const ranked = spells
    .filter(({ traits }) => suits(traits, colors))
    .slice(0, SHORTLIST)
    .map((spell): Candidate => {
      const { cost, kind } = spell.traits;
      const excess = Math.max(0, ++(curve[cost] as number) - (CURVE[cost] as number));
      const body = kind === "creature" && ++creatures <= CREATURES ? CREATURE_BONUS : 0;
      const worth = spell.worth + body - CROWDING * Math.min(excess, 4) - drawbackOf(spell, colors);
      return { copy: spell.copy, traits: spell.traits, worth };
    })
    .sort((a, b) => b.worth - a.worth);
  const duals = lands.filter(({ traits }) => suits(traits, colors)).length;
  const isOneColor = countOf(colors) === 1 && ranked.length >= USUAL_SPELLS;
  const worth = ranked.slice(0, USUAL_SPELLS).reduce((sum, spell) => sum + PLACE + Math.max(0, spell.worth), 0);
  return { colors, spells: ranked, worth: worth + DUAL * Math.min(duals, 4) + (isOneColor ? ONE_COLOR : 0) };
}

interface Drawbacks {
  /** The colours that a colourless card's abilities make or need, as those of a Signet do. */
  leansOn: number;
  /** What the card loses in any deck, if basic lands cannot pay for it, or not soon enough. */
  penalty: number;
}

const knownDrawbacks = new WeakMap<CubeCard, Drawbacks>();

/** What a spell loses in a deck of `colors`. A list's rating is taken to allow for all this. */
function drawbackOf({ copy: { card }, traits }: Candidate, colors: number): number {
  if (card.rating !== null) return 0;
  const drawbacks = knownDrawbacks.get(card) ?? readDrawbacks(card, traits);
  knownDrawbacks.set(card, drawbacks);
  return drawbacks.penalty + Math.min(2, countOf(drawbacks.leansOn & ~colors));
}

function readDrawbacks({ text, manaCost, manaValue }: CubeCard, { colors }: Traits): Drawbacks {
  const leansOn = colors === 0 && manaValue > 0 ? bitsOf(text.match(/\{[WUBRG]\}/g)?.join("") ?? "") : 0;
  const isDiscounted = /less to cast|rather than pay|delve|convoke|affinity|emerge|cycling|prototype/i.test(text);
  const excess = manaCost.includes("//") ? 0 : Math.max(0, manaValue - (isDiscounted ? 11 : 7));
  // A ritual is for a combo deck, and the builder makes none.
  const isUnusable = manaCost.includes("{C}") || /^Add \{/.test(text);
  return { leansOn, penalty: Math.min(4, 1.5 * excess) + (isUnusable ? 4 : 0) };
}

/** Adds the third colour that improves the deck most, among those that the pool's lands make. */
function withSplash(deck: Choice, spells: readonly Candidate[], lands: readonly Candidate[]): Choice {
  const choices = SINGLE_COLORS.filter((color) => !(color & deck.colors)).map((color): Choice => {
    const colors = deck.colors | color;
    const played = chooseLands(lands, colors, DECK_SIZE - USUAL_SPELLS - 2);
    const sources = colorsAmong(played.map(({ copy }) => copy.card)).filter((made) => made & color).length;
    const room = sources + SPLASH_BASICS < LEAST_SOURCES ? 0 : Math.min(MOST_SPLASHED, sources);
    const gainOf = ({ worth }: Candidate, at: number): number =>
      worth - SPLASH_MARGIN - (deck.spells[USUAL_SPELLS - 1 - at]?.worth ?? -PLACE);
    const splashed = spells
      .filter(({ traits }) => suits(traits, colors) && !suits(traits, deck.colors))
      .slice(0, SHORTLIST)
      .filter((spell) => isSplashable(spell, color) && drawbackOf(spell, colors) === 0)
      .slice(0, room)
      .filter((spell, at) => gainOf(spell, at) > 0);
    const gain = splashed.reduce((sum, spell, at) => sum + gainOf(spell, at), 0);
    return { colors, spells: [...splashed, ...deck.spells], worth: deck.worth + gain };
  });
  return choices.reduce((a, b) => (b.worth > a.worth ? b : a), deck);
}

/** A splashed card needs one mana of its colour, and must still be good when that turns up late. */
function isSplashable({ copy: { card }, traits }: Candidate, color: number): boolean {
  const isEarlyPlay = card.manaValue <= 2 && traits.kind === "creature";
  return !isEarlyPlay && colorNeeds(card).filter((need) => need === color).length <= 1;
}
