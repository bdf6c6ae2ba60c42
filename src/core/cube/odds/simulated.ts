import { rngFrom, type Seed } from "../../cards/random.ts";
import { groupBy } from "../../text/order.ts";
import { type Layout, packSizeOf, slotCount } from "../cube.ts";
import { filledBatches } from "../packs/make-packs.ts";
import type { Order } from "../packs/order.ts";
import type { SheetInPlay, SheetOdds } from "./exact.ts";

/** About how many cards a simulation deals, whatever the list: a fraction of a second. */
const CARDS = 2_500_000;
/** What copying or passing over a line of a sheet costs, in cards dealt. */
const CARDS_PER_ENTRY = 0.25;

export interface Simulation {
  packs: number;
  odds: SheetOdds[];
}

export function simulate(sheets: readonly SheetInPlay[], asked: Order, seed: Seed): Simulation {
  const { order, deals } = withinBudget(asked);
  const seen = new Map(sheets.map(({ source }) => [source, new Map<number, number>()]));
  for (let deal = 0; deal < deals; deal++) {
    for (const batch of filledBatches(order, rngFrom(`${seed} ${deal}`))) {
      for (const pack of batch) {
        for (const { fill, cards } of pack) {
          const counts = seen.get(fill.source);
          if (counts) for (const card of cards) counts.set(card, (counts.get(card) ?? 0) + 1);
        }
      }
    }
  }
  const packs = deals * order.count;
  return { packs, odds: sheets.map((sheet) => averaged(sheet, seen.get(sheet.source) ?? new Map(), packs)) };
}

function withinBudget(asked: Order): { order: Order; deals: number } {
  const { layouts, cards, sheets } = asked.cube;
  const entries = sheets.reduce((count, sheet) => count + sheet.entries.length, 0);
  // Each slot may have to pass over every card that the pack already holds.
  const costOf = (layout: Layout): number =>
    2 + packSizeOf(layout) + Math.min(entries, layout.slots.length * packSizeOf(layout)) * CARDS_PER_ENTRY;
  const packCost = layouts.reduce((most, layout) => Math.max(most, costOf(layout)), 1);
  const setUp = 50 + (entries + cards.length) * CARDS_PER_ENTRY + slotCount(layouts) * asked.rounds.length * 4;

  // If even one deal would cost more than the limit, the table is dealt with fewer players.
  const packs = asked.count / asked.players;
  const players = Math.max(1, Math.min(asked.players, Math.floor(CARDS / (packs * packCost))));
  // If a sheet happens to run out, it is refilled so that the deal can finish instead of being thrown away.
  const order = { ...asked, players, count: players * packs, settings: { ...asked.settings, refillWhenEmpty: true } };
  return { order, deals: Math.max(1, Math.floor(CARDS / (order.count * packCost + setUp))) };
}

// Interchangeable cards have equal odds, so averaging their counts removes most of the noise.
function averaged({ source, usage, contested }: SheetInPlay, counts: SheetOdds, packs: number): SheetOdds {
  const alike: number[][] = source.run
    ? [...counts.keys()].map((card) => [card])
    : [
        ...groupBy(
          source.groups.flatMap(({ cards, copies }, group) =>
            cards.map((card, at) => ({
              card,
              kind: contested.has(card) ? card : `${usage.balancedSizes.size > 0 ? group : ""} ${copies.weightOf(at)}`,
            })),
          ),
          ({ kind }) => kind,
        ).values(),
      ].map((kin) => kin.map(({ card }) => card));
  return new Map(
    alike.flatMap((cards) => {
      const mean = cards.reduce((sum, card) => sum + (counts.get(card) ?? 0), 0) / cards.length;
      return cards.map((card) => [card, mean / packs] as const);
    }),
  );
}
