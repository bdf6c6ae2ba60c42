import type { Urn } from "./urn.ts";

/** What a pile needs of the copies of its cards. */
export type Stock = Pick<Urn, "total" | "at" | "add" | "weightOf"> & { copy(): Stock };

/** One copy of each item, as most cubes have. It draws and removes in constant time, where an urn walks a tree. */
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

  /** `weight` is -1 for an item that is there, 1 for one that is not, or 0. */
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
