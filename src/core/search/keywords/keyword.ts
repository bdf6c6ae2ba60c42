// What a keyword is, and the checks of a term that keywords share.
import { listed, quoted } from "../../text/words.ts";
import type { CardIndex } from "../engine/card-index.ts";
import type { Filter } from "../engine/filter.ts";
import type { Operator, Term } from "../parse.ts";
import { didYouMean, QueryError } from "../query-error.ts";

export interface QueryWarning {
  column: number;
  message: string;
}

/** What the terms of one query share. */
export interface Context {
  index: CardIndex;
  /** yyyy-mm-dd. */
  today: string;
  warnings: QueryWarning[];
  /** A term that asks for hidden printings turns these on, even when it is negated. */
  shows: { extras: boolean; variations: boolean };
  /** How many more characters the query may read. */
  workLeft: number;
}

export interface Keyword {
  /** The first is the usual one. */
  names: readonly string[];
  takesRegex?: boolean;
  /** It gives "!=" a meaning of its own. For any other keyword, "a!=b" is "-a:b". */
  compares?: boolean;
  compile(term: Term, context: Context): Filter;
}

const COMPARISONS: Record<Operator, (order: number) => boolean> = {
  ":": (order) => order === 0,
  "=": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** Tests an order: below, at or above zero as the card's value is to the term's, and NaN if neither contains the other. */
export function comparison(operator: Operator, colonMeans: Operator = "="): (order: number) => boolean {
  return COMPARISONS[operator === ":" ? colonMeans : operator];
}

export function badValue({ keyword, value, valueColumn }: Term, advice: string): QueryError {
  return new QueryError(valueColumn, `${keyword}: does not take ${quoted(value)}. ${advice.trim()}`);
}

/** The term's value in lower case, for a keyword whose values have no order. */
export function wordOf(term: Term): string {
  if (!/^(:|!?=)$/.test(term.operator)) {
    throw new QueryError(
      term.valueColumn - term.operator.length,
      `${term.keyword} cannot be compared with "${term.operator}". Use ":".`,
    );
  }
  return term.value.toLowerCase();
}

/** The entry of a table that the term's value names. */
export function chosen<T>(term: Term, choices: ReadonlyMap<string, T>, word = wordOf(term)): T {
  const choice = choices.get(word);
  if (choice !== undefined) return choice;
  throw badValue(
    term,
    didYouMean(word, choices.keys()) ||
      (choices.size > 25
        ? "See docs/reference/search.md for the values."
        : `Use ${listed([...choices.keys()], "or")}.`),
  );
}

/** A table from entries whose keys are several names with spaces between. */
export function byNames<T>(entries: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(entries).flatMap(([names, value]) => names.split(" ").map((name): [string, T] => [name, value])),
  );
}

export function unsupported({ column }: Term, what: string, needs: string): QueryError {
  return new QueryError(column, `${what} is not supported: it needs ${needs}, which Scryfall's card file lacks.`);
}
