import { COLORS, type Color } from "../../cards/card.ts";
import { isLand } from "../../cards/classify.ts";
import type { CubeCard } from "../../cube/cube.ts";
import { colorNeeds, countOf } from "./traits.ts";

/** Basic lands by colour; "C" is Wastes. */
export type Lands = Record<Color | "C", number>;

export const DECK_SIZE = 40;

/** Suggests the basic lands that fill a deck up to 40 cards, split by the mana symbols in the cards' costs. */
export function suggestLands(cards: readonly Pick<CubeCard, "type" | "manaCost" | "colors">[]): Lands {
  const needs = cards.filter((card) => !isLand(card.type)).flatMap(colorNeeds);
  const firm = needs.reduce((colors, need) => (countOf(need) === 1 ? colors | need : colors), 0);
  // A hybrid symbol counts towards the colours that the deck already needs, or else towards its first colour.
  const payable = needs.map((need) => need & firm || need & -need);
  const pips = COLORS.map((_, at) => payable.reduce((sum, need) => sum + ((need >> at) & 1) / countOf(need), 0));
  const lands: Lands = { W: 0, U: 0, B: 0, R: 0, G: 0, C: 0 };
  for (let size = cards.length; size < DECK_SIZE; size++) {
    // A lesser colour needs more than its share of lands to be cast on time.
    const claims = COLORS.map((color, at) => (pips[at] as number) ** 0.7 / (lands[color] + 0.5));
    lands[needs.length === 0 ? "C" : (COLORS[claims.indexOf(Math.max(...claims))] as Color)]++;
  }
  return lands;
}
