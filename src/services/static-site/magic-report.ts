// What a site says of a Magic deck beyond its cards.
import { checkAnyFormat } from "../../core/budget/check.ts";
import { type BudgetRules, budgetFormatNamed } from "../../core/budget/rules.ts";
import { COLORS, type Color } from "../../core/cards/card.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type DeckStats, deckStats, priceOf } from "../../core/decks/analysis/stats.ts";
import { boards } from "../../core/decks/deck.ts";
import { checkDeck } from "../../core/decks/legality/check.ts";
import { PLAY_FORMATS, playFormatNamed } from "../../core/decks/legality/play-formats.ts";
import type { DeckCheck } from "../../core/decks/legality/problem.ts";
import type { MagicDeck } from "./magic.ts";

export interface Appraisal {
  /** Of the main deck. */
  colors: Color[];
  /** With the sideboard. */
  price: DeckStats["price"];
  stats: DeckStats;
  /** Undefined if the catalogue cannot tell, which may be for its own age and no fault of the deck. */
  legality: Legality | undefined;
}

interface Legality {
  /** Against the deck's own format, if that has rules. */
  check: DeckCheck | undefined;
  /** The names of all the constructed formats that allow it. */
  legalIn: string[];
}

/** `rules` are what the format "budget" means. */
export function appraise(deck: MagicDeck, rules: BudgetRules, catalogue: Catalogue): Appraisal {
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
  // Most formats fall at the first card, which spares their full check.
  const possible = PLAY_FORMATS.filter(
    ({ pool }) => pool !== null && cards.every((card) => /^(legal|restricted)$/.test(card?.legalities[pool] ?? "")),
  );
  return {
    check: (format ?? budgetFormatNamed(deck.format, rules)) && checkAnyFormat(deck, deck.format, rules, catalogue),
    legalIn: possible.filter(({ id }) => checkDeck(deck, id, catalogue).legal).map(({ name }) => name),
  };
}
