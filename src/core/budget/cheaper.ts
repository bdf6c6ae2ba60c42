// Gets a deck under budget by swapping its expensive cards for cheaper ones that do a similar job.

import { type Card, playabilityOf } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { copyLimit } from "../cards/copy-limit.ts";
import { isLimitedByBrackets } from "../decks/commander/bracket.ts";
import { countCopies } from "../decks/deck.ts";
import { isInPool } from "../decks/legality/check.ts";
import { priceOf } from "./items.ts";
import { fullNames } from "./judge.ts";
import { cardsLike } from "./likeness.ts";
import { poolOf } from "./pool.ts";
import { playFormatOf, sizesInForce } from "./rules.ts";
import type { Item, Overrun, Verdict } from "./verdict.ts";

const MAX_LINES_A_BOARD = 40;
const MAX_CANDIDATES = 200;
const ALTERNATIVES = 3;
/** A card that the player owns is preferred unless another is this many times as alike. */
const OWNED_WEIGHT = 2;

interface Alternative extends Pick<Item, "name" | "manaCost" | "typeLine" | "printing"> {
  unitCents: number;
  /** The saving if every copy on the line is swapped. */
  savedCents: number;
  /** From 0 to 1. */
  likeness: number;
  /** Present if the player owns the card. */
  owned?: true;
}

interface Swap extends Pick<Item, "zone" | "count" | "name" | "line"> {
  unitCents: number;
  /** The plan uses the first alternative. */
  alternatives: Alternative[];
}

export interface SwapPlan extends Pick<Overrun, "board" | "overCents"> {
  swaps: Swap[];
  /** The saving from taking each swap's first alternative. It is less than `overCents` if swaps cannot save enough. */
  savedCents: number;
}

type Line = Omit<Swap, "alternatives">;

/** Finds a line's alternatives that cost at most `ceiling`, and could join the deck beside the `taken` swaps. */
type Finder = (line: Line, ceiling: number, taken: readonly Swap[]) => Alternative[];

/**
 * Plans swaps for each board that is over budget. Every alternative is legal under the rules and in the deck's colours.
 * Cards that pass `isOwned` are preferred, but cost what any other copy does.
 */
export function cheaperCards(verdict: Verdict, catalogue: Catalogue, isOwned?: (card: Card) => boolean): SwapPlan[] {
  const find = finderFor(verdict, catalogue, isOwned);
  const taken: Swap[] = [];
  return verdict.overruns.map(({ board, overCents }) => {
    let lines = verdict.items
      .filter((item) => item.board === board && item.zone !== "commander")
      .flatMap(({ zone, count, name, line, unitCents }) => (unitCents ? { zone, count, name, line, unitCents } : []))
      .slice(0, MAX_LINES_A_BOARD);
    const plan: SwapPlan = { board, overCents, swaps: [], savedCents: 0 };
    while (plan.savedCents < overCents && lines[0]) {
      const swap = nextSwap(lines, overCents - plan.savedCents, (line, ceiling) => find(line, ceiling, taken));
      const { name } = swap ?? lines[0];
      lines = lines.filter((line) => line.name !== name);
      if (!swap) continue;
      taken.push(swap);
      plan.swaps.push(swap);
      plan.savedCents += swap.alternatives[0]?.savedCents ?? 0;
    }
    return plan;
  });
}

/** Returns the most similar swap that saves `wanted` cents by itself, or else a swap of the most expensive line. */
function nextSwap(
  lines: readonly Line[],
  wanted: number,
  find: (line: Line, ceiling: number) => Alternative[],
): Swap | undefined {
  const [closing] = lines
    .filter(({ count, unitCents }) => count * unitCents >= wanted)
    .map((line) => ({ ...line, alternatives: find(line, line.unitCents - wanted / line.count) }))
    .filter(({ alternatives }) => alternatives.length > 0)
    .sort((a, b) => appeal(b.alternatives[0]) - appeal(a.alternatives[0]));
  const [dearest] = lines;
  if (closing || !dearest) return closing;
  const half = dearest.unitCents / 2;
  const fair = find(dearest, Math.min(half, fairPrice(lines, wanted)));
  const alternatives = fair.length > 0 ? fair : find(dearest, half);
  return alternatives.length > 0 ? { ...dearest, alternatives } : undefined;
}

function finderFor({ rules, items }: Verdict, catalogue: Catalogue, isOwned?: (card: Card) => boolean): Finder {
  const [free, banned] = [fullNames(rules.free, catalogue), fullNames(rules.banned, catalogue)];
  const pool = poolOf(rules, catalogue);
  const format = playFormatOf(rules);
  const colors = colorsOf(items, Boolean(format?.leader), catalogue);
  const limitOf = (card: Card): number =>
    format?.pool && card.legalities[format.pool] === "restricted" ? 1 : copyLimit(card, sizesInForce(rules).maxCopies);
  const isLegal = (card: Card): boolean => {
    if (!card.colorIdentity.every((color) => colors.has(color)) || banned.has(card.name)) return false;
    if ((format && !isInPool(card, format)) || (rules.maxBracket && isLimitedByBrackets(card))) return false;
    const { playable, inSomeFormat } = playabilityOf(card);
    return playable && inSomeFormat && pool.has(card);
  };

  const alike = remembered((name: string) => {
    const original = catalogue.find(name);
    return (original ? cardsLike(original, catalogue) : [])
      .filter(({ card }) => isLegal(card))
      .slice(0, MAX_CANDIDATES)
      .map((match) => ({ ...match, owned: isOwned?.(match.card) || undefined }))
      .sort((a, b) => appeal(b) - appeal(a));
  });
  const priced = remembered((card: Card) => priceOf(card, free, catalogue));

  return ({ name, count, unitCents: dear }, ceiling, taken) => {
    const held = [...items, ...taken.map(({ count, alternatives }) => ({ count, name: alternatives[0]?.name }))];
    const found: Alternative[] = [];
    for (const { card, likeness, owned } of alike(name)) {
      const { name, manaCost, typeLine } = card;
      const { unitCents, printing } = priced(card);
      if (unitCents === null || unitCents > ceiling) continue;
      if (count + countCopies(held.filter((line) => line.name === name)) > limitOf(card)) continue;
      const savedCents = (dear - unitCents) * count;
      found.push({
        name,
        manaCost,
        typeLine,
        unitCents,
        printing,
        savedCents,
        likeness: Number(likeness.toFixed(2)),
        ...(owned && { owned }),
      });
      if (found.length === ALTERNATIVES) break;
    }
    return found;
  };
}

function appeal({ likeness = 0, owned }: Partial<Pick<Alternative, "likeness" | "owned">> = {}): number {
  return likeness * (owned ? OWNED_WEIGHT : 1);
}

/** The colours that a replacement may have: the commanders', or else those that the deck already uses. */
function colorsOf(items: readonly Item[], hasCommandZone: boolean, catalogue: Catalogue): Set<string> {
  const identityOf = ({ name }: Item): readonly string[] => catalogue.find(name)?.colorIdentity ?? [];
  const commanders = items.filter(({ zone }) => hasCommandZone && zone === "commander");
  if (commanders.length > 0) return new Set(commanders.flatMap(identityOf));
  // A hybrid or Phyrexian symbol does not show that the deck can make its colour.
  return new Set(
    items.flatMap((item) => (item.manaCost ? (item.manaCost.match(/(?<=\{)[WUBRG](?=\})/g) ?? []) : identityOf(item))),
  );
}

function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Value);
}

/** Returns the highest price cap that saves `wanted` cents if every more expensive copy is brought down to it. */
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
