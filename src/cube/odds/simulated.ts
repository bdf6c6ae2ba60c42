import { chanceFrom, type Seed } from "../../cards/chance.ts";
import { groupBy } from "../../text/order.ts";
import { packSizeOf } from "../cube.ts";
import { filledBatches } from "../packs/make-packs.ts";
import type { Order } from "../packs/order.ts";
import type { SheetInPlay, SheetOdds } from "./exact.ts";

/** About how many cards a simulation deals, whatever the list: a fraction of a second. */
const CARDS = 1_500_000;
/** What starting a deal costs, in cards, for each line of the list. */
const CARDS_PER_ENTRY = 0.25;

export interface Simulation {
  packs: number;
  odds: SheetOdds[];
}

export function simulate(sheets: readonly SheetInPlay[], asked: Order, seed: Seed): Simulation {
  // A deal in which a sheet runs out by bad luck is finished instead of thrown away.
  const order = { ...asked, settings: { ...asked.settings, refillWhenEmpty: true } };
  const { layouts, cards, sheets: all } = order.cube;
  const packSize = layouts.reduce((most, layout) => Math.max(most, packSizeOf(layout)), 1);
  const entries = all.reduce((count, { entries }) => count + entries.length, cards.length);
  const choices = layouts.reduce((count, { slots }) => slots.reduce((sum, slot) => sum + slot.sheets.length, count), 0);
  const setUp = 50 + entries * CARDS_PER_ENTRY + choices * order.rounds.length * 4;
  const deals = Math.max(1, Math.floor(CARDS / (order.count * (packSize + 2) + setUp)));

  const seen = new Map(sheets.map(({ source }) => [source, new Map<number, number>()]));
  for (let deal = 0; deal < deals; deal++) {
    for (const batch of filledBatches(order, chanceFrom(`${seed} ${deal}`))) {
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

// Cards that nothing tells apart have equal odds, so pooling their counts removes most of the noise.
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
