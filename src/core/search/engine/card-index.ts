// The search indexes of a catalogue. Each is built when a query first needs it, and then cached.

import { type Catalogue, type CatalogueRows, rowsOf } from "../../cards/catalogue.ts";
import type { Column } from "../../cards/column.ts";
import type { Snapshot } from "../../cards/snapshot.ts";
import { Facet, type Plain, type ValuesOf } from "./facet.ts";
import type { RowSet } from "./row-set.ts";
import type { Steps } from "./steps.ts";
import { indexedText, scannedText, type TextSearch, type TextSource } from "./text-index.ts";

export type Level = "card" | "face" | "printing";

/** A function that computes a value from a catalogue's index. `derived` caches its result. */
export type Derived<T> = (index: CardIndex) => T;

export interface Field<Value extends Plain> {
  level: Level;
  facet: Derived<Facet<Value>>;
}

export interface TextField {
  level: Level;
  search: Derived<TextSearch>;
}

export interface CardIndex extends CatalogueRows {
  catalogue: Catalogue;
  tables: Snapshot["tables"];
  size: Record<Level, number>;
  /** Whether only one query will be asked, so that building a text index would not pay. */
  once: boolean;
  /** Called between the steps of building an index. If it throws, what has been built so far is kept. */
  betweenSteps?: () => void;
}

const indexes = new WeakMap<Catalogue, CardIndex>();

export function indexOf(catalogue: Catalogue, once = false): CardIndex {
  const known = once ? undefined : indexes.get(catalogue);
  if (known) return known;
  const rows = rowsOf(catalogue);
  const { tables, firstFace } = rows.snapshot;
  const size = { card: catalogue.cardCount, face: firstFace.at(-1) ?? 0, printing: catalogue.printingCount };
  const index = { ...rows, catalogue, tables, size, once };
  if (!once) indexes.set(catalogue, index);
  return index;
}

/** Caches the result of `build` for each index. */
export function derived<T>(build: Derived<T>): Derived<T> {
  const built = new WeakMap<CardIndex, T>();
  return (index) => {
    let value = built.get(index);
    if (value === undefined) {
      value = build(index);
      built.set(index, value);
      index.betweenSteps?.();
    }
    return value;
  };
}

/** Like `derived`, for a value that takes long to build. A server can pause the build between its steps. */
export function derivedInSteps<T>(begin: Derived<Steps<T>>): Derived<T> {
  const begun = new WeakMap<CardIndex, Steps<T>>();
  return derived((index) => {
    for (const steps = begun.get(index) ?? begin(index); ; index.betweenSteps?.()) {
      // A generator cannot resume after it throws, so it is stored again only once the step has succeeded.
      begun.delete(index);
      const step = steps.next();
      if (step.done) return step.value;
      begun.set(index, steps);
    }
  });
}

/** Defines a field that is searched by its distinct values. Its index is built on first use. */
export function field<Value extends Plain>(level: Level, reader: Derived<ValuesOf<Value>>): Field<Value> {
  return { level, facet: derivedInSteps((index) => Facet.build(index.size[level], reader(index))) };
}

/** Defines a field that is searched by substring or regular expression. */
export function textField(level: Level, source: Derived<TextSource>): TextField {
  const scanned = derived((index) => scannedText(source(index)));
  const indexed = derivedInSteps((index) => indexedText(index.size[level], source(index)));
  return { level, search: (index) => (index.once ? scanned : indexed)(index) };
}

/** Returns a function from a row to its mapped value. `map` runs once for each stored value, not for each row. */
export function mappedReader<From, To>(column: Column<From>, map: (value: From) => To): (row: number) => To {
  const { codes } = column;
  const values = column.values().map(map);
  return (row) => values[codes[row] as number] as To;
}

/** Returns a function from a row to its value in the column. */
export function columnReader<T>(column: Column<T>): (row: number) => T {
  return mappedReader(column, (value) => value);
}

/** Returns a function that applies `read` to each of a card's faces, or to each of its printings (newest first). */
export function readerPerCard<T>(
  index: CardIndex,
  level: "face" | "printing",
  read: (row: number) => T,
): (card: number) => T[] {
  const first = level === "face" ? index.snapshot.firstFace : index.snapshot.firstPrinting;
  return (card) => {
    const values: T[] = [];
    for (let row = first[card] as number; row < (first[card + 1] as number); row++) values.push(read(row));
    return values;
  };
}

/** The card of each printing. */
export const cardOfPrinting = derived(({ size, snapshot: { firstPrinting } }) => {
  const cards = new Uint32Array(size.printing);
  for (let card = 0, row = 0; row < size.printing; row++) {
    if (row === firstPrinting[card + 1]) card++;
    cards[row] = card;
  }
  return cards;
});

/** Drops from `printings` those whose card is not among `cards`, by walking whichever set is the smaller. */
export function keepPrintingsOf(index: CardIndex, printings: RowSet, cards: RowSet): RowSet {
  if (printings.count() < cards.count() * 3) {
    const cardOf = cardOfPrinting(index);
    return printings.keep((printing) => cards.has(cardOf[printing] as number));
  }
  const { firstPrinting } = index.snapshot;
  return printings.borrow((theirs) => {
    for (const card of cards.rows()) theirs.addRange(firstPrinting[card] as number, firstPrinting[card + 1] as number);
    return printings.and(theirs);
  });
}
