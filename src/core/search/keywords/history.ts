// The keywords for collector numbers, release dates and first appearances (cn:, date: and new:).
import { columnReader, type Derived, type Field, field, mappedReader, readerPerCard } from "../engine/card-index.ts";
import { equal, not, where } from "../engine/filter.ts";
import { setsByCode } from "../sets.ts";
import { aliasMap, badValue, comparison, type Keyword, lookUpChoice, unsupported, wordOf } from "./keyword.ts";
import { printingField } from "./labels.ts";
import { artOf, compareNumber, numberIn } from "./numbers.ts";

/** The last run of digits in a collector number: 49 for "DDC-49", 141 for "141s". */
export function numberValue(number: string): number | null {
  const digits = /(\d+)\D*$/.exec(number)?.[1];
  return digits === undefined ? null : Number(digits);
}

export const NUMBER = field<string>("printing", ({ tables }) =>
  mappedReader(tables.printings.number, (number) => number.toLowerCase()),
);
const NUMBER_VALUE = field<number>("printing", ({ tables }) => mappedReader(tables.printings.number, numberValue));
const RELEASED = printingField("releasedAt");

const FIRSTS = aliasMap({
  rarity: firstWith(({ tables }) => columnReader(tables.printings.rarity)),
  "art illustration": firstWith(artOf),
  artist: firstWith(({ tables }) => columnReader(tables.printings.artist)),
  "flavor flavour": firstWith(({ tables }) => mappedReader(tables.printings.flavorTexts, (texts) => texts.join(""))),
  frame: firstWith(({ tables }) => columnReader(tables.printings.frame)),
});

export const HISTORY_KEYWORDS: Keyword[] = [
  {
    names: ["cn", "number", "collector", "collectornumber"],
    compares: true,
    compile(term) {
      if (/[<>]/.test(term.operator)) return compareNumber(NUMBER_VALUE, term, numberIn(term, "Give a number."));
      const same = equal(NUMBER, wordOf(term));
      return term.operator === "!=" ? not(same) : same;
    },
  },
  {
    names: ["date", "released"],
    compares: true,
    compile(term, { index, today }) {
      const word = term.value.toLowerCase();
      const isDate = /^\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?$/.test(word);
      const period = isDate ? word : /^(now|today)$/.test(word) ? today : setsByCode(index).get(word)?.releasedAt;
      if (!period) throw badValue(term, 'Give yyyy-mm-dd, yyyy-mm, yyyy, a set\'s code or "today".');
      const holds = comparison(term.operator);
      return where(RELEASED, (date) => date !== "" && holds(date.startsWith(period) ? 0 : date < period ? -1 : 1));
    },
  },
  {
    names: ["new"],
    values: () => FIRSTS.keys(),
    compile(term) {
      if (wordOf(term) === "language") throw unsupported(term, "new:language", "every printing in every language");
      return equal(lookUpChoice(term, FIRSTS), true);
    },
  },
];

function firstWith(reader: Derived<(printing: number) => string>): Field<boolean> {
  return field("printing", (index) => {
    const read = reader(index);
    const each = readerPerCard(index, "printing", (printing): [string, number] => [read(printing), printing]);
    const firsts = new Set<number>();
    // Printings come newest first, so the map ends up holding the oldest printing for each value.
    for (let card = 0; card < index.size.card; card++)
      for (const [value, printing] of new Map(each(card))) if (value) firsts.add(printing);
    return (printing) => firsts.has(printing);
  });
}
