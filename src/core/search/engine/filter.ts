// Filters, which queries compile to. They work on cards where possible, because there are fewer cards than printings.
import {
  type CardIndex,
  cardOfPrinting,
  derived,
  type Field,
  keepPrintingsOf,
  type Level,
  type TextField,
} from "./card-index.ts";
import type { Plain } from "./facet.ts";
import { RowSet } from "./row-set.ts";
import type { TextTest } from "./text-index.ts";

export interface Filter {
  level: Level;
  /** Whether the filter reads text. Such a filter runs last, on as few rows as possible. */
  isCostly?: boolean;
  /** Drops from the set the rows that do not match. */
  narrow(set: RowSet, index: CardIndex): void;
}

const ALL_ROWS = {
  card: derived(({ size }) => RowSet.full(size.card)),
  face: derived(({ size }) => RowSet.full(size.face)),
  printing: derived(({ size }) => RowSet.full(size.printing)),
};

/** Calls `use` with the rows of `among` (by default, all rows) that match. `use` must not keep the set. */
export function withMatches<T>(
  index: CardIndex,
  filter: Filter,
  use: (matches: RowSet) => T,
  among: RowSet = ALL_ROWS[filter.level](index),
): T {
  return among.borrow((set) => {
    filter.narrow(set.copyFrom(among), index);
    return use(set);
  });
}

/** Calls `use` with the cards that the printings belong to. `use` must not keep the set. */
export function withCardsOf<T>(index: CardIndex, printings: RowSet, use: (cards: RowSet) => T): T {
  return RowSet.borrow(index.size.card, (cards) => use(printings.mapInto(cards, cardOfPrinting(index))));
}

export function equal<Value extends Plain>({ level, facet }: Field<Value>, value: Value): Filter {
  return { level, narrow: (set, index) => facet(index).keepEqual(set, value) };
}

export function where<Value extends Plain>(
  { level, facet }: Field<Value>,
  passes: (value: Value, at: number) => boolean,
): Filter {
  return { level, narrow: (set, index) => facet(index).keepWhere(set, passes) };
}

export function inRange({ level, facet }: Field<number>, operator: "<" | "<=" | ">" | ">=", bound: number): Filter {
  const side = { below: operator[0] === "<", inclusive: operator.length === 2 };
  return { level, narrow: (set, index) => facet(index).keepInRange(set, bound, side) };
}

export function containing({ level, facet }: Field<string>, text: string): Filter {
  return { level, narrow: (set, index) => facet(index).keepContaining(set, text) };
}

export function matching({ level, search }: TextField, test: TextTest): Filter {
  return { level, isCostly: true, narrow: (set, index) => search(index)(set, test) };
}

/** Matches the cards in the rows that `rows` gives. */
export function cardsAt(rows: (index: CardIndex) => Iterable<number>): Filter {
  return {
    level: "card",
    narrow: (set, index) =>
      set.borrow((listed) => {
        for (const card of rows(index)) listed.add(card);
        set.and(listed);
      }),
  };
}

export function not(filter: Filter): Filter {
  return { ...filter, narrow: (set, index) => withMatches(index, filter, (matches) => set.without(matches), set) };
}

export function every(filters: readonly Filter[]): Filter {
  return combine(filters, (parts) => (set, index) => {
    for (const part of parts) part.narrow(set, index);
  });
}

export function some(filters: readonly Filter[]): Filter {
  return combine(
    filters,
    (parts) => (set, index) =>
      set.borrow((missed) => {
        missed.copyFrom(set);
        for (const part of parts) withMatches(index, part, (matches) => missed.without(matches), missed);
        set.without(missed);
      }),
  );
}

/** Matches a card if any of its printings matches the filter. */
export function anyPrinting(filter: Filter): Filter {
  return {
    level: "card",
    narrow: (set, index) =>
      withMatches(index, filter, (printings) => withCardsOf(index, printings, (cards) => set.and(cards))),
  };
}

function combine(filters: readonly Filter[], join: (parts: readonly Filter[]) => Filter["narrow"]): Filter {
  if (filters.length === 1) return filters[0] as Filter;
  const level = filters.find((filter) => filter.level !== "card")?.level ?? "card";
  const parts = filters.filter((filter) => filter.level === level);
  if (parts.length < filters.length)
    parts.push(
      asPrintings(
        combine(
          filters.filter((filter) => filter.level !== level),
          join,
        ),
      ),
    );
  const isCostly = parts.some((part) => part.isCostly);
  if (isCostly) parts.sort((a, b) => Number(a.isCostly ?? false) - Number(b.isCostly ?? false));
  return { level, isCostly, narrow: join(parts) };
}

function asPrintings(filter: Filter): Filter {
  return {
    level: "printing",
    isCostly: filter.isCostly,
    narrow(set, index) {
      const keep = (among?: RowSet): RowSet =>
        withMatches(index, filter, (cards) => keepPrintingsOf(index, set, cards), among);
      if (filter.isCostly) withCardsOf(index, set, keep);
      else keep();
    },
  };
}
