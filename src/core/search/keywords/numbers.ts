// Everything that compares as a number: stats, prices, ranks and counts.
import { parseCents } from "../../cards/money.ts";
import {
  type CardIndex,
  columnReader,
  type Derived,
  type Field,
  field,
  mappedReader,
  readerPerCard,
} from "../engine/card-index.ts";
import { equal, every, type Filter, inRange, some, where } from "../engine/filter.ts";
import type { Term } from "../parse.ts";
import { aliasMap, badValue, comparison, type Keyword, lookUpChoice } from "./keyword.ts";

/** A printed stat as a number: "*", "?" and "X" are 0, so "1+*" is 1. */
export function statValue(printed: string | null): number | null {
  if (printed === null) return null;
  return printed === "∞" ? Number.POSITIVE_INFINITY : Number(/-?\d*\.?\d+/.exec(printed)?.[0] ?? 0);
}

/** A printing's price in cents, falling back from plain to foil to etched. */
export const PRICES: Record<"usd" | "eur" | "tix", Derived<(printing: number) => number | null>> = {
  usd: (index) => firstPrice(index, "usd", "usdFoil", "usdEtched"),
  eur: (index) => firstPrice(index, "eur", "eurFoil"),
  tix: (index) => firstPrice(index, "tix"),
};

type StatName = "power" | "toughness" | "loyalty" | "defense";

const stat = ({ tables }: CardIndex, name: StatName): ((face: number) => number | null) =>
  mappedReader(tables.faces[name], statValue);
const statField = (name: StatName): Field<number> =>
  field("card", (index) => readerPerCard(index, "face", stat(index, name)));

export const MANA_VALUE = field<number>("card", ({ tables }) => columnReader(tables.cards.manaValue));

const STATS = {
  "mv manavalue cmc": MANA_VALUE,
  "pow power": statField("power"),
  "tou toughness tough": statField("toughness"),
  "loy loyalty": statField("loyalty"),
  "def defense defence": statField("defense"),
  "pt powtou": field<number>("card", (index) => {
    const [power, toughness] = [stat(index, "power"), stat(index, "toughness")];
    return readerPerCard(index, "face", (face) =>
      power(face) === null ? null : (power(face) ?? 0) + (toughness(face) ?? 0),
    );
  }),
};
const STAT_BY_NAME = aliasMap(STATS);

const COUNTS = {
  "edhrec edhrecrank": field<number>("card", ({ tables }) => columnReader(tables.cards.edhrecRank)),
  "penny pennyrank": field<number>("card", ({ tables }) => columnReader(tables.cards.pennyRank)),
  prints: distinctCount(() => (printing) => printing),
  sets: distinctCount(({ tables }) => columnReader(tables.printings.set)),
  paperprints: distinctCount((index) => onPaper(index, (printing) => printing)),
  papersets: distinctCount((index) => onPaper(index, columnReader(index.tables.printings.set))),
  illustrations: distinctCount(artOf),
  artists: field<number>("printing", ({ tables }) =>
    mappedReader(tables.printings.artist, (artist) => (artist ? artist.split(" & ").length : 0)),
  ),
  "arenaid arena_id": field<number>("printing", ({ tables }) => columnReader(tables.printings.arenaId)),
  "mtgoid mtgo_id": field<number>("printing", ({ tables }) => columnReader(tables.printings.mtgoId)),
  "multiverseid multiverse_id": field<number>("printing", ({ tables }) => columnReader(tables.printings.multiverseIds)),
  year: field<number>("printing", ({ tables }) =>
    mappedReader(tables.printings.releasedAt, (date) => Number(date.slice(0, 4)) || null),
  ),
};

export const SET_COUNT = COUNTS.sets;
export const PRINT_COUNT = COUNTS.prints;

const CHEAPEST = new Map(
  Object.entries(PRICES).map(([currency, price]) => [
    currency,
    field<boolean>("printing", (index) => cheapestOfCard(index, price(index))),
  ]),
);

