import type { Catalogue } from "../cards/catalogue.ts";
import { compile, nameSoughtBy, type View } from "./compile.ts";
import {
  type CardIndex,
  cardOfPrinting,
  columnReader,
  type Derived,
  derived,
  indexOf,
  keepPrintingsOf,
} from "./engine/card-index.ts";
import { withCardsOf, withMatches } from "./engine/filter.ts";
import { RowSet } from "./engine/row-set.ts";
import { type Hit, hitAt, printingChooser } from "./hits.ts";
import type { Context, QueryWarning } from "./keywords/keyword.ts";
import { artOf } from "./keywords/numbers.ts";
import { BY_NAME, type Measure, sortBy } from "./orders.ts";
import type { OwnedCards } from "./owned.ts";

const DEFAULT_LIMIT = 175;
/**
 * A query may read this many characters for each card in the catalogue: about six regular expressions over all rules
 * text.
 */
const WORK_PER_CARD = 1000;
const MIN_WORK = 10_000_000;

/** Paging and other settings for `search`. */
export interface SearchOptions {
  /** How many to return; 0 for all. 175 if left out. */
  limit?: number;
  offset?: number;
  /** What `date:today` means, as yyyy-mm-dd. If left out, the day on which the catalogue was installed. */
  today?: string;
  /** What `is:owned` means, from `ownedCards` in deckwright/collection. */
  owned?: OwnedCards;
}

/** One page of hits, and the number of hits on all pages. */
export interface SearchResult {
  total: number;
  cards: Hit[];
  /** Warnings about terms that name something missing from the catalogue, such as an unknown set or tag, and about ignored display terms. */
  warnings: QueryWarning[];
}

/** `printings` may include those of cards that are not among `cards`. */
type Matched = Record<"printings" | "cards", RowSet>;

/** The visible cards and printings. The index is 1 if extras are shown, plus 2 if variations are shown. */
const VISIBLE = [0, 1, 2, 3].map(
  (shows): Derived<Matched> =>
    derived((index) => {
      const [isExtra, isVariation] = [
        columnReader(index.tables.printings.extra),
        columnReader(index.tables.printings.variation),
      ];
      const printings = RowSet.full(index.size.printing).keep(
        (row) => ((Number(isExtra(row)) + 2 * Number(isVariation(row))) & ~shows) === 0,
      );
      return { printings, cards: printings.mapInto(RowSet.empty(index.size.card), cardOfPrinting(index)) };
    }),
);

const cachedArt = derived(artOf);

/** Runs a query in Scryfall's syntax. An invalid query throws a `QueryError` that gives the column of the mistake. */
export function search(catalogue: Catalogue, query: string, options: SearchOptions = {}): SearchResult {
  return searchIn(indexOf(catalogue), query, options);
}

/** Like `search`, for a process that runs a single query. It skips the indexes that only pay off over many queries. */
export function searchOnce(catalogue: Catalogue, query: string, options: SearchOptions = {}): SearchResult {
  return searchIn(indexOf(catalogue, true), query, options);
}

/** The Oracle ids of all matching cards. This is much cheaper than building their hits. */
export function matchingIds(catalogue: Catalogue, query: string): Set<string> {
  const index = indexOf(catalogue);
  const { oracleId } = index.tables.cards;
  return withMatched(index, query, {}, ({ cards }) => new Set(cards.rows().map((row) => oracleId.at(row))));
}

/** Calls `use` with the rows that match, tokens and variations included. `use` must not keep the sets. */
export function withAllMatches<Result>(
  catalogue: Catalogue,
  query: string,
  options: Pick<SearchOptions, "today" | "owned">,
  use: (matched: Matched) => Result,
): Result {
  return withMatched(indexOf(catalogue), query, { ...options, showsAll: true }, use);
}

