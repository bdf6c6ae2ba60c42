import type { Card } from "./card.ts";

const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const OWN_LIMIT = /\bdeck (?:can|may) (?:have|hold) (?:(any number)|(?:up to|only) (\w+))\b/i;

export function isBasicLand({ faces: [front] }: Card): boolean {
  return /\bBasic\b.*\bLand\b/.test(front.typeLine);
}

/**
 * How many copies a deck may hold: the format's `usual` limit, unless the card is a basic land or its text sets
 * another.
 */
export function copyLimit(card: Card, usual: number): number {
  const [front] = card.faces;
  if (isBasicLand(card)) return Number.POSITIVE_INFINITY;
  const [, anyNumber, word = ""] = OWN_LIMIT.exec(front.text) ?? [];
  if (anyNumber) return Number.POSITIVE_INFINITY;
  const own = /^\d+$/.test(word) ? Number(word) : NUMBER_WORDS.indexOf(word.toLowerCase());
  return own > 0 ? own : usual;
}
