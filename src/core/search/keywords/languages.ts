// Other languages. The foreign names say which languages a card was printed in, but not which of its printings were.
import { sideFileOf } from "../../cards/catalogue.ts";
import { LANGUAGES, type NameRows } from "../../cards/foreign-names.ts";
import { lookUp } from "../../cards/side-file.ts";
import { type CardIndex, columnReader, field } from "../engine/card-index.ts";
import { anyPrinting, equal, every, type Filter, some, where } from "../engine/filter.ts";
import type { Term } from "../parse.ts";
import { aliasMap, type Keyword, lookUpChoice, needsSideFile, wordOf } from "./keyword.ts";

/** The codes of the languages that each word stands for. */
export const LANGUAGE_CODES = new Map([
  ...Object.entries(LANGUAGES).flatMap(([code, name]): [string, string[]][] => [
    [code, [code]],
    [name.toLowerCase().replace(/ \(.*/, ""), [code]],
  ]),
  ...aliasMap({
    jp: ["ja"],
    kr: ["ko"],
    sp: ["es"],
    "cs simplifiedchinese chinesesimplified": ["zhs"],
    "ct tw traditionalchinese chinesetraditional": ["zht"],
    "zh chinese": ["zhs", "zht"],
  }),
  ["simplified chinese", ["zhs"]],
  ["traditional chinese", ["zht"]],
]);

const PRINTED_IN = field<string>("printing", ({ tables }) => columnReader(tables.printings.lang));

export const NAMED_IN = field<string>("card", ({ catalogue, tables }) => {
  const [cards, idOf] = [sideFileOf<NameRows>(catalogue, "names")?.tables.cards, columnReader(tables.cards.oracleId)];
  return (card) => (cards && lookUp(cards.oracleId, idOf(card), cards.languages)) ?? null;
});

export const LANGUAGE_KEYWORDS: Keyword[] = [
  {
    names: ["lang", "language", "l"],
    values: () => ["any", ...Object.keys(LANGUAGES)],
    compile(term, { index, nameLanguages }) {
      const isAny = /^(any|all)$/.test(wordOf(term));
      const codes = isAny ? Object.keys(LANGUAGES) : lookUpChoice(term, LANGUAGE_CODES);
      for (const code of codes) if (code !== "en") nameLanguages.add(code);
      if (isAny) return every([]);
      return codes[0] === "en" ? equal(PRINTED_IN, "en") : printedIn(codes, term, index);
    },
  },
];

/** Matches the cards that were printed in one of these languages. */
export function printedIn(codes: readonly string[], term: Term, index: CardIndex): Filter {
  const isWanted = (code: string): boolean => codes.includes(code);
  const inCatalogue = anyPrinting(where(PRINTED_IN, isWanted));
  if (codes[0] === "en") return inCatalogue;
  if (!index.side("names")) throw needsSideFile(term, `${term.keyword}:${term.value}`, "names");
  return some([where(NAMED_IN, isWanted), inCatalogue]);
}

/**
 * The rows of the cards with a foreign name that contains `key`, which is a name's key. With no `languages`, any will do.
 * It reads every foreign name, so a server runs it in a job.
 */
export function withForeignName(index: CardIndex, key: string, languages?: ReadonlySet<string>): number[] {
  const file = sideFileOf<NameRows>(index.catalogue, "names");
  if (!file || key === "") return [];
  const { keys, cards } = file.tables;
  // A key has only letters, digits and underscores, so it needs no escaping.
  const found = keys.key.textsWith(new RegExp(key));
  const ids = new Set<string>();
  keys.key.codes.forEach((code, row) => {
    if (found.has(code) && keys.languages.at(row).some((language) => languages?.has(language) ?? true))
      ids.add(cards.oracleId.at(keys.card.at(row)));
  });
  const idOf = columnReader(index.tables.cards.oracleId);
  return Array.from({ length: index.size.card }, (_, card) => card).filter((card) => ids.has(idOf(card)));
}