export const NUMBER_KEYWORDS: Keyword[] = [
  ...Object.entries(STATS).map(
    ([names, values]): Keyword => ({
      names: names.split(" "),
      compares: true,
      compile(term, { index }) {
        const word = term.value.toLowerCase();
        const holds = comparison(term.operator);
        if (values === MANA_VALUE && /^(even|odd)$/.test(word) && /^(:|!?=)$/.test(term.operator)) {
          return where(values, (value) => holds((value % 2) - Number(word === "odd")));
        }
        const other = STAT_BY_NAME.get(word);
        if (!other)
          return compareNumber(
            values,
            term,
            /^[*x?]$/.test(word) ? 0 : numberIn(term, "Give a number, or another stat such as tou."),
          );
        // On a card with several faces, the two stats may come from different faces.
        const pairs = values
          .facet(index)
          .values.map((value) =>
            every([equal(values, value), where(other, (own) => holds(value === own ? 0 : value - own))]),
          );
        return some(pairs);
      },
    }),
  ),
  ...Object.entries(COUNTS).map(
    ([names, values]): Keyword => ({
      names: names.split(" "),
      compares: true,
      compile: (term) => compareNumber(values, term, numberIn(term, "Give a number.")),
    }),
  ),
  ...Object.entries(PRICES).map(([currency, price]): Keyword => {
    const prices = field<number>("printing", price);
    return {
      names: [currency],
      compares: true,
      compile(term) {
        const other = Object.entries(PRICES).find(([name]) => name === term.value.toLowerCase())?.[1];
        if (other) return comparePrices(price, term, other);
        const cents = parseCents(term.value.replace(/^[$€]/, "").replace(/^\./, "0."));
        if (cents === null) throw badValue(term, "Give an amount such as 5 or 0.25.");
        return compareNumber(prices, term, cents);
      },
    };
  }),
  { names: ["cheapest"], compile: (term) => equal(lookUpChoice(term, CHEAPEST), true) },
];

/**
 * Returns a function that identifies a printing's artwork. Where Scryfall has no illustration id, it uses the artist.
 */
export function artOf({ tables }: CardIndex): (printing: number) => string {
  const [illustration, artist] = [columnReader(tables.printings.illustrationId), columnReader(tables.printings.artist)];
  return (printing) => illustration(printing) ?? artist(printing);
}

export function compareNumber(values: Field<number>, { operator }: Term, wanted: number): Filter {
  if (operator === ":" || operator === "=") return equal(values, wanted);
  return operator === "!=" ? where(values, (value) => value !== wanted) : inRange(values, operator, wanted);
}

function comparePrices(left: (typeof PRICES)["usd"], { operator }: Term, right: typeof left): Filter {
  const holds = comparison(operator);
  return {
    level: "printing",
    isCostly: true,
    narrow(set, index) {
      const [own, other] = [left(index), right(index)];
      set.keep((row) => own(row) !== null && other(row) !== null && holds((own(row) ?? 0) - (other(row) ?? 0)));
    },
  };
}

export function numberIn(term: Term, advice: string): number {
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(term.value)) throw badValue(term, advice);
  return Number(term.value);
}

function firstPrice(
  { tables }: CardIndex,
  ...columns: ("usd" | "usdFoil" | "usdEtched" | "eur" | "eurFoil" | "tix")[]
): (printing: number) => number | null {
  const [plain, foil, etched] = columns.map((column) => columnReader(tables.printings[column]));
  return (printing) => plain?.(printing) ?? foil?.(printing) ?? etched?.(printing) ?? null;
}

function distinctCount(reader: Derived<(printing: number) => unknown>): Field<number> {
  return field("card", (index) => {
    const each = readerPerCard(index, "printing", reader(index));
    return (card) => new Set(each(card).filter((value) => value !== null)).size;
  });
}

function onPaper<T>({ tables }: CardIndex, read: (printing: number) => T): (printing: number) => T | null {
  const digital = columnReader(tables.printings.digital);
  return (printing) => (digital(printing) ? null : read(printing));
}

// The newest printing wins a tie. A hidden printing is chosen only if no other printing has a price.
function cheapestOfCard(index: CardIndex, price: (printing: number) => number | null): (printing: number) => boolean {
  const extra = columnReader(index.tables.printings.extra);
  const printingsOf = readerPerCard(index, "printing", (printing) => printing);
  const cheapest = new Set<number | undefined>();
  for (let card = 0; card < index.size.card; card++) {
    const priced = printingsOf(card).filter((printing) => price(printing) !== null);
    cheapest.add(priced.sort((a, b) => Number(extra(a)) - Number(extra(b)) || (price(a) ?? 0) - (price(b) ?? 0))[0]);
  }
  return (printing) => cheapest.has(printing);
}
