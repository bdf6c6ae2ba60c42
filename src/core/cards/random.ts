import { sha256 } from "@noble/hashes/sha2.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import type { JumpableRandomGenerator } from "pure-rand/types/JumpableRandomGenerator";

/** A number and its digits as text are the same seed, so a command line and a program agree. */
export type Seed = number | string;

/** A seeded random number generator. The same seed gives the same numbers on every machine. */
export type Rng = JumpableRandomGenerator;

const WORD = 2 ** 32;
/** Up to this bound, the product of a bound and a 32-bit word is exact in a double. */
const SMALL_BOUND = 2 ** 21;

export function rngFrom(seed: Seed): Rng {
  // The seed is hashed so that similar seeds give unrelated numbers, and so that a long secret seed fills the whole
  // state.
  const digest = new DataView(sha256(utf8ToBytes(String(seed))).buffer);
  return xoroshiro128plusFromState([0, 4, 8, 12].map((at) => digest.getInt32(at)));
}

/** A whole number from 0 up to but not including `bound`, each equally likely. */
export function randomBelow(rng: Rng, bound: number): number {
  if (bound > SMALL_BOUND) return uniformInt(rng, 0, bound - 1);
  // Lemire's method, which spares the two divisions that `uniformInt` spends on every draw.
  for (;;) {
    const word = rng.next() >>> 0;
    const low = Math.imul(word, bound) >>> 0;
    if (low >= bound || low >= WORD % bound) return ((word * bound) / WORD) | 0;
  }
}

/** Shuffles `items` in place and returns the same array. */
export function shuffle<T>(rng: Rng, items: T[]): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const at = randomBelow(rng, last + 1);
    const item = items[at] as T;
    items[at] = items[last] as T;
    items[last] = item;
  }
  return items;
}
