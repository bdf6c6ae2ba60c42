// Writes card lines.
import { tidyLine } from "../../text/lines.ts";

export interface NamedCard {
  name: string;
  set?: string;
  number?: string;
}

/** Writes "Name (SET) 12", with as much of the printing as is given and a card line can hold. */
export function makeCardText({ name, set, number }: NamedCard): string {
  if (!set || !/^\w+$/.test(set)) return tidyLine(name);
  return `${tidyLine(name)} (${set.toUpperCase()})${number && /^[^\s+()]+$/.test(number) ? ` ${number}` : ""}`;
}

/** Puts the count before a card's text. A single copy needs none, unless the name could be read as something else. */
export function makeCardLine(copies: number, text: string, alwaysCounts = false): string {
  return copies === 1 && !alwaysCounts && /^\p{L}/u.test(text) ? text : `${copies} ${text}`;
}
