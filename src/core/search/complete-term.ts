// Completes the term of a query that is being typed: first its keyword, and then its value.
import type { Catalogue } from "../cards/catalogue.ts";
import { VIEW_VALUES } from "./compile.ts";
import { indexOf } from "./engine/card-index.ts";
import { KEYWORD_BY_NAME } from "./keywords/registry.ts";

const MAX_COMPLETIONS = 10;
const SHORTEST_KEYWORD = 2;

/** Returns whole terms, such as "otag:removal" for "otag:rem". A later word of a tag may match too. */
export function completeTerm(catalogue: Catalogue, typed: string): string[] {
  const [, name = "", operator, start = ""] = /^([a-z_]*)(?:([:=])"?(.*))?$/s.exec(typed.toLowerCase()) ?? [];
  if (!operator) {
    const names = name.length < SHORTEST_KEYWORD ? [] : [...KEYWORD_BY_NAME.keys(), ...VIEW_VALUES.keys()];
    const offered = names.filter((each) => each.startsWith(name) && !each.includes("_"));
    return offered.slice(0, MAX_COMPLETIONS).map((each) => `${each}:`);
  }
  const values = [...new Set(VIEW_VALUES.get(name) ?? KEYWORD_BY_NAME.get(name)?.values?.(indexOf(catalogue)))];
  const found = [
    ...values.filter((each) => each.startsWith(start)),
    ...values.filter((each) => each.includes(`-${start}`) && !each.startsWith(start)),
  ];
  return found
    .slice(0, MAX_COMPLETIONS)
    .map((value) => name + operator + (/[\s()]/.test(value) ? `"${value}"` : value));
}
