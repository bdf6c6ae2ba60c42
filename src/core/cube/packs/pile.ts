import { type Rng, randomBelow } from "../../cards/random.ts";
import type { CubeCard, CubeSettings, Sheet } from "../cube.ts";
import { GROUPS, groupOf } from "./balance.ts";
import { Singles, type Stock } from "./singles.ts";
import { Urn } from "./urn.ts";

/** The cards of one colour group on a random sheet, and the copies of each. */
export interface Group {
  cards: readonly number[];
  copies: Stock;
}

export function groupsOf({ entries }: Sheet, cards: readonly CubeCard[]): Group[] {
  const groups = Array.from({ length: GROUPS }, () => new Map<number, number>());
  for (const { card, copies } of entries) {
    const group = groups[groupOf((cards[card] as CubeCard).colors)] as Map<number, number>;
    if (copies > 0) group.set(card, (group.get(card) ?? 0) + copies);
  }
  return groups.map((group) => {
    const copies = [...group.values()];
    const isSingleton = copies.every((each) => each === 1);
    return { cards: [...group.keys()], copies: isSingleton ? Singles.of(copies.length) : Urn.of(copies) };
  });
}

/** The pack being filled. It holds a card if `marks[card]` is its `mark`, so nothing is cleared between packs. */
export interface OpenPack {
  mark: number;
  marks: number[];
}

const NONE = -1;

/** What is left of a random sheet while packs are being dealt from it. */
export class Pile {
  readonly #full: readonly Group[];
  readonly #rng: Rng;
  readonly #isUsedUp: boolean;
  readonly #protects: boolean;
  #stocks: Stock[];
  /** Cards that were drawn although the open pack already has them. They are set aside until the next pack. */
  #aside: { stock: Stock; item: number; copies: number }[] = [];
  #mark = 0;
  #hasOnlyDuplicates = false;

  constructor(groups: readonly Group[], rng: Rng, settings: CubeSettings) {
    this.#full = groups;
    this.#rng = rng;
    this.#isUsedUp = !settings.withReplacement;
    this.#protects = settings.duplicateProtection;
    this.#stocks = groups.map(({ copies }) => copies.copy());
  }

  /** The copies by group that `cards` more draws can reach, counting the refills that they would take. */
  supplyFor(cards: number): number[] {
    this.#putBack();
    const fullTotal = this.#full.reduce((sum, { copies }) => sum + copies.total, 0);
    const refills = this.#isUsedUp ? Math.max(0, Math.ceil((cards - this.#total()) / fullTotal)) : 0;
    return this.#stocks.map((stock, group) => stock.total + refills * (this.#full[group] as Group).copies.total);
  }

  /** Takes out cards that were dealt before, given as copies by card. */
  remove(dealt: ReadonlyMap<number, number>): void {
    this.#stocks.forEach((stock, group) => {
      (this.#full[group] as Group).cards.forEach((card, item) => {
        stock.add(item, -Math.min(dealt.get(card) ?? 0, stock.weightOf(item)));
      });
    });
  }

  /** Draws a card of the group, or of any group if this one has run out or would give a duplicate. */
  drawFrom(group: number, pack: OpenPack): number {
    if (pack.mark !== this.#mark) this.#open(pack);
    const stock = this.#stocks[group] as Stock;
    while (stock.total > 0) {
      const card = this.#accept(group, stock.at(randomBelow(this.#rng, stock.total)), pack);
      if (card !== NONE) return card;
    }
    return this.draw(pack);
  }

  /** Draws a card of any group. An empty pile is refilled, because a deal that forbids refills was refused earlier. */
  draw(pack: OpenPack): number {
    if (pack.mark !== this.#mark) this.#open(pack);
    for (;;) {
      if (this.#total() === 0) {
        this.#hasOnlyDuplicates = this.#aside.length > 0;
        if (this.#hasOnlyDuplicates) this.#putBack();
        else this.#stocks = this.#full.map(({ copies }) => copies.copy());
      }
      let position = randomBelow(this.#rng, this.#total());
      let group = 0;
      for (; position >= (this.#stocks[group] as Stock).total; group++)
        position -= (this.#stocks[group] as Stock).total;
      const card = this.#accept(group, (this.#stocks[group] as Stock).at(position), pack);
      if (card !== NONE) return card;
    }
  }

  #accept(group: number, item: number, pack: OpenPack): number {
    const stock = this.#stocks[group] as Stock;
    const card = (this.#full[group] as Group).cards[item] as number;
    if (pack.marks[card] === pack.mark && this.#protects && !this.#hasOnlyDuplicates) {
      const copies = stock.weightOf(item);
      this.#aside.push({ stock, item, copies });
      stock.add(item, -copies);
      return NONE;
    }
    if (this.#isUsedUp) stock.add(item, -1);
    return card;
  }

  #open(pack: OpenPack): void {
    this.#mark = pack.mark;
    this.#hasOnlyDuplicates = false;
    this.#putBack();
  }

  #putBack(): void {
    if (this.#aside.length === 0) return;
    for (const { stock, item, copies } of this.#aside) stock.add(item, copies);
    this.#aside = [];
  }

  #total(): number {
    let total = 0;
    for (const stock of this.#stocks) total += stock.total;
    return total;
  }
}
