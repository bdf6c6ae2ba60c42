// How the packs of an order use each sheet, on average.
import { type Order, packsByRound } from "../packs/order.ts";
import type { Shape, Source } from "../packs/recipe.ts";

export interface Usage {
  /** The average number of slots in a pack, by slot size. */
  slots: Map<number, number>;
  /** The sizes of its colour-balanced slots. */
  balancedSizes: Set<number>;
  hasPlainSlot: boolean;
  /** The most cards that it gives to one pack. */
  mostInAPack: number;
  /** Its earliest and latest place among a pack's slots. */
  firstSlot: number;
  lastSlot: number;
}

export function usagesOf(order: Order): Map<Source, Usage> {
  const usages = new Map<Source, Usage>();
  for (const [shape, share] of sharesOf(order)) {
    const inPack = new Map<Source, number>();
    shape.forEach(({ options, weights }, place) => {
      options.forEach(({ source, slot: { count }, isMain }, at) => {
        const usage: Usage = usages.get(source) ?? {
          slots: new Map(),
          balancedSizes: new Set(),
          hasPlainSlot: false,
          mostInAPack: 0,
          firstSlot: place,
          lastSlot: place,
        };
        usages.set(source, usage);
        usage.slots.set(count, (usage.slots.get(count) ?? 0) + (share * weights.weightOf(at)) / weights.total);
        if (isMain && order.settings.colorBalance) usage.balancedSizes.add(count);
        else usage.hasPlainSlot = true;
        inPack.set(source, (inPack.get(source) ?? 0) + count);
        usage.mostInAPack = Math.max(usage.mostInAPack, inPack.get(source) as number);
        usage.firstSlot = Math.min(usage.firstSlot, place);
        usage.lastSlot = Math.max(usage.lastSlot, place);
      });
    });
  }
  return usages;
}

export function cardsPerPack({ slots }: Usage): number {
  return [...slots].reduce((cards, [size, perPack]) => cards + size * perPack, 0);
}

/** Returns the fraction of the packs that use each layout. Drawing layouts from a bag does not change it. */
function sharesOf(order: Order): Map<Shape, number> {
  const shares = new Map<Shape, number>();
  const packs = packsByRound(order);
  order.rounds.forEach(({ options, weights }, round) => {
    const share = (packs[round] as number) / order.count;
    if (share === 0) return;
    options.forEach((shape, at) => {
      shares.set(shape, (shares.get(shape) ?? 0) + (share * weights.weightOf(at)) / weights.total);
    });
  });
  return shares;
}
