import { type Rng, randomBelow } from "../../src/core/cards/random.ts";

const MOST_CHARACTERS = 300_000;
const ODD = [
  ..."\n\r\t\0\u00a0\u0085\u2028\ufeff\u202e\u0301İß😀\"'\\/#()[]{}<>|,;:=*+-!~.x ",
  ..."\ud800 -1 0 1.5 1e999 9999 4294967296 99999999999999999999 null true [] {} __proto__ constructor toString".split(
    " ",
  ),
  ..."&amp; &#0; &#x110000; <![CDATA[ <!-- --> // SB: Sideboard Commander *F* --- ``` $& %".split(" "),
];

export const oneOf = <Item>(rng: Rng, items: readonly Item[]): Item => items[randomBelow(rng, items.length)] as Item;

const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+|./gsu) ?? [];

/** Makes a few random changes to one of the seeds, or occasionally builds a new text from their words. */
export function mutant(rng: Rng, seed: string, seeds: readonly string[]): string {
  const stranger = oneOf(rng, seeds);
  const words = tokensOf(stranger.slice(randomBelow(rng, stranger.length + 1)).slice(0, 2000));
  const word = (): string => oneOf(rng, randomBelow(rng, 2) && words.length > 0 ? words : ODD);
  const run = (most: number): string => Array.from({ length: 1 + randomBelow(rng, most) }, word).join("");
  if (randomBelow(rng, 10) === 0) return run(60);

  const byLine = randomBelow(rng, 4) === 0;
  const parts = byLine ? seed.split(/(?<=\n)/) : tokensOf(seed);
  const changes: ((part: string) => string)[] = [
    () => "",
    (part) => part + part,
    (part) => part.toUpperCase(),
    (part) => run(2) + part,
    () => run(2),
    (part) => parts.splice(randomBelow(rng, parts.length), 1, "").join("") + part,
    (part) => oneOf(rng, stranger.split(/(?<=\n)/)) + part,
    // Long repeats expose regular expressions that backtrack.
    (part) => {
      const unit = randomBelow(rng, 2) ? part : run(3);
      return unit.repeat(randomBelow(rng, 8) ? randomBelow(rng, 50) : MOST_CHARACTERS / 3 / (unit.length + 1)) + part;
    },
  ];
  for (let left = 1 + randomBelow(rng, 4); left > 0 && parts.length > 0; left--) {
    const at = randomBelow(rng, parts.length);
    if (randomBelow(rng, 40) === 0) parts.length = at;
    else parts[at] = oneOf(rng, changes)(parts[at] as string);
  }
  return parts.join("").slice(0, MOST_CHARACTERS);
}

/** Looks for a shorter text that still `fails`, within a limited number of tries. */
export function shrink(text: string, fails: (text: string) => boolean, tries: number): string {
  for (let size = text.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < text.length && tries-- > 0; ) {
      const shorter = text.slice(0, at) + text.slice(at + size);
      if (fails(shorter)) text = shorter;
      else at += size;
    }
  }
  return text;
}
