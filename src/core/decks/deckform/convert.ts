import { exportDeckform } from "./export.ts";
import { type CardList, cardListOf } from "./model.ts";

interface ParserCard {
  number: number;
  name: string;
}

/** What the mtg-parser package returns. */
export interface MtgParserDeck {
  name?: string | undefined;
  creator?: string | undefined;
  format?: string | undefined;
  cards: readonly ParserCard[];
  sideboard?: readonly ParserCard[];
}

/** Deckform source for mtg-parser's output: one DECK block with the lists MAIN and SIDEBOARD. */
export function convert({ name, creator, format, cards, sideboard = [] }: MtgParserDeck): string {
  // mtg-parser does not know the "Sideboard" line of a list, and leaves a nameless card with no count in its place.
  const marks = cards.flatMap((card, at) => (card.name === "" && Number.isNaN(card.number) ? at : []));
  const split = marks.length === 1 && marks[0] !== 0 ? (marks[0] as number) : cards.length;
  const details = Object.entries({ NAME: name, CREATOR: creator, FORMAT: format }).filter(
    ([, value]) => value !== undefined,
  );
  const lists = { MAIN: listOf(cards.slice(0, split)), SIDEBOARD: listOf([...cards.slice(split + 1), ...sideboard]) };
  return exportDeckform({ DECK: [{ ...Object.fromEntries(details), ...lists }] });
}

function listOf(cards: readonly ParserCard[]): CardList {
  const uncounted = cards.find(({ number }) => Number.isNaN(number));
  if (uncounted) {
    const what = uncounted.name ? `the count of "${uncounted.name}"` : "a line of one word";
    throw new TypeError(`mtg-parser could not read ${what}. Write each line as "4 Name", or use readDeck on the text.`);
  }
  return cardListOf(cards.map(({ name, number }) => ({ name, count: number })));
}
