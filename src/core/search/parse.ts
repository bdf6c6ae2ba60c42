// The query's grammar: terms side by side are ANDed, "or" binds looser, "-" negates and parentheses group.
import { formatCount } from "../text/words.ts";
import { QueryError } from "./query-error.ts";

const QUERY_LIMITS = { characters: 1000, depth: 32 } as const;

export type Operator = ":" | "=" | "!=" | "<" | "<=" | ">" | ">=";

export interface Term {
  kind: "term";
  /** In lower case; "name" for a bare word, and "!" for an exact name. */
  keyword: string;
  operator: Operator;
  value: string;
  form: "word" | "quoted" | "regex";
  column: number;
  valueColumn: number;
}

export type Query = Term | { kind: "and" | "or"; parts: Query[] } | { kind: "not"; part: Query };

const KEYWORD = /([a-z_]+)(!=|<=|>=|[:=<>])/iy;
const WORD = /[^\s()]+/y;
const JOINER = /(or|and)(?=[\s()]|$)/iy;
const SHORTHANDS = new Map([
  ["++", "prints"],
  ["@@", "art"],
]);

/**
 * Parses a query. `isKeyword` distinguishes a keyword that lacks its value from part of a name, as in `Circle of
 * Protection: Red`.
 */
export function parseQuery(typed: string, isKeyword: (word: string) => boolean): Query {
  if (typed.length > QUERY_LIMITS.characters) {
    throw new QueryError(
      QUERY_LIMITS.characters + 1,
      `A query may have at most ${formatCount(QUERY_LIMITS.characters)} characters.`,
    );
  }
  // Phones and word processors curl quotes, and not always both of a pair.
  const text = typed.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");
  let at = 0;

  function peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(text);
  }

  function alternatives(depth: number): Query {
    const groups: Query[][] = [[]];
    let dangling: RegExpExecArray | null = null;
    for (;;) {
      while (/\s/.test(text[at] ?? "")) at++;
      if (at === text.length || text[at] === ")") break;
      const group = groups.at(-1) as Query[];
      const joiner = peek(JOINER);
      if (!joiner) {
        group.push(operand(depth));
        dangling = null;
        continue;
      }
      if (group.length === 0 || dangling) throw danglingJoinerError(joiner);
      dangling = joiner;
      at += joiner[0].length;
      if (joiner[0].length === 2) groups.push([]);
    }
    if (dangling) throw danglingJoinerError(dangling);
    const parts = groups.map(
      (group): Query => (group.length === 1 ? (group[0] as Query) : { kind: "and", parts: group }),
    );
    return parts.length === 1 ? (parts[0] as Query) : { kind: "or", parts };
  }

  function operand(depth: number): Query {
    const column = at + 1;
    if (depth > QUERY_LIMITS.depth)
      throw new QueryError(column, `A query may be nested at most ${QUERY_LIMITS.depth} deep.`);
    if (text[at] === "-") {
      at++;
      if (/^[\s)]?$/.test(text[at] ?? ""))
        throw new QueryError(column, 'Put what "-" should leave out right after it.');
      return { kind: "not", part: operand(depth + 1) };
    }
    if (text[at] !== "(") return term();
    at++;
    const group = alternatives(depth + 1);
    if (text[at++] !== ")") throw new QueryError(column, 'This "(" is never closed. Add a ")".');
    if (group.kind === "and" && group.parts.length === 0) throw new QueryError(column, "These parentheses are empty.");
    return group;
  }

  function term(): Term {
    const column = at + 1;
    const [head = "", word = "", operator] = peek(KEYWORD) ?? [];
    const hasValue = !/^[\s)]?$/.test(text[at + head.length] ?? "");
    if (head && (hasValue || isKeyword(word.toLowerCase()))) {
      if (!hasValue) throw new QueryError(column, `Put a value right after "${head}".`);
      at += head.length;
      return withValue(word.toLowerCase(), operator as Operator, column, true);
    }
    const isExact = text[at] === "!" && !/^[\s()]?$/.test(text[at + 1] ?? "");
    if (isExact) at++;
    const bare = withValue(isExact ? "!" : "name", ":", column, false);
    const unique = bare.form === "word" && SHORTHANDS.get(bare.value);
    return unique ? { ...bare, keyword: "unique", value: unique } : bare;
  }

  function withValue(keyword: string, operator: Operator, column: number, mayBeRegex: boolean): Term {
    const start = at;
    const form = mayBeRegex && text[at] === "/" ? "regex" : /["']/.test(text[at] ?? "") ? "quoted" : "word";
    const value = form === "word" ? (peek(WORD)?.[0] ?? "") : enclosed(text[at] as string, form);
    if (form === "word") at += value.length;
    if (value === "") throw new QueryError(start + 1, "There is nothing here to search for.");
    return { kind: "term", keyword, operator, value, form, column, valueColumn: start + 1 };
  }

  function enclosed(closer: string, form: Term["form"]): string {
    const start = at++;
    for (; at < text.length; at++) {
      if (text[at] === "\\") at++;
      // An apostrophe inside a word does not close single quotes.
      else if (text[at] === closer && (closer !== "'" || !/\p{L}/u.test(text[at + 1] ?? ""))) {
        const inside = text.slice(start + 1, at++);
        return form === "regex" ? inside : inside.replace(/\\(.)/g, "$1");
      }
    }
    throw new QueryError(start + 1, `This ${text[start]} is never closed. Add another.`);
  }

  const query = alternatives(0);
  if (at < text.length) throw new QueryError(at + 1, 'This ")" closes nothing. Remove it.');
  return query;
}

function danglingJoinerError({ 0: joiner, index }: RegExpExecArray): QueryError {
  return new QueryError(index + 1, `"${joiner}" needs a term on each side. To search for the word, put it in quotes.`);
}
