// The colours, price, statistics and legality that a static site shows for a Magic deck.
import { checkAnyFormat, type FormatCheck } from "../../core/budget/check.ts";
import { type BudgetRules, budgetFormatNamed } from "../../core/budget/rules.ts";
import { COLORS, type Color } from "../../core/cards/card.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type DeckStats, deckStats, priceOf } from "../../core/decks/analysis/stats.ts";
import { boards } from "../../core/decks/deck.ts";
import { checkDeck } from "../../core/decks/legality/check.ts";
import { PLAY_FORMATS, playFormatNamed } from "../../core/decks/legality/play-formats.ts";
import type { MagicDeck } from "./magic.ts";

export interface MagicDeckReport {
  /** The colours of the main deck. */
  colors: Color[];
  /** The price of the main deck and the sideboard together. */
  price: DeckStats["price"];
  stats: DeckStats;
  /** Undefined if the catalogue lacks the data to decide, for example because it is older than the deck. */
  legality: Legality | undefined;
}

interface Legality {
  /** The result of checking the deck against its own format, if that format has rules. */
  check: FormatCheck | undefined;
  /** The names of all the constructed formats in which the deck is legal. */
  legalIn: string[];
}

/** Reports on a deck. `rules` are the rules of the "budget" format. */
export function reportOnMagicDeck(deck: MagicDeck, rules: BudgetRules, catalogue: Catalogue): MagicDeckReport {
  const { main, sideboard } = boards(deck);
  return {
    colors: COLORS.filter((color) => main.some(({ card }) => card?.colors.includes(color))),
    price: priceOf([...main, ...sideboard], catalogue),
    stats: deckStats(deck, catalogue),
    legality: legalityOf(deck, rules, catalogue),
  };
}

function legalityOf(deck: MagicDeck, rules: BudgetRules, catalogue: Catalogue): Legality | undefined {
  const cards = Object.values(boards(deck)).flatMap((entries) => entries.map(({ card }) => card));
  const format = playFormatNamed(deck.format);
  const pool = catalogue.origin.kind === "starter" && format?.pool;
  if (cards.some((card) => !card || (pool && !card.legalities[pool]))) return undefined;
  // Most formats are ruled out by the first card, which saves running their full check.
  const possible = PLAY_FORMATS.filter(
    ({ pool }) => pool !== null && cards.every((card) => /^(legal|restricted)$/.test(card?.legalities[pool] ?? "")),
  );
  return {
    check: (format ?? budgetFormatNamed(deck.format, rules)) && checkAnyFormat(deck, deck.format, rules, catalogue),
    legalIn: possible.filter(({ id }) => checkDeck(deck, id, catalogue).legal).map(({ name }) => name),
  };
}
