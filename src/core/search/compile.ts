// Turns a query into a filter, and gathers the terms that say how to show the results.
import { quoted } from "../text/words.ts";
import { every, type Filter, not, some } from "./engine/filter.ts";
import { aliasMap, type Context, lookUpChoice } from "./keywords/keyword.ts";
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

const UNIQUE = aliasMap<View["unique"]>({
  "cards card": "cards",
  "prints print printings": "prints",
  "art arts artwork": "art",
});
const DIRECTIONS = aliasMap<View["direction"]>({ "asc ascending": "asc", "desc descending": "desc" });
const DISPLAYS = aliasMap({ "grid checklist full text": true });
const INCLUDES = aliasMap<keyof Context["shows"]>({ extras: "extras", variations: "variations" });

const VIEW_KEYWORDS = aliasMap<(term: Term, context: Context) => Partial<View>>({
  unique: (term) => ({ unique: lookUpChoice(term, UNIQUE) }),
  "order sort": (term) => ({ order: lookUpChoice(term, ORDERS) }),
  "direction dir": (term) => ({ direction: /^auto$/i.test(term.value) ? undefined : lookUpChoice(term, DIRECTIONS) }),
  prefer: (term) => ({ prefer: lookUpChoice(term, PREFERENCES) }),
  // The display: keyword is validated and then ignored, because the caller decides how to lay out results.
  "display as": (term) => lookUpChoice(term, DISPLAYS) && {},
  include: (term, { shows }) => {
    shows[lookUpChoice(term, INCLUDES)] = true;
    return {};
  },
});

/** The values to offer while a query is typed. */
export const VIEW_VALUES = new Map(
  Object.entries({
    order: [...ORDERS.keys()],
    direction: ["asc", "desc"],
    unique: ["cards", "prints", "art"],
    prefer: [...PREFERENCES.keys()],
    include: [...INCLUDES.keys()],
  }),
);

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
    try {
      if (isNegated || query.operator === "!=")
        throw new QueryError(query.column, `${query.keyword}: cannot be negated.`);
      Object.assign(view, viewKeyword(query, context));
    } catch (error) {
      // Such a term does not change which cards match, so the rest of the query can still be answered.
      if (!(error instanceof QueryError)) throw error;
      context.warnings.push({ column: error.column, message: `${error.message} The term was ignored.` });
    }
    return undefined;
  }

  return { filter: filterOf(parseQuery(text, isKeyword), false) ?? every([]), view };
}

/** The words of a name that every hit of a valid query must have, joined by spaces. */
export function nameSoughtBy(text: string): string {
  const query = parseQuery(text, isKeyword);
  return (query.kind === "and" ? query.parts : [query])
    .flatMap((part) =>
      part.kind === "term" && /^(name|!)$/.test(part.keyword) && part.form !== "regex" ? part.value : [],
    )
    .join(" ");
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
      `${term.keyword}: takes no regular expression; name:, t:, o:, fo:, ft: and m: do.`,
    );
  }
  const filter = keyword.compile(term, context);
  return term.operator === "!=" && !keyword.compares ? not(filter) : filter;
}
