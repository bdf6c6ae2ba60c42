import type { Seed } from "../../cards/random.ts";
import { Failure } from "../../text/failure.ts";
import { compareText, groupBy, partitionPoint } from "../../text/order.ts";
import type { Cube, CubeCard } from "../cube.ts";
import { capacityOf, type Need, needsOf, shortageMessage } from "../packs/needs.ts";
import type { Order } from "../packs/order.ts";
import { orderForTable, type Shortage, shortagesOf, type Table } from "../supply.ts";
import { exactOdds, type SheetInPlay } from "./exact.ts";
import { simulate } from "./simulated.ts";
import { cardsPerPack, usagesOf } from "./usage.ts";

export interface CardOdds {
  name: string;
  /** The expected number of copies in a pack, over all printings of the card. */
  perPack: number;
  /** False if any part of it was simulated. */
  exact: boolean;
}

export interface Odds {
  method: "exact" | "simulated";
  /** How many packs were dealt to estimate the odds that are not exact. */
  simulatedPacks: number;
  /** The table size that the odds apply to: the one requested, or else the largest that the list can supply. */
  players: number;
  packs: number;
  /** The likeliest first. */
  cards: CardOdds[];
}

export function cubeOdds(cube: Cube, options: Table & { seed?: Seed } = {}): Odds {
  const order = suppliable(orderForTable(cube, options));
  const sheets = sheetsInPlay(order).map((sheet) => ({ ...sheet, odds: exactOdds(sheet, order) }));
  const unsolved = sheets.filter(({ odds }) => !odds);
  const simulation = unsolved.length > 0 ? simulate(unsolved, order, options.seed ?? "odds") : { packs: 0, odds: [] };

  const cards = new Map<string, CardOdds>();
  const add = (card: number, perPack: number, exact: boolean): void => {
    const { name } = cube.cards[card] as CubeCard;
    const before = cards.get(name) ?? { perPack: 0, exact: true };
    cards.set(name, { name, perPack: before.perPack + perPack, exact: before.exact && exact });
  };
  for (const { entries } of cube.sheets) for (const { card } of entries) add(card, 0, true);
  for (const { source } of unsolved) for (const { card } of source.sheet.entries) add(card, 0, false);
  for (const odds of [...sheets.map(({ odds }) => odds), ...simulation.odds]) {
    for (const [card, perPack] of odds ?? []) add(card, perPack, true);
  }
  // Rounding drops the last bits, in which equal odds that were summed in different ways would differ.
  const rounded = [...cards.values()].map((card) => ({ ...card, perPack: Number(card.perPack.toPrecision(13)) }));
  return {
    method: unsolved.length > 0 ? "simulated" : "exact",
    simulatedPacks: simulation.packs,
    players: order.players,
    packs: order.count / order.players,
    cards: rounded.sort((a, b) => b.perPack - a.perPack || compareText(a.name, b.name)),
  };
}

/** Reduces an order's players, and then its packs, just enough for its sheets to last on average. */
function suppliable(order: Order): Order {
  const packs = order.count / order.players;
  const smaller: Order[] = [
    ...Array.from({ length: packs - 1 }, (_, at) => ({ ...order, players: 1, count: at + 1 })),
    ...Array.from({ length: order.players }, (_, at) => ({ ...order, players: at + 1, count: (at + 1) * packs })),
  ];
  const lasts = (each: Order): boolean =>
    [...usagesOf(each)].every(
      ([source, usage]) => cardsPerPack(usage) * each.count <= capacityOf(source, each.settings) + 1e-9,
    );
  const largest = lasts(order)
    ? order
    : smaller[partitionPoint(smaller.length, (at) => lasts(smaller[at] as Order)) - 1];
  if (largest) return largest;
  const { sheet, has, most } = shortagesOf(smaller[0] as Order)[0] as Shortage;
  throw new Failure(shortageMessage(sheet, has, most, "1 pack needs"));
}

function sheetsInPlay(order: Order): SheetInPlay[] {
  const needs = needsOf(order);
  const sheets = [...usagesOf(order)].map(([source, usage]) => ({
    source,
    usage,
    need: needs.get(source) as Need,
    contested: new Set<number>(),
  }));
  const places = sheets
    .toSorted((a, b) => a.usage.firstSlot - b.usage.firstSlot)
    .flatMap((sheet) =>
      [...new Set(sheet.source.sheet.entries.map(({ card }) => card))].map((card) => ({ card, sheet })),
    );
  for (const [card, homes] of groupBy(places, ({ card }) => card)) {
    for (const { sheet } of homes) {
      const earliestOther = homes[homes[0].sheet === sheet ? 1 : 0]?.sheet;
      if (earliestOther && earliestOther.usage.firstSlot < sheet.usage.lastSlot) sheet.contested.add(card);
    }
  }
  return sheets;
}
