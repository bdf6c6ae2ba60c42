// Gets a deck under budget by swapping its dear cards for cheaper ones that do a like job.
import { type Card, standingOf } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { copyLimit } from "../cards/copy-limit.ts";
import { countCopies } from "../decks/deck.ts";
import { priceOf } from "./items.ts";
import { fullNames } from "./judge.ts";
import { cardsLike } from "./likeness.ts";
import { poolOf } from "./pool.ts";
import type { Item, Overrun, Verdict } from "./verdict.ts";

const MAX_LINES_A_BOARD = 40;
const ALTERNATIVES = 3;

export interface Alternative extends Pick<Item, "name" | "manaCost" | "typeLine" | "printing"> {
  unitCents: number;
  /** If every copy on the line is swapped. */
  savedCents: number;
  /** From 0 to 1. */
  likeness: number;
}

export interface Swap extends Pick<Item, "zone" | "count" | "name" | "line"> {
  unitCents: number;
  /** The first is the one that the plan takes. */
  alternatives: Alternative[];
}

export interface SwapPlan extends Pick<Overrun, "board" | "overCents"> {
  /** The greatest saving first. */
  swaps: Swap[];
  /** By taking each swap's first alternative. Less than `overCents` if no swaps can do it. */
  savedCents: number;
}

/** A plan for each board that is over. Every alternative is legal under the verdict's rules and in the deck's colours. */
export function cheaperCards(verdict: Verdict, catalogue: Catalogue): SwapPlan[] {
  const { rules, items } = verdict;
  const [free, banned] = [fullNames(rules.free, catalogue), fullNames(rules.banned, catalogue)];
  const pool = poolOf(rules, catalogue);
  const colors = new Set(items.flatMap(({ name }) => catalogue.find(name)?.colorIdentity ?? []));
  const held: Pick<Item, "name" | "count">[] = [...items];

  function fits(card: Card, count: number): boolean {
    if (!card.colorIdentity.every((color) => colors.has(color)) || banned.has(card.name)) return false;
    const { playable, inSomeFormat } = standingOf(card);
    const copies = count + countCopies(held.filter(({ name }) => name === card.name));
    return playable && inSomeFormat && pool.has(card) && copies <= copyLimit(card, rules.maxCopies);
  }

  function alternativesTo({ name, count, unitCents: dear }: Line, ceiling: number): Alternative[] {
    const found: Alternative[] = [];
    const original = catalogue.find(name);
    for (const { card, likeness } of original ? cardsLike(original, catalogue) : []) {
      if (!fits(card, count)) continue;
      const { unitCents, printing } = priceOf(card, free, catalogue);
      if (unitCents === null || unitCents > ceiling || unitCents >= dear) continue;
      const { name, manaCost, typeLine } = card;
      const savedCents = (dear - unitCents) * count;
      found.push({ name, manaCost, typeLine, unitCents, printing, savedCents, likeness: Number(likeness.toFixed(2)) });
      if (found.length === ALTERNATIVES) break;
    }
    return found;
  }

  return verdict.overruns.map(({ board, overCents }) => {
    const lines = items
      .filter((item): item is Item & Line => item.board === board && item.zone !== "commander" && !!item.unitCents)
      .slice(0, MAX_LINES_A_BOARD);
    const plan: SwapPlan = { board, overCents, swaps: [], savedCents: 0 };
    for (const [at, item] of lines.entries()) {
      if (plan.savedCents >= overCents) break;
      const ceiling = Math.min(item.unitCents / 2, fairPrice(lines.slice(at), overCents - plan.savedCents));
      const alternatives = [ceiling, item.unitCents / 2].reduce<Alternative[]>(
        (found, most) => (found.length > 0 ? found : alternativesTo(item, most)),
        [],
      );
      if (!alternatives[0]) continue;
      const { zone, count, name, line, unitCents } = item;
      plan.swaps.push({ zone, count, name, line, unitCents, alternatives });
      plan.savedCents += alternatives[0].savedCents;
      held.push({ name: alternatives[0].name, count });
    }
    return plan;
  });
}

type Line = Pick<Item, "name" | "count"> & { unitCents: number };

/** The highest price such that, with every dearer copy brought down to it, `wanted` cents are saved. */
function fairPrice(lines: readonly Line[], wanted: number): number {
  let [copies, cents] = [0, 0];
  let price = 0;
  for (const { count, unitCents } of lines.toSorted((a, b) => b.unitCents - a.unitCents)) {
    if (price >= unitCents) break;
    copies += count;
    cents += count * unitCents;
    price = (cents - wanted) / copies;
  }
  return price;
}
