// The `Keyword` type, and the functions that keywords use to validate a term.
import { DATA_SOURCES, howToInstall, type SideKind } from "../../cards/data-sources.ts";
import { listed, quoted } from "../../text/words.ts";
import type { CardIndex } from "../engine/card-index.ts";
import type { Filter } from "../engine/filter.ts";
import type { OwnedCards } from "../owned.ts";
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
  owned?: OwnedCards;
  warnings: QueryWarning[];
  /** Which hidden printings to include. A term that asks for them sets these flags, even if the term is negated. */
  shows: { extras: boolean; variations: boolean };
  /** The languages that lang: has asked for. The words of a name are sought in these too. */
  nameLanguages: Set<string>;
  /** The rows of cards that count as having any word of a name. A search that found nothing tries again with some. */
  alsoNamed: readonly number[];
  /** How many more characters the query may read. */
  workLeft: number;
}

export interface Keyword {
  /** The keyword's usual name, followed by its aliases. */
  names: readonly string[];
  takesRegex?: boolean;
  /** Whether the keyword handles "!=" itself. Otherwise "a!=b" is treated as "-a:b". */
  compares?: boolean;
  /** The values to offer while a query is typed. */
  values?(index: CardIndex): Iterable<string>;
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

/**
 * Returns the operator's test. Its argument is negative, zero or positive as the card's value is less than, equal to or
 * greater than the term's, and NaN for two sets of which neither contains the other.
 */
export function comparison(operator: Operator, colonMeans: Operator = "="): (order: number) => boolean {
  return COMPARISONS[operator === ":" ? colonMeans : operator];
}

export function badValue({ keyword, value, valueColumn }: Term, advice: string): QueryError {
  return new QueryError(valueColumn, `${keyword}: does not take ${quoted(value)}. ${advice.trim()}`);
}

/** Returns the term's value in lower case. Throws a `QueryError` if the term uses an operator such as "<". */
export function wordOf(term: Term): string {
  if (!/^(:|!?=)$/.test(term.operator)) {
    throw new QueryError(
      term.valueColumn - term.operator.length,
      `${term.keyword} cannot be compared with "${term.operator}". Use ":".`,
    );
  }
  return term.value.toLowerCase();
}

/** Looks up the term's value in `choices`. Throws a `QueryError` with advice if it is not there. */
export function lookUpChoice<T>(term: Term, choices: ReadonlyMap<string, T>, word = wordOf(term)): T {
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

/** Builds a map from an object in which each key is a space-separated list of aliases. */
export function aliasMap<T>(entries: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(entries).flatMap(([names, value]) => names.split(" ").map((name): [string, T] => [name, value])),
  );
}

/** The error for Scryfall syntax that needs data which we do not have. */
export function unsupported({ column }: Term, what: string, needs: string): QueryError {
  return new QueryError(column, `${what} is not supported: it needs ${needs}, which Deckwright does not have.`);
}

export function needsSideFile({ column }: Term, what: string, kind: SideKind): QueryError {
  return new QueryError(column, `${what} needs the ${DATA_SOURCES[kind].title}. ${howToInstall(kind)}`);
}
