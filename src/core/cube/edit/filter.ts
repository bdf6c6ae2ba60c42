// Filters a cube's cards with the search syntax, in which `tag:` means the cube's own tags.
import type { Catalogue } from "../../cards/catalogue.ts";
import { foldName } from "../../cards/names.ts";
import { parseQuery, type Query, type Term } from "../../search/parse.ts";
import { QueryError } from "../../search/query-error.ts";
import { matchingIds } from "../../search/search.ts";
import type { CubeCard } from "../cube.ts";

/** Each term is a search of its own, so a query may not have many. */
const MAX_TERMS = 20;
/** Ways to show results, which say nothing about a card. */
const VIEW_KEYWORDS = new Set(["unique", "order", "sort", "direction", "dir", "prefer", "display", "include"]);

/** What a filter needs to know of a card. */
export interface Filtered
  extends Pick<CubeCard, "name" | "source" | "type" | "text" | "colors" | "manaValue" | "rarity" | "set"> {
  tags: readonly string[];
}

type Test = (card: Filtered) => boolean;

/** Returns the positions of the matching cards. An invalid query throws a `QueryError`. */
export function filterCards(cards: readonly Filtered[], query: string, catalogue: Catalogue): number[] {
  let terms = 0;
  function testFor(part: Query): Test {
    if (part.kind === "term") {
      if (++terms > MAX_TERMS)
        throw new QueryError(part.column, `A cube's filter may have at most ${MAX_TERMS} terms.`);
      return termTest(part, catalogue);
    }
    if (part.kind === "not") {
      const test = testFor(part.part);
      return (card) => !test(card);
    }
    const tests = part.parts.map(testFor);
    return (card) => tests[part.kind === "and" ? "every" : "some"]((test) => test(card));
  }
  const test = testFor(parseQuery(query, (word) => word === "tag"));
  return cards.flatMap((card, at) => (test(card) ? at : []));
}

function termTest(term: Term, catalogue: Catalogue): Test {
  const { keyword, operator, value, form, column } = term;
  if (VIEW_KEYWORDS.has(keyword)) return () => true;
  const matchesHere = localTest(term);
  if (keyword === "tag" || keyword === "tags") return matchesHere;
  const written = { word: value, regex: `/${value}/`, quoted: `"${value.replace(/["\\]/g, "\\$&")}"` }[form];
  const head = keyword === "!" ? "!" : keyword + operator;
  // The spaces keep an error's column where the user typed the term.
  const ids = matchingIds(catalogue, `${" ".repeat(Math.min(column - 1, 500))}${head}${written} include:extras`);
  const isAboutPrinting = /^(s|set|e|edition)$/.test(keyword) && operator === ":";
  return (card) => {
    const official = card.source === "catalogue" && !isAboutPrinting && catalogue.find(card.name);
    return official ? ids.has(official.oracleId) : matchesHere(card);
  };
}

const COLOR_WORDS: Record<string, string> = { white: "w", blue: "u", black: "b", red: "r", green: "g", colorless: "c" };

/** Tests what the list itself says of a card. A custom card is not in the catalogue, so it knows only these keywords. */
function localTest({ keyword, operator, value }: Term): Test {
  const folded = foldName(value);
  const holds = (isTrue: boolean): boolean => isTrue !== (operator === "!=");
  const compares = (difference: number): boolean =>
    ({
      ":": difference === 0,
      "=": difference === 0,
      "!=": difference !== 0,
      "<": difference < 0,
      "<=": difference <= 0,
      ">": difference > 0,
      ">=": difference >= 0,
    })[operator];
  switch (keyword) {
    case "tag":
    case "tags":
      return ({ tags }) => holds(tags.some((tag) => tag.toLowerCase() === value.toLowerCase()));
    case "!":
      return ({ name }) => foldName(name) === folded;
    case "name":
      return ({ name }) => holds(foldName(name).includes(folded));
    case "t":
    case "type":
      return ({ type }) => holds(foldName(type).includes(folded));
    case "o":
    case "oracle":
      return ({ text }) => holds(text.toLowerCase().includes(value.toLowerCase()));
    case "s":
    case "set":
    case "e":
    case "edition":
      return ({ set }) => holds(set === value.toLowerCase());
    case "r":
    case "rarity":
      return ({ rarity }) => holds(rarity.startsWith(folded));
    case "mv":
    case "cmc":
    case "manavalue":
      return ({ manaValue }) => compares(manaValue - Number(value));
    case "c":
    case "color":
      return ({ colors }) => {
        if (/^m(ulticolor)?$/.test(folded)) return holds(colors.length > 1);
        const wanted = [...(COLOR_WORDS[folded] ?? folded).toUpperCase().replace("C", "")];
        const hasAll = wanted.every((color) => colors.some((own) => own === color));
        const hasOthers = colors.some((own) => !wanted.includes(own));
        if (operator === ":") return hasAll && (wanted.length > 0 || !hasOthers);
        return hasAll || !hasOthers ? compares(colors.length - wanted.length) : operator === "!=";
      };
    default:
      return () => false;
  }
}
