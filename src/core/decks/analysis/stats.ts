import { type Card, COLORS, type Color } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import { cheapestPaperPrice } from "../../cards/price.ts";
import { addUp, boards, countCopies, type Deck, type DeckEntry, entriesIn } from "../deck.ts";
import { byType, typeGroup } from "./by-type.ts";
import { colorsMadeBy, pipsOf } from "./mana.ts";
import { chanceByTurn, chanceOfExactly, OPENING_HAND } from "./odds.ts";

const TOP_OF_CURVE = 7;

/**
 * Statistics of the main deck and its commanders. Odds are calculated for the library, which excludes the commanders.
 */
export interface DeckStats {
  cards: number;
  lands: number;
  /** Copies that the catalogue lacks. They count in the odds as cards that are not lands. */
  unknown: number;
  types: { type: string; count: number }[];
  /** Spells by mana value, from 0; the last is for 7 and over. */
  curve: number[];
  /** The average over nonland cards, or null if there are none. */
  averageManaValue: number | null;
  /** For each colour that the deck's costs ask for: its symbols, and the lands and other permanents that make it. */
  colors: { color: Color; pips: number; landSources: number; otherSources: number }[];
  /** The chance of exactly 0, 1, … 7 lands in the opening hand. */
  openingLands: number[];
  /** The total at each card's cheapest paper price. `unpriced` counts the copies that have no price. */
  price: { cents: number; unpriced: number };
}

/** The probability of having drawn a card by a turn, when going first and when going second. */
export interface DrawOdds {
  turn: number;
  onThePlay: number;
  onTheDraw: number;
}

/** Calculates a deck's card types, mana curve, colours, land odds and price. */
export function deckStats(deck: Deck, catalogue: Catalogue): DeckStats {
  const entries = addUp(boards(deck).main, ({ name }) => name);
  const sum = (measure: (card: Card) => number | boolean): number =>
    entries.reduce((total, { card, count }) => total + (card ? Number(measure(card)) * count : 0), 0);
  const isLand = (card: Card | undefined): boolean => typeGroup(card) === "Lands";
  const lands = entries.flatMap(({ card }) => (card && isLand(card) ? [card] : []));
  const made = new Map(
    entries.map(({ card }) => [
      card,
      card && !/^(Instant|Sorcery)$/.test(card.typeLine) ? colorsMadeBy(card, lands) : [],
    ]),
  );
  const spells = sum((card) => !isLand(card));
  const library = entriesIn(deck, "main");
  const [librarySize, libraryLands] = [library, library.filter(({ card }) => isLand(card))].map(countCopies) as [
    number,
    number,
  ];
  return {
    cards: countCopies(entries),
    lands: sum(isLand),
    unknown: countCopies(entries.filter(({ card }) => !card)),
    types: byType(entries).map(([type, group]) => ({ type, count: countCopies(group) })),
    curve: Array.from({ length: TOP_OF_CURVE + 1 }, (_, cost) =>
      sum((card) => !isLand(card) && Math.min(Math.floor(card.manaValue), TOP_OF_CURVE) === cost),
    ),
    averageManaValue: spells > 0 ? sum((card) => (isLand(card) ? 0 : card.manaValue)) / spells : null,
    colors: COLORS.map((color) => ({
      color,
      pips: sum((card) => pipsOf(card, color)),
      landSources: sum((card) => isLand(card) && made.get(card)?.includes(color) === true),
      otherSources: sum((card) => !isLand(card) && made.get(card)?.includes(color) === true),
    })).filter(({ pips }) => pips > 0),
    openingLands: Array.from({ length: OPENING_HAND + 1 }, (_, hits) =>
      chanceOfExactly(hits, libraryLands, librarySize, OPENING_HAND),
    ),
    price: priceOf(entries, catalogue),
  };
}

/** The chance of having drawn at least one of `copies` cards by each turn up to `lastTurn`. */
export function drawOdds(deck: Deck, copies: number, lastTurn: number): DrawOdds[] {
  const size = countCopies(entriesIn(deck, "main"));
  return Array.from({ length: lastTurn }, (_, at) => ({
    turn: at + 1,
    onThePlay: chanceByTurn(copies, size, at + 1, false),
    onTheDraw: chanceByTurn(copies, size, at + 1, true),
  }));
}

export function priceOf(entries: readonly DeckEntry[], catalogue: Catalogue): DeckStats["price"] {
  const price = { cents: 0, unpriced: 0 };
  for (const { card, count } of addUp(entries, ({ name }) => name)) {
    const cents = card && cheapestPaperPrice(card, catalogue)?.cents;
    if (cents === undefined) price.unpriced += count;
    else price.cents += cents * count;
  }
  return price;
}
