// What a bot needs to know of its pool: how strong each colour is, and the curve of each pair of colours.
import type { Copy } from "../draft.ts";
import { type PoolSummary, removeAt, summaryOf } from "../pool-summary.ts";
import type { TraitsCache } from "./memory.ts";
import { CURVE, countOf, PAIRS, suits, type Traits, traitsOf } from "./traits.ts";

/** Each colour pair has one count of spells for each mana value, followed by a count of creatures. */
const COUNTS_A_PAIR = CURVE.length + 1;
/** Sums of multiples of 1/1024 have no rounding error, so a term can be taken out of them again. */
const EXACT_SCALE = 1024;

export function tallyOf(pool: readonly Copy[], memory: TraitsCache): Tally {
  return summaryOf(pool, Tally).catchUp(pool, memory);
}

class Tally implements PoolSummary {
  /** The pool's strength in each colour. */
  strength = [0, 0, 0, 0, 0];
  private counts = new Array<number>(PAIRS.length * COUNTS_A_PAIR).fill(0);
  /** For each card in `counts`, in pool order: its colours, and the strength that it adds to each of them. */
  private colors: number[] = [];
  private terms: number[] = [];
  /** How many of the pool's cards are in `strength`. */
  private summed = 0;
  private isExact = true;
  private memory: TraitsCache = ({ card }) => traitsOf(card);

  /** The spells of each cost, and the creatures, that a pair of colours can cast. */
  spellsOf(pair: number): { curve: number[]; creatures: number } {
    const start = PAIRS.indexOf(pair) * COUNTS_A_PAIR;
    const end = start + CURVE.length;
    return { curve: this.counts.slice(start, end), creatures: this.counts[end] as number };
  }

  catchUp(pool: readonly Copy[], memory: TraitsCache): this {
    this.memory = memory;
    while (this.terms.length < pool.length) {
      const traits = memory(pool[this.terms.length] as Copy);
      const term = strengthOf(traits);
      this.count(traits, 1);
      this.colors.push(traits.colors);
      this.terms.push(term);
      this.isExact &&= Number.isInteger(term * EXACT_SCALE);
    }
    for (let at = this.summed; at < pool.length; at++) this.sum(at, 1);
    this.summed = pool.length;
    return this;
  }

  remove(copy: Copy, at: number): void {
    if (at >= this.terms.length) return;
    this.count(this.memory(copy), -1);
    if (at < this.summed) this.subtract(at);
    removeAt(this.colors, at);
    removeAt(this.terms, at);
  }

  clone(): Tally {
    return Object.assign(new Tally(), this, {
      strength: this.strength.slice(),
      counts: this.counts.slice(),
      colors: this.colors.slice(),
      terms: this.terms.slice(),
    });
  }

  private count(traits: Traits, change: number): void {
    if (traits.kind === "land") return;
    for (let pair = 0; pair < PAIRS.length; pair++) {
      if (!suits(traits, PAIRS[pair] as number)) continue;
      (this.counts[pair * COUNTS_A_PAIR + traits.cost] as number) += change;
      if (traits.kind === "creature") (this.counts[pair * COUNTS_A_PAIR + CURVE.length] as number) += change;
    }
  }

  private subtract(at: number): void {
    if (this.isExact || this.terms[at] === 0) {
      this.sum(at, -1);
      this.summed--;
    } else {
      // Subtracting would leave a rounding error, so this bot could break a tie differently from a new bot. Sum again.
      this.strength.fill(0);
      this.summed = 0;
    }
  }

  private sum(at: number, sign: number): void {
    const term = sign * (this.terms[at] as number);
    for (let rest = this.colors[at] as number; rest > 0; rest &= rest - 1)
      (this.strength[31 - Math.clz32(rest & -rest)] as number) += term;
  }
}

/** The strength that a card adds to each of its colours. */
function strengthOf({ colors, kind, rating }: Traits): number {
  // The rating is squared, so that one strong card counts for more than two fillers.
  return colors === 0 || kind === "land" ? 0 : (0.5 + rating * rating) / countOf(colors);
}