function searchIn(
  index: CardIndex,
  query: string,
  { limit = DEFAULT_LIMIT, offset = 0, ...options }: SearchOptions,
): SearchResult {
  if (!(limit >= 0 && offset >= 0)) throw new RangeError("limit and offset must not be negative.");
  const run = (alsoNamed?: number[]): SearchResult =>
    withMatched(index, query, { ...options, alsoNamed }, (matched, view, warnings) => {
      const { total, rows } = page(index, matched, view, offset, limit === 0 ? 2 ** 30 : offset + limit);
      return { total, cards: rows.map(hitAt(index)), warnings };
    });
  const result = run();
  // The words may be a card's whole name in another language, or the title of one of its printings.
  const name = result.total === 0 ? nameSoughtBy(query) : "";
  const named = name === "" ? [] : index.rowsNamed(name);
  return named.length > 0 ? run(named) : result;
}

function withMatched<Result>(
  index: CardIndex,
  query: string,
  {
    today,
    owned,
    showsAll = false,
    alsoNamed = [],
  }: Pick<SearchOptions, "today" | "owned"> & { showsAll?: boolean; alsoNamed?: number[] },
  use: (matched: Matched, view: View, warnings: QueryWarning[]) => Result,
): Result {
  const context: Context = {
    index,
    today: today ?? index.catalogue.origin.installedAt?.slice(0, 10) ?? "9999",
    owned,
    warnings: [],
    shows: { extras: showsAll, variations: showsAll },
    nameLanguages: new Set(),
    alsoNamed,
    workLeft: Math.max(MIN_WORK, index.size.card * WORK_PER_CARD),
  };
  const { filter, view } = compile(query, context);
  const { extras, variations } = context.shows;
  const visible = (VISIBLE[Number(extras) + 2 * Number(variations)] as Derived<Matched>)(index);
  const lend = (cards: RowSet, printings: RowSet): Result => use({ cards, printings }, view, context.warnings);
  return filter.level === "card"
    ? withMatches(index, filter, (cards) => lend(cards, visible.printings), visible.cards)
    : withMatches(
        index,
        filter,
        (printings) => withCardsOf(index, printings, (cards) => lend(cards, printings)),
        visible.printings,
      );
}

function page(
  index: CardIndex,
  matched: Matched,
  view: View,
  start: number,
  end: number,
): { total: number; rows: number[] } {
  if (view.unique === "cards" && view.order === BY_NAME && view.direction !== "desc") {
    // Cards are stored in order of name, so only those on the page need a printing chosen.
    const cards = matched.cards.rows(end);
    const total = cards.length < end ? cards.length : matched.cards.count();
    return { total, rows: cards.slice(start).map(printingChooser(index, matched.printings, view.prefer)) };
  }
  const shown = shownPrintings(index, matched, view);
  const total = shown.count();
  return { total, rows: inOrder(index, shown, view, Math.min(end, total)).slice(start) };
}

function shownPrintings(index: CardIndex, { cards, printings }: Matched, { unique, order, prefer }: View): RowSet {
  const shown = RowSet.empty(index.size.printing);
  if (unique === "cards") {
    // Prefer a printing that has a value to sort by, so that the card does not sort last needlessly.
    const measurable: Measure = () => {
      const read = order.measure(index);
      return (printing) => Number(read(printing) === null);
    };
    const choose = printingChooser(index, printings, prefer ?? measurable);
    for (const card of cards.rows()) shown.add(choose(card));
    return shown;
  }
  keepPrintingsOf(index, shown.copyFrom(printings), cards);
  if (unique === "prints") return shown;
  const [art, cardOf] = [cachedArt(index), cardOfPrinting(index)];
  // A card's printings are next to each other.
  let [card, seen] = [-1, new Set<string>()];
  return shown.keep((printing) => {
    if (cardOf[printing] !== card) [card, seen] = [cardOf[printing] as number, new Set()];
    return seen.size < seen.add(art(printing)).size;
  });
}

function inOrder(
  index: CardIndex,
  shown: RowSet,
  { order, direction = order.descending ? "desc" : "asc" }: View,
  count: number,
): number[] {
  if (index.once)
    return [...sortBy(Uint32Array.from(shown.rows()), order.measure(index), direction === "desc").subarray(0, count)];
  const presorted = order.presorted[direction](index);
  const rows: number[] = [];
  for (let at = 0; rows.length < count; at++)
    if (shown.has(presorted[at] as number)) rows.push(presorted[at] as number);
  return rows;
}
