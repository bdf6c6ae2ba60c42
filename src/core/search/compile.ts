// Turns a query into a filter, and gathers the terms that say how to show the results.
import { quoted } from "../text/words.ts";
import { every, type Filter, not, some } from "./engine/filter.ts";
import { aliasMap, type Context, lookUpChoice, unsupported, wordOf } from "./keywords/keyword.ts";
import { KEYWORD_BY_NAME } from "./keywords/registry.ts";
import { BY_NAME, type Measure, ORDERS, type Order, PREFERENCES } from "./orders.ts";
import { parseQuery, type Query, type Term } from "./parse.ts";
import { didYouMean, QueryError } from "./query-error.ts";

export interface View {
  unique: "cards" | "prints" | "art";
  order: Order;
  direction?: "asc" | "desc";
  prefer?: Measure;
}

const UNIQUE = aliasMap<View["unique"]>({ cards: "cards", prints: "prints", art: "art" });
const DIRECTIONS = aliasMap<View["direction"]>({ "asc ascending": "asc", "desc descending": "desc" });
const DISPLAYS = aliasMap({ "grid checklist full text": true });
const INCLUDES = aliasMap<keyof Context["shows"]>({ extras: "extras", variations: "variations" });

const VIEW_KEYWORDS = aliasMap<(term: Term, context: Context) => Partial<View>>({
  unique: (term) => ({ unique: lookUpChoice(term, UNIQUE) }),
  "order sort": (term) => {
    if (/^(spoiled|review)$/.test(wordOf(term)))
      throw unsupported(term, `order:${term.value}`, "Scryfall's preview data");
    return { order: lookUpChoice(term, ORDERS) };
  },
  "direction dir": (term) => ({ direction: lookUpChoice(term, DIRECTIONS) }),
  prefer: (term) => ({ prefer: lookUpChoice(term, PREFERENCES) }),
  // The display: keyword is validated and then ignored, because the caller decides how to lay out results.
  display: (term) => lookUpChoice(term, DISPLAYS) && {},
  include: (term, { shows }) => {
    shows[lookUpChoice(term, INCLUDES)] = true;
    return {};
  },
});

const isKeyword = (word: string): boolean => KEYWORD_BY_NAME.has(word) || VIEW_KEYWORDS.has(word);

export function compile(text: string, context: Context): { filter: Filter; view: View } {
  const view: View = { unique: "cards", order: BY_NAME };

  /**
   * Returns undefined for a part that only sets the view, such as order:, so that it cannot make an "or" match
   * everything.
   */
  function filterOf(query: Query, isNegated: boolean): Filter | undefined {
    if (query.kind === "not") {
      const filter = filterOf(query.part, true);
      return filter && not(filter);
    }
    if (query.kind !== "term") {
      const parts = query.parts.map((part) => filterOf(part, isNegated)).filter((part) => part !== undefined);
      return parts.length === 0 ? undefined : query.kind === "and" ? every(parts) : some(parts);
    }
    const viewKeyword = VIEW_KEYWORDS.get(query.keyword);
    if (!viewKeyword) return termFilter(query, context);
    if (isNegated || query.operator === "!=")
      throw new QueryError(query.column, `${query.keyword}: cannot be negated.`);
    Object.assign(view, viewKeyword(query, context));
    return undefined;
  }

  return { filter: filterOf(parseQuery(text, isKeyword), false) ?? every([]), view };
}

function termFilter(term: Term, context: Context): Filter {
  const keyword = KEYWORD_BY_NAME.get(term.keyword);
  if (!keyword) {
    const guess = didYouMean(term.keyword, [...KEYWORD_BY_NAME.keys(), ...VIEW_KEYWORDS.keys()], (name) => `${name}:`);
    throw new QueryError(
      term.column,
      `There is no keyword ${quoted(term.keyword)}.${guess || " To search for it in a name, put it in quotes."}`,
    );
  }
  if (term.form === "regex" && !keyword.takesRegex) {
    throw new QueryError(
      term.valueColumn,
      `${term.keyword}: takes no regular expression; name:, t:, o:, fo: and ft: do.`,
    );
  }
  const filter = keyword.compile(term, context);
  return term.operator === "!=" && !keyword.compares ? not(filter) : filter;
}
