// order: and prefer:. Each gives a printing a number to be sorted or chosen by.

import type { Printing } from "../cards/card.ts";
import { isLand } from "../cards/classify.ts";
import { unusualness } from "../cards/printings.ts";
import { compareText, partitionPoint } from "../text/order.ts";
import {
  type CardIndex,
  cardOfPrinting,
  columnReader,
  type Derived,
  derived,
  mappedReader,
} from "./engine/card-index.ts";
import { countColors, maskOf } from "./keywords/colors.ts";
import { numberValue } from "./keywords/history.ts";
import { aliasMap } from "./keywords/keyword.ts";
import { RARITIES } from "./keywords/labels.ts";
import { PRICES, statValue } from "./keywords/numbers.ts";

/** Gives each printing a number to sort by. Null sorts last in either direction. */
export type Measure = Derived<(printing: number) => number | null>;

export interface Order {
  measure: Measure;
  descending: boolean;
  /** All printings, sorted in each direction. Ties stay in name order. */
  presorted: Record<"asc" | "desc", Derived<Uint32Array>>;
}

const DATE: Measure = ({ tables }) =>
  mappedReader(tables.printings.releasedAt, (date) => Number(date.replaceAll("-", "")) || null);

export const BY_NAME = order(ofCard(() => (card) => card));

export const ORDERS = aliasMap({
  name: BY_NAME,
  set: order((index) => {
    const [set, number] = [alphabetical(index, "set"), mappedReader(index.tables.printings.number, numberValue)];
    return (printing) => set(printing) * 1e6 + Math.min(number(printing) ?? 0, 1e6 - 1);
  }),
  released: order(DATE, true),
  rarity: order(({ tables }) => mappedReader(tables.printings.rarity, (rarity) => RARITIES.indexOf(rarity)), true),
  "color colour": order(ofCard(colorRank)),
  "cmc mv manavalue": order(ofCard(({ tables }) => columnReader(tables.cards.manaValue))),
  "power pow": order(frontStat("power")),
  "toughness tou": order(frontStat("toughness")),
  ...Object.fromEntries(Object.entries(PRICES).map(([currency, price]) => [currency, order(price, true)])),
  artist: order((index) => alphabetical(index, "artist")),
  edhrec: order(ofCard(({ tables }) => columnReader(tables.cards.edhrecRank))),
  penny: order(ofCard(({ tables }) => columnReader(tables.cards.pennyRank))),
  imageupdated: order(({ tables }) =>
    mappedReader(tables.printings.imageVersion, (version) => Number(version) || null),
  ),
});

/**
 * The default preference among a card's printings. The lowest score is shown: an ordinary printing that has a price.
 */
export const USUAL: Measure = derived(({ tables: { printings }, size }) => {
  const known = new Int8Array(size.printing).fill(-1);
  const measure = (row: number): number =>
    2 * unusualness((name) => printings[name]?.at(row) as Printing[typeof name]) +
    Number(printings.usd.at(row) === null);
  return (row) => {
    if (known[row] === -1) known[row] = measure(row);
    return known[row] as number;
  };
});

const promoType =
  (type: string, wanted: boolean): Measure =>
  ({ tables }) =>
    mappedReader(tables.printings.promoTypes, (types) => Number(types.includes(type) !== wanted));

export const PREFERENCES = aliasMap<Measure>({
  "default best": USUAL,
  atypical: negated(USUAL),
  oldest: DATE,
  newest: negated(DATE),
  ...Object.fromEntries(
    Object.entries(PRICES).flatMap(([currency, price]) => [
      [`${currency}-low`, price],
      [`${currency}-high`, negated(price)],
    ]),
  ),
  promo: ({ tables }) => mappedReader(tables.printings.promo, (promo) => Number(!promo)),
  "ub universesbeyond": promoType("universesbeyond", true),
  "notub notuniversesbeyond": promoType("universesbeyond", false),
});

/** Sorts printings in place. */
export function sortBy(rows: Uint32Array, read: (printing: number) => number | null, descending: boolean): Uint32Array {
  const keys = new Float64Array((rows.at(-1) ?? 0) + 1);
  for (const row of rows) keys[row] = (read(row) ?? Number.NaN) * (descending ? -1 : 1);
  const keyOf = (row: number): number => (Number.isNaN(keys[row]) ? Number.MAX_VALUE : (keys[row] as number));
  return rows.sort((a, b) => keyOf(a) - keyOf(b) || a - b);
}

/** Sorts all printings as `sortBy` would. It sorts plain numbers, which is much faster than using a comparator. */
function sortAll(count: number, read: (printing: number) => number | null, descending: boolean): Uint32Array {
  const keys = new Float64Array(count).map((_, row) => {
    const key = (read(row) ?? Number.NaN) * (descending ? -1 : 1);
    return Number.isNaN(key) ? Number.MAX_VALUE : key;
  });
  const sorted = keys.slice().sort();
  const [rows, ties] = [new Uint32Array(count), new Uint32Array(count)];
  keys.forEach((key, row) => {
    const first = partitionPoint(count, (at) => (sorted[at] as number) < key);
    rows[first + (ties[first] as number)++] = row;
  });
  return rows;
}

function order(measure: Measure, descending = false): Order {
  const sorted = (isDescending: boolean): Derived<Uint32Array> =>
    derived((index) => sortAll(index.size.printing, measure(index), isDescending));
  return { measure: derived(measure), descending, presorted: { asc: sorted(false), desc: sorted(true) } };
}

function negated(measure: Measure): Measure {
  return derived((index) => {
    const read = measure(index);
    return (printing) => (read(printing) === null ? null : -(read(printing) ?? 0));
  });
}

function ofCard(measure: Derived<(card: number) => number | null>): Measure {
  return (index) => {
    const [read, cardOf] = [measure(index), cardOfPrinting(index)];
    return (printing) => read(cardOf[printing] as number);
  };
}

function frontStat(stat: "power" | "toughness"): Measure {
  return ofCard(({ tables, snapshot: { firstFace } }) => {
    const read = mappedReader(tables.faces[stat], statValue);
    return (card) => read(firstFace[card] as number);
  });
}

function alphabetical({ tables }: CardIndex, name: "set" | "artist"): (printing: number) => number {
  const sorted = [...new Set(tables.printings[name].values())].sort((a, b) =>
    compareText(a.toLowerCase(), b.toLowerCase()),
  );
  const ranks = new Map(sorted.map((value, rank) => [value, rank]));
  return mappedReader(tables.printings[name], (value) => ranks.get(value) ?? 0);
}

// White, blue, black, red, green; then gold by how many colours; then colourless; then lands.
function colorRank({ tables: { cards } }: CardIndex): (card: number) => number {
  const [maskAt, isLandAt] = [mappedReader(cards.colors, maskOf), mappedReader(cards.typeLine, isLand)];
  return (card) => (maskAt(card) ? countColors(maskAt(card)) * 32 + maskAt(card) : isLandAt(card) ? 400 : 300);
}
