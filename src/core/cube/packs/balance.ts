// Colour balance is planned for all the packs at once, so that no round or seat is favoured.
import { COLORS, type Color } from "../../cards/card.ts";
import { type Rng, randomBelow, shuffle } from "../../cards/random.ts";
import { Urn } from "./urn.ts";

export const MIN_BALANCED_SLOT = COLORS.length;

/** A sheet falls into one group for each colour, and a last for gold and colourless cards. */
export const GROUPS = COLORS.length + 1;

const ROUNDING_STEPS = 2 ** 21;

export function groupOf(colors: readonly Color[]): number {
  return colors.length === 1 ? COLORS.indexOf(colors[0] as Color) : COLORS.length;
}

/** What the balanced slots of some packs ask of one sheet. */
export interface Demand {
  /** The sheet's copies, by group. */
  supply: readonly number[];
  packs: number;
  cards: number;
  /** The part of the supply that these packs may use; Infinity with replacement. */
  share: number;
}

/**
 * Returns how many cards each group gives on average. That is the group's share of the sheet, except that a colour too
 * scarce to reach every pack is raised as far as its copies allow. Only the other colours are lowered to match.
 */
export function quotasFor({ supply, packs, cards, share }: Demand): number[] {
  const total = sum(supply);
  const quotas = supply.map((copies) => (cards * copies) / total);
  const colors = supply.slice(0, COLORS.length);
  const colored = (cards * sum(colors)) / total;
  const even = Math.min(packs, colored / colors.filter((copies) => copies > 0).length);
  const floors = colors.map((copies) => (copies > 0 ? Math.min(even, copies * share) : 0));

  const raised = colors.map(() => false);
  for (;;) {
    const low = floors.findIndex((floor, color) => !raised[color] && (quotas[color] as number) < floor - 1e-9);
    if (low < 0) return quotas;
    raised[low] = true;
    const rest = colored - sum(floors.filter((_, color) => raised[color]));
    const restSupply = sum(colors.filter((_, color) => !raised[color]));
    colors.forEach((copies, color) => {
      quotas[color] = raised[color] ? (floors[color] as number) : copies && (rest * copies) / restSupply;
    });
  }
}

export interface Balance {
  /** For each pack, a bit mask of the colours that it must get a card of. */
  owed: number[];
  /** The colour groups of all the remaining cards, to be drawn at random. */
  tickets: Urn;
}

export function planBalance(rng: Rng, demand: Demand): Balance {
  const owed = new Array<number>(demand.packs).fill(0);
  // One offset rounds every quota up or down, which keeps both their sum and each one's average.
  let reached = (randomBelow(rng, ROUNDING_STEPS) + 0.5) / ROUNDING_STEPS;
  let pack = 0;
  const spare = quotasFor(demand).map((quota, group) => {
    const cards = Math.floor(reached + quota) - Math.floor(reached);
    reached += quota;
    const promised = group < COLORS.length ? Math.min(cards, demand.packs) : 0;
    for (let given = 0; given < promised; given++) {
      owed[pack] = (owed[pack] as number) | (1 << group);
      pack = pack + 1 === demand.packs ? 0 : pack + 1;
    }
    return cards - promised;
  });
  return { owed, tickets: Urn.of(spare) };
}

/** Returns a random order of the packs in which any consecutive run is spread evenly over the rounds and the seats. */
export function spreadOrder(rng: Rng, packs: number, players: number): number[] {
  const upTo = (length: number): number[] => {
    const numbers: number[] = [];
    while (numbers.length < length) numbers.push(numbers.length);
    return shuffle(rng, numbers);
  };
  const seats = upTo(Math.min(players, packs));
  const rounds = upTo(Math.ceil(packs / seats.length));
  const order: number[] = [];
  // Walk the diagonals of the grid of rounds and seats, moving to the next diagonal whenever one returns to its start.
  for (let step = 0, shift = -1; order.length < packs; step++) {
    const round = step % rounds.length;
    if (round === 0 && step % seats.length === 0) shift++;
    const pack = (rounds[round] as number) * seats.length + (seats[(step + shift) % seats.length] as number);
    if (pack < packs) order.push(pack);
  }
  return order;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
