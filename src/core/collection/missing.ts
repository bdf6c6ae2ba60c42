// Compares the cards that a deck or a cube needs with those that a collection has.
import type { Card } from "../cards/card.ts";
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";
import { nameKey } from "../cards/names.ts";
import { cheapestPaperPrice } from "../cards/price.ts";
import type { Cube, CubeCard } from "../cube/cube.ts";
import { addUp, boards, countCopies, type Deck } from "../decks/deck.ts";
import { groupBy } from "../text/order.ts";
import { type Collection, type CollectionRow, isOwned } from "./collection.ts";
import { type Location, locatorOf } from "./locate.ts";
import { pricerOf } from "./value.ts";

/** Some copies of a card that a list needs. It has a set only if the list names one. */
export type Need = Pick<CollectionRow, "name" | "count" | "set" | "number">;

export interface MissingOptions {
  /** Where the list names a set or a printing, only that one will do. */
  samePrinting?: boolean;
  /** Copies that are taken already, such as by other decks. Any printing may be the one that is taken. */
  inUse?: readonly Need[];
}

export interface NeededCard extends Need {
  /** How many of `count` the collection has to spare. */
  owned: number;
  /** How many more of `count` it has, but in use. */
  inUse: number;
  /** The price of one more copy, or null if it is unknown. */
  unitCents: number | null;
}

export interface MissingReport {
  /** Every card that is needed, in the order of the list. */
  cards: NeededCard[];
  /** The cards of which some are lacking. `count` is how many. */
  missing: (Need & Pick<NeededCard, "unitCents">)[];
  /** The cost of the missing copies that have a price. */
  cents: number;
  /** The missing copies that have no price. */
  unpriced: number;
}

/** The cards of every zone but the maybeboard. */
export function needsOfDeck(deck: Deck): Need[] {
  const { main, sideboard } = boards(deck);
  return [...main, ...sideboard].map(({ name, count, set, number }) => ({ name, count, set, number }));
}

/** The cards of every sheet, but for custom cards, which cannot be bought. */
export function needsOfCube({ cards, sheets }: Cube): Need[] {
  return sheets
    .flatMap(({ entries }) => entries)
    .flatMap(({ card, copies }) => {
      const { name, source, set, number } = cards[card] as CubeCard;
      return source === "custom" || copies === 0 ? [] : { name, count: copies, set, number };
    });
}

/** Tells cards apart: by their row in the catalogue, or by name if it lacks them. */
export function cardKey(name: string, found: Pick<Location, "card"> | undefined): string {
  return found ? `#${found.card}` : nameKey(name);
}

export function findMissing(
  needs: readonly Need[],
  collection: Collection,
  catalogue: Catalogue,
  { samePrinting = false, inUse = [] }: MissingOptions = {},
): MissingReport {
  const { locate } = locatorOf(catalogue);
  const { cardAt, snapshot } = rowsOf(catalogue);
  const priceOf = pricerOf(catalogue);
  const located = <Row extends Need>(row: Row): Row & { key: string; found: Location | undefined } => {
    const found = locate(row);
    return { ...row, found, key: cardKey(row.name, found) };
  };
  const held = groupBy(collection.rows.filter(isOwned).map(located), ({ key }) => key);
  const taken = groupBy(inUse.map(located), ({ key }) => key);

  const wanted = addUp(
    needs.map(located).map(({ name, count, key, found, number }) => {
      const printing = samePrinting ? found?.printing : undefined;
      const { set: sets, number: numbers } = snapshot.tables.printings;
      const choice: Pick<Need, "set" | "number"> =
        printing === undefined
          ? {}
          : { set: sets.at(printing), ...(number && found?.isExact && { number: numbers.at(printing) }) };
      return { name: found ? cardAt(found.card).name : name, count, key, found, owned: 0, inUse: 0, ...choice };
    }),
    ({ key, set, number }) => [key, set, number].join(),
  );

  for (const [key, sameCard] of groupBy(wanted, (need) => need.key)) {
    const rows = held.get(key) ?? [];
    let spare = Math.max(0, countCopies(rows) - countCopies(taken.get(key) ?? []));
    // The most particular needs choose first, so that a need for any printing does not take their copies.
    const particularity = ({ set, number }: Need): number => Number(Boolean(set)) + Number(Boolean(number));
    for (const need of sameCard.toSorted((a, b) => particularity(b) - particularity(a))) {
      let has = 0;
      for (const row of rows) {
        const { printing, isExact } = row.found ?? {};
        const isInSet =
          !need.set || (printing !== undefined && snapshot.tables.printings.set.at(printing) === need.set);
        if (!isInSet || (need.number && !(isExact && printing === need.found?.printing))) continue;
        const copies = Math.min(row.count, need.count - has);
        row.count -= copies;
        has += copies;
      }
      need.owned = Math.min(has, spare);
      need.inUse = has - need.owned;
      spare -= need.owned;
    }
  }

  const cheapest = (card: Card): number | null => cheapestPaperPrice(card, catalogue)?.cents ?? null;
  const cards = wanted.map(
    ({ key: _, found, ...need }): NeededCard => ({
      ...need,
      unitCents: !found ? null : need.set ? priceOf(found, undefined) : cheapest(cardAt(found.card)),
    }),
  );
  const missing = cards
    .filter(({ count, owned }) => owned < count)
    .map(({ owned, inUse: _, ...card }) => ({ ...card, count: card.count - owned }));
  return {
    cards,
    missing,
    cents: missing.reduce((sum, { count, unitCents }) => sum + count * (unitCents ?? 0), 0),
    unpriced: countCopies(missing.filter(({ unitCents }) => unitCents === null)),
  };
}
