// Fills planned packs with cards, given as positions in the cube.
import { type Rng, randomBelow } from "../../cards/random.ts";
import type { CubeCard } from "../cube.ts";
import { type Balance, groupOf, planBalance, spreadOrder } from "./balance.ts";
import type { Order } from "./order.ts";
import { type OpenPack, Pile } from "./pile.ts";
import type { Fill, Source } from "./recipe.ts";

export interface FilledSlot {
  fill: Fill;
  cards: number[];
}

/** The number of copies already dealt, by sheet name and then by card. */
export type Dealt = ReadonlyMap<string, ReadonlyMap<number, number>>;

/** How many cards a search for trades may examine for each card dealt. The limit ends a search that cannot succeed. */
const TRADE_EFFORT = 50;

export class Dealer {
  readonly #order: Order;
  readonly #rng: Rng;
  readonly #dealt: Dealt | undefined;
  readonly #piles = new Map<Source, Pile>();
  readonly #open: OpenPack;
  #packsToCome: number;
  #filled: FilledSlot[][] = [];
  #effort = 0;

  constructor(order: Order, rng: Rng, dealt?: Dealt) {
    this.#order = order;
    this.#rng = rng;
    this.#dealt = dealt;
    this.#open = { mark: 0, marks: new Array<number>(order.cube.cards.length).fill(0) };
    this.#packsToCome = order.count;
  }

  /** Fills the order's next packs in random order, so that no round or seat always gets the last cards of a sheet. */
  fill(plans: readonly (readonly Fill[])[]): FilledSlot[][] {
    const balances = this.#order.settings.colorBalance ? this.#balancesFor(plans) : undefined;
    const packs = new Array<FilledSlot[]>(plans.length);
    this.#packsToCome -= plans.length;
    this.#filled = [];
    for (const at of spreadOrder(this.#rng, plans.length, this.#order.players)) {
      this.#open.mark++;
      const pack = (plans[at] as Fill[]).map((fill) => ({
        fill,
        cards: this.#cardsFor(fill, fill.isMain ? balances?.get(fill.source) : undefined),
      }));
      packs[at] = pack;
      this.#filled.push(pack);
    }
    return packs;
  }

  #balancesFor(plans: readonly (readonly Fill[])[]): Map<Source, Balance> {
    const demands = new Map<Source, { packs: number; cards: number }>();
    for (const plan of plans) {
      const main = plan.find(({ isMain }) => isMain);
      if (!main) continue;
      const { packs, cards } = demands.get(main.source) ?? { packs: 0, cards: 0 };
      demands.set(main.source, { packs: packs + 1, cards: cards + main.slot.count });
    }
    const share = this.#order.settings.withReplacement ? Number.POSITIVE_INFINITY : plans.length / this.#packsToCome;
    const balances = new Map<Source, Balance>();
    for (const [source, { packs, cards }] of demands) {
      const supply = this.#pileOf(source).supplyFor(cards);
      balances.set(source, planBalance(this.#rng, { supply, packs, cards, share }));
    }
    return balances;
  }

  #cardsFor({ source, slot: { count } }: Fill, balance: Balance | undefined): number[] {
    const open = this.#open;
    this.#effort += count * TRADE_EFFORT;
    if (source.run) {
      const cards = source.run.deal(this.#rng, count);
      for (const card of cards) open.marks[card] = open.mark;
      return cards;
    }
    const pile = this.#pileOf(source);
    const cards = new Array<number>(count);
    let at = 0;
    if (!balance) {
      while (at < count) cards[at++] = this.#keep(pile.draw(open), source);
      return cards;
    }
    const owed = balance.owed.pop() as number;
    let spare = count;
    for (let colors = owed; colors > 0; colors &= colors - 1) spare--;
    while (at < spare) cards[at++] = this.#keep(pile.drawFrom(balance.tickets.take(this.#rng), open), source);
    // The cards so far are in random order, so putting each owed one in a random place shuffles the slot.
    for (let color = 0; at < count; color++) {
      if ((owed & (1 << color)) === 0) continue;
      const card = this.#keep(pile.drawFrom(color, open), source);
      const place = randomBelow(this.#rng, at + 1);
      cards[at++] = place < at - 1 ? (cards[place] as number) : card;
      cards[place] = card;
    }
    return cards;
  }

  #keep(drawn: number, source: Source): number {
    const { marks, mark } = this.#open;
    const card = marks[drawn] === mark ? this.#insteadOf(drawn, source) : drawn;
    marks[card] = mark;
    return card;
  }

  /** Near the end of a sheet only duplicates may be left. This trades one with an earlier pack that lacks the card. */
  #insteadOf(duplicate: number, source: Source): number {
    const { settings, cube } = this.#order;
    if (!settings.duplicateProtection || settings.withReplacement) return duplicate;
    const { marks, mark } = this.#open;
    const groupAt = (card: number): number => groupOf((cube.cards[card] as CubeCard).colors);
    // Prefer a card of the same colour group, which keeps both packs' colours as planned.
    for (const isAlike of [true, false]) {
      const suits = (card: number): boolean =>
        marks[card] !== mark && (!isAlike || groupAt(card) === groupAt(duplicate));
      for (const pack of this.#filled) {
        if (this.#effort <= 0) return duplicate;
        for (const { cards } of pack) this.#effort -= cards.length;
        if (pack.some(({ cards }) => cards.includes(duplicate))) continue;
        for (const { fill, cards } of pack) {
          const at = fill.source === source ? cards.findIndex(suits) : -1;
          if (at >= 0) return cards.splice(at, 1, duplicate)[0] as number;
        }
      }
    }
    return duplicate;
  }

  #pileOf(source: Source): Pile {
    let pile = this.#piles.get(source);
    if (!pile) {
      pile = new Pile(source.groups, this.#rng, this.#order.settings);
      const dealt = this.#dealt?.get(source.sheet.name);
      if (dealt) pile.remove(dealt);
      this.#piles.set(source, pile);
    }
    return pile;
  }
}
