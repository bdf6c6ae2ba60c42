// The baseline for the bots: the first release's, which went by rarity, Commander popularity, colours and curve.
import type { Scorer } from "../scripts/train-bots/agreement.ts";
import type { CubeCard } from "../src/core/cube/cube.ts";
import { CURVE, countOf, PAIRS, suits, type Traits, traitsOf } from "../src/core/draft/bots/traits.ts";
import type { Copy } from "../src/core/draft/draft.ts";

const known = new WeakMap<CubeCard, Traits>();

function traitsFor(card: CubeCard): Traits {
  if (!known.has(card)) known.set(card, traitsOf(card));
  return known.get(card) as Traits;
}

export const scoreByRarity: Scorer = (pack, pool) => {
  const spells = pool.map(traitsFor).filter(({ kind }) => kind !== "land");
  const strengths = [1, 2, 4, 8, 16].map((color) => ({
    color,
    strength: spells.reduce(
      (sum, { colors, rating }) => (colors & color ? sum + (0.5 + rating * rating) / countOf(colors) : sum),
      0,
    ),
  }));
  const [first = { color: 1 }, second = { color: 2, strength: 0 }] = strengths.toSorted(
    (a, b) => b.strength - a.strength,
  );
  const pair = first.color | second.color;
  const castable = spells.filter((traits) => suits(traits, pair));
  const needsCreatures = castable.filter(({ kind }) => kind === "creature").length < 14;
  const settled = Math.min(1, pool.length / 16);

  return pack.map(traitsFor).map((traits) => {
    const { rating, kind, cost, colors } = traits;
    if (kind === "unplayable") return rating / 2;
    if (kind === "land") return rating + (suits(traits, pair) ? 1.8 * settled : 0);
    const third = strengths.find(({ color }) => suits(traits, first.color | color))?.strength ?? 0;
    const fit = suits(traits, pair) ? (colors === 0 ? 0.85 : 1) : (0.8 * third) / (second.strength || 1);
    const gap = Math.max(-1, 1 - castable.filter((each) => each.cost === cost).length / (CURVE[cost] as number));
    return rating + settled * (3 * fit + 0.4 * gap + (kind === "creature" && needsCreatures ? 0.2 : 0));
  });
};

/** Chooses the best 23 spells of two colours. */
export function buildByRarity(pool: readonly Copy[]): { main: number[] } {
  const spells = pool
    .map(({ id, card }) => ({ id, ...traitsFor(card) }))
    .filter(({ kind }) => kind === "creature" || kind === "spell")
    .sort((a, b) => b.rating - a.rating);
  const decks = PAIRS.map((pair) => {
    const curve: number[] = CURVE.map(() => 0);
    const weighed = spells
      .filter((spell) => suits(spell, pair))
      .map(({ id, rating, cost, kind }) => {
        const excess = Math.max(0, ++(curve[cost] as number) - (CURVE[cost] as number));
        return { id, worth: 2 + rating - 0.35 * Math.min(excess, 4) + (kind === "creature" ? 0.15 : 0) };
      });
    const best = weighed.sort((a, b) => b.worth - a.worth).slice(0, 23);
    return { main: best.map(({ id }) => id), worth: best.reduce((sum, { worth }) => sum + worth, 0) };
  });
  return decks.reduce((a, b) => (b.worth > a.worth ? b : a));
}
