// The least and the most cards that an order can take from each sheet, over all random outcomes.
import { counted, formatCount, quoted } from "../../text/words.ts";
import type { CubeSettings } from "../cube.ts";
import { type Order, packsByRound } from "./order.ts";
import type { Shape, Source } from "./recipe.ts";

export interface Need {
  least: number;
  most: number;
}

interface WeightedNeed extends Need {
  weight: number;
}

export function needsOf(order: Order): Map<Source, Need> {
  const needs = new Map<Source, Need>();
  const packs = packsByRound(order);
  order.rounds.forEach(({ options, weights }, round) => {
    const count = packs[round] as number;
    if (count === 0) return;
    const bySource = new Map<Source, WeightedNeed[]>();
    options.forEach((shape, at) => {
      for (const [source, need] of needsOfOnePack(shape)) {
        const layouts = bySource.get(source) ?? [];
        layouts.push({ ...need, weight: weights.weightOf(at) });
        bySource.set(source, layouts);
      }
    });
    for (const [source, layouts] of bySource) {
      const others = layouts.reduce((rest, { weight }) => rest - weight, weights.total);
      if (others > 0) layouts.push({ least: 0, most: 0, weight: others });
      const bagSize = order.settings.layoutWithReplacement ? undefined : weights.total;
      addNeed(needs, source, extreme(layouts, "least", count, bagSize), extreme(layouts, "most", count, bagSize));
    }
  });
  return needs;
}

function needsOfOnePack(shape: Shape): Map<Source, Need> {
  const needs = new Map<Source, Need>();
  for (const { options } of shape) {
    for (const { source, slot } of options) addNeed(needs, source, options.length === 1 ? slot.count : 0, slot.count);
  }
  return needs;
}

function addNeed(needs: Map<Source, Need>, source: Source, least: number, most: number): void {
  const before = needs.get(source) ?? { least: 0, most: 0 };
  needs.set(source, { least: before.least + least, most: before.most + most });
}

// A full bag gives each layout as many packs as its weight, so only the draws from the last, unfinished bag vary.
function extreme(layouts: WeightedNeed[], end: keyof Need, packs: number, bagSize: number | undefined): number {
  layouts.sort((a, b) => (end === "least" ? a.least - b.least : b.most - a.most));
  if (bagSize === undefined) return packs * (layouts[0] as Need)[end];
  let loose = packs % bagSize;
  return layouts.reduce((cards, layout) => {
    const extra = Math.min(loose, layout.weight);
    loose -= extra;
    return cards + (Math.floor(packs / bagSize) * layout.weight + extra) * layout[end];
  }, 0);
}

/** How many cards a sheet can give in all. */
export function capacityOf({ copies, run }: Source, { withReplacement, refillWhenEmpty }: CubeSettings): number {
  return copies > 0 && (run || withReplacement || refillWhenEmpty) ? Number.POSITIVE_INFINITY : copies;
}

/** Words a shortage. `packs` is the subject and verb of its second clause, such as "24 packs need". */
export function shortageMessage(sheet: string, has: number, needs: number, packs: string): string {
  const mend = has === 0 ? "Add cards to it." : `Add ${formatCount(needs - has)}, or set "withReplacement".`;
  return `Sheet ${quoted(sheet)} has ${counted(has, "card")}, but ${packs} ${formatCount(needs)}. ${mend}`;
}
