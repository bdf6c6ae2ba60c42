// The basic lands of a deck. The deck builder's page uses this, so it does without the model.
import { COLORS, type Color } from "../../cards/card.ts";
import { isLand } from "../../cards/classify.ts";
import type { CubeCard } from "../../cube/cube.ts";
import { LAND_TYPES } from "../../decks/analysis/mana.ts";
import { colorNeeds, countOf, fetchedBy, type LandCard, landColorsOf } from "./traits.ts";

/** Basic lands by colour; "C" is Wastes. */
export type Lands = Record<Color | "C", number>;

export const DECK_SIZE = 40;
/** The fewest lands that should make a colour which the deck needs at all. */
export const LEAST_SOURCES = 3;
/** Enough for a second colour, even if a few of its spells need two of its mana. */
const AMPLE_SOURCES = 6;

/**
 * Suggests the basic lands that fill a deck up to 40 cards. They are split by the mana symbols in the spells' costs,
 * allowing for what the deck's other lands make.
 */
export function suggestLands(cards: readonly (Pick<CubeCard, "manaCost" | "colors"> & LandCard)[]): Lands {
  const costs = cards.filter((card) => !isLand(card.type)).map(colorNeeds);
  const needs = costs.flat();
  const firm = needs.reduce((colors, need) => (countOf(need) === 1 ? colors | need : colors), 0);
  // A hybrid symbol counts towards the colours that the deck already needs, or else towards its first colour.
  const payable = needs.map((need) => need & firm || need & -need);
  const pips = COLORS.map((_, at) => payable.reduce((sum, need) => sum + ((need >> at) & 1) / countOf(need), 0));
  const lands: Lands = { W: 0, U: 0, B: 0, R: 0, G: 0, C: 0 };
  if (cards.length >= DECK_SIZE) return lands;

  const others = cards.filter((card) => isLand(card.type));
  const sources = sourceCounts(colorsAmong(others));
  const withoutFetching = sourceCounts(others.filter((land) => !fetchedBy(land)).map(landColorsOf));
  const wanted = COLORS.map((_, at) => sourcesWanted(costs, 1 << at));
  function claimOf(color: Color, at: number): number {
    const [symbols, made] = [pips[at] as number, lands[color] + (sources[at] as number)];
    const hasNothingToFetch = lands[color] === 0 && (withoutFetching[at] as number) < LEAST_SOURCES;
    const least = wanted[at] as number;
    const isUncastable = least > 0 && (made < LEAST_SOURCES || hasNothingToFetch);
    const urgency = isUncastable ? 2 : made < least ? 1 : 0;
    // A lesser colour needs more than its share of lands to be cast on time.
    return urgency * DECK_SIZE + symbols ** 0.7 / (made + 0.5);
  }
  for (let size = cards.length; size < DECK_SIZE; size++) {
    const claims = COLORS.map(claimOf);
    lands[needs.length === 0 ? "C" : (COLORS[claims.indexOf(Math.max(...claims))] as Color)]++;
  }
  return lands;
}

/** How many lands should make a colour, however much the deck's other colours need. */
function sourcesWanted(costs: readonly number[][], color: number): number {
  const symbols = costs.map((needs) => needs.filter((need) => need === color).length).filter(Boolean);
  if (symbols.length === 0) return 0;
  const forDoubles = symbols.some((count) => count > 1) ? AMPLE_SOURCES : 0;
  return Math.min(AMPLE_SOURCES, Math.max(LEAST_SOURCES, symbols.length + 1, forDoubles));
}

/** The colours of each land, where a fetchland also has those of the dual lands among them that it can find. */
export function colorsAmong(lands: readonly LandCard[]): number[] {
  const types = Object.values(LAND_TYPES);
  return lands.map((land) => {
    const fetched = fetchedBy(land);
    const wanted = fetched.includes("basic") ? [] : types.filter((type) => fetched.includes(type));
    const found = lands.filter(({ subtypes }) => wanted.some((type) => subtypes?.includes(type)));
    return [land, ...found].reduce((colors, each) => colors | landColorsOf(each), 0);
  });
}

/** For each colour, how many of these sets of colours have it. */
function sourceCounts(lands: readonly number[]): number[] {
  return COLORS.map((_, at) => lands.filter((colors) => (colors >> at) & 1).length);
}
