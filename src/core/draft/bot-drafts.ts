// What the bots make of a cube over many drafts: the order in which they pick, and the decks that they build.
import { COLORS, type Color } from "../cards/card.ts";
import { isLand } from "../cards/classify.ts";
import type { Cube } from "../cube/cube.ts";
import { compareText } from "../text/order.ts";
import { buildDeck } from "./bots/build.ts";
import { colorNeeds, countOf } from "./bots/traits.ts";
import type { Copy, Draft } from "./draft.ts";
import { newPickTally, type PickOrder } from "./pick-order.ts";
import { simulate } from "./simulate.ts";

export interface BotDrafts {
  drafts: number;
  decks: number;
  /** Earliest average pick first. `played` counts the picks that made a main deck. */
  cards: (PickOrder & { played: number })[];
  /** How many decks have each colour as one of their two main ones. */
  colors: { color: Color; decks: number }[];
  /** How many decks have each combination of main colours, such as "WU", most common first. */
  pairs: { colors: string; decks: number }[];
}

export interface BotTally {
  add(draft: Draft): void;
  report(): BotDrafts;
}

export function newBotTally(): BotTally {
  const picks = newPickTally();
  const [played, pairs] = [new Map<string, number>(), new Map<string, number>()];
  const count = (counts: Map<string, number>, key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
  let drafts = 0;
  return {
    add(draft) {
      drafts++;
      picks.add(draft);
      for (const { pool } of draft.seats) {
        const main = new Set(buildDeck(pool).main);
        const deck = pool.filter(({ id }) => main.has(id));
        for (const { card } of deck) count(played, card.name);
        count(pairs, mainColorsOf(deck));
      }
    },
    report() {
      const decksWith = (color: string): number =>
        [...pairs].reduce((sum, [colors, decks]) => (colors.includes(color) ? sum + decks : sum), 0);
      return {
        drafts,
        decks: decksWith(""),
        cards: picks.order().map((card) => ({ ...card, played: played.get(card.name) ?? 0 })),
        colors: COLORS.map((color) => ({ color, decks: decksWith(color) })),
        pairs: [...pairs]
          .map(([colors, decks]) => ({ colors, decks }))
          .sort((a, b) => b.decks - a.decks || compareText(a.colors, b.colors)),
      };
    },
  };
}

/** Has bots draft a cube many times, always from the same seeds. It stops early once `mostCards` have been dealt. */
export function draftWithBots(cube: Cube, options: { seats: number; drafts: number; mostCards: number }): BotDrafts {
  const { seats, drafts, mostCards } = options;
  const tally = newBotTally();
  for (let [seed, cards] = [0, 0]; seed < drafts && cards < mostCards; seed++) {
    const draft = simulate(cube, { seats, seed });
    cards += draft.cardCount;
    tally.add(draft);
  }
  return tally.report();
}

/** The two colours with the most mana symbols in a deck's spells, in the usual order. */
function mainColorsOf(deck: readonly Copy[]): string {
  const needs = deck.flatMap(({ card }) => (isLand(card.type) ? [] : colorNeeds(card)));
  const symbols = COLORS.map((_, at) => needs.reduce((sum, need) => sum + ((need >> at) & 1) / countOf(need), 0));
  const most = [...symbols.keys()].sort((a, b) => (symbols[b] as number) - (symbols[a] as number)).slice(0, 2);
  return COLORS.filter((_, at) => most.includes(at) && (symbols[at] as number) > 0).join("");
}
