import type { Urn } from "./urn.ts";

/** The operations that a pile needs on the copies of its cards. */
export type Stock = Pick<Urn, "total" | "at" | "add" | "weightOf"> & { copy(): Stock };

/** A stock with one copy of each item, as most cubes have. It draws and removes in constant time, unlike an urn. */
export class Singles implements Stock {
  total: number;
  /** The first `total` of these are left. */
  readonly #items: number[];
  readonly #positions: number[];

  private constructor(total: number, items: number[], positions: number[]) {
    this.total = total;
    this.#items = items;
    this.#positions = positions;
  }

  static of(count: number): Singles {
    const inOrder: number[] = [];
    while (inOrder.length < count) inOrder.push(inOrder.length);
    return new Singles(count, inOrder, inOrder.slice());
  }

  copy(): Singles {
    return new Singles(this.total, this.#items.slice(), this.#positions.slice());
  }

  at(position: number): number {
    return this.#items[position] as number;
  }

  weightOf(item: number): number {
    return (this.#positions[item] as number) < this.total ? 1 : 0;
  }

  /** A `weight` of -1 removes an item that is present, 1 puts back an item that is absent, and 0 does nothing. */
  add(item: number, weight: number): void {
    if (weight === 0) return;
    const edge = weight < 0 ? --this.total : this.total++;
    const position = this.#positions[item] as number;
    const other = this.#items[edge] as number;
    this.#items[position] = other;
    this.#positions[other] = position;
    this.#items[edge] = item;
    this.#positions[item] = edge;
  }
}
