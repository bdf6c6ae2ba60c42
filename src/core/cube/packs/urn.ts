import { type Rng, randomBelow } from "../../cards/random.ts";

/**
 * Whole-number weights to draw from and change, in logarithmic time and one number each, however large they are.
 * They are the leaves of a binary tree in which node `n` holds the sum of nodes `2n` and `2n + 1`.
 */
export class Urn {
  readonly #sums: number[];
  readonly #firstLeaf: number;

  private constructor(sums: number[]) {
    this.#sums = sums;
    this.#firstLeaf = sums.length >> 1;
  }

  static of(weights: readonly number[]): Urn {
    let leaves = 1;
    while (leaves < weights.length) leaves *= 2;
    const sums = Array.from({ length: 2 * leaves }, (_, node) => (node < leaves ? 0 : (weights[node - leaves] ?? 0)));
    for (let node = leaves - 1; node > 0; node--) {
      sums[node] = (sums[2 * node] as number) + (sums[2 * node + 1] as number);
    }
    return new Urn(sums);
  }

  get total(): number {
    return this.#sums[1] as number;
  }

  copy(): Urn {
    return new Urn(this.#sums.slice());
  }

  weightOf(item: number): number {
    return this.#sums[this.#firstLeaf + item] as number;
  }

  add(item: number, weight: number): void {
    const sums = this.#sums;
    for (let node = this.#firstLeaf + item; node > 0; node >>= 1) sums[node] = (sums[node] as number) + weight;
  }

  /** Returns the item at a position, as if each item were repeated as many times as its weight. */
  at(position: number): number {
    const sums = this.#sums;
    const firstLeaf = this.#firstLeaf;
    let node = 1;
    let rest = position;
    while (node < firstLeaf) {
      const left = sums[2 * node] as number;
      // Arithmetic instead of a branch, which the processor would guess wrong half the time.
      const goesRight = +(rest >= left);
      rest -= left * goesRight;
      node = 2 * node + goesRight;
    }
    return node - firstLeaf;
  }

  /** Picks a random item by weight, without removing it. The urn must not be empty. */
  pick(rng: Rng): number {
    return this.at(randomBelow(rng, this.total));
  }

  take(rng: Rng): number {
    const item = this.pick(rng);
    this.add(item, -1);
    return item;
  }
}
