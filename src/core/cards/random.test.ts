import { expect, it } from "vitest";
import { randomBelow, rngFrom, shuffle } from "./random.ts";

const draws = (seed, bound, count) => {
  const rng = rngFrom(seed);
  return Array.from({ length: count }, () => randomBelow(rng, bound));
};

it("repeats for a seed, given as a number or as its digits, and differs between seeds", () => {
  expect(draws(7, 1000, 20)).toEqual(draws("7", 1000, 20));
  expect(draws(7, 1000, 20)).not.toEqual(draws(8, 1000, 20));
  expect(draws(1, 1000, 20)).not.toEqual(draws(2 ** 32 + 1, 1000, 20));
});

it.each([3, 3_000_000, 3e11])("draws evenly below %d", (bound) => {
  const thirds = [0, 0, 0];
  for (const drawn of draws("even", bound, 30_000)) thirds[Math.floor((drawn * 3) / bound)]++;
  expect(thirds).toHaveLength(3);
  for (const count of thirds) expect(Math.abs(count - 10_000)).toBeLessThan(350);
});

it("shuffles into every order equally often, even on the first use of neighbouring seeds", () => {
  const seen = new Map();
  for (let seed = 0; seed < 6000; seed++) {
    const order = shuffle(rngFrom(seed), ["a", "b", "c"]).join("");
    seen.set(order, (seen.get(order) ?? 0) + 1);
  }
  expect(seen.size).toBe(6);
  for (const count of seen.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
});
