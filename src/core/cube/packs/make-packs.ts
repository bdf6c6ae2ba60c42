import type { Color } from "../../cards/card.ts";
import { type Rng, rngFrom, type Seed } from "../../cards/random.ts";
import { Failure } from "../../text/failure.ts";
import { counted } from "../../text/words.ts";
import type { Cube, CubeCard } from "../cube.ts";
import { sum } from "./balance.ts";
import { Dealer, type Dealt, type FilledSlot } from "./dealer.ts";
import { capacityOf, needsOf, shortageMessage } from "./needs.ts";
import { type Order, type OrderOptions, orderFor, planner } from "./order.ts";
import type { Fill, Source } from "./recipe.ts";

export interface PackCard {
  name: string;
  colors: readonly Color[];
  /** As players see it, without any "##" part. */
  slot: string;
  /** The sheet's full name. */
  sheet: string;
  foil: boolean;
  /** Its position in the cube's `cards`. */
  card: number;
}

export type Pack = PackCard[];

export interface PackOptions extends OrderOptions {
  seed: Seed;
  /** Packs made earlier, whose cards are gone from the sheets unless there is replacement. */
  dealt?: readonly (readonly Pick<PackCard, "sheet" | "card">[])[];
}

/** Packs are balanced against each other, and held in memory, this many at a time. */
export const BATCH_PACKS = 1_000;

/** Makes packs, round by round. Throws a `Failure` that names each sheet which would run out. */
export function makePacks(cube: Cube, options: PackOptions): Pack[] {
  const packs: Pack[] = [];
  for (const batch of packBatches(cube, options)) packs.push(...batch);
  return packs;
}

/** Yields the same packs as `makePacks` in batches, to bound memory. Any failure is thrown before the first batch. */
export function* packBatches(cube: Cube, options: PackOptions): Generator<Pack[]> {
  const order = orderFor(cube, options);
  const dealt = options.dealt && !order.settings.withReplacement ? tally(options.dealt) : undefined;
  for (const batch of filledBatches(order, rngFrom(options.seed), dealt)) {
    yield batch.map((slots) => packOf(slots, cube.cards));
  }
}

export function* filledBatches(order: Order, rng: Rng, dealt?: Dealt): Generator<FilledSlot[][]> {
  // Layouts and sheets use their own random stream, so that it can be run ahead to see what the packs will need.
  const planning = rng.clone();
  rng.jump();
  refuseShortage(order, planning.clone(), dealt);
  const nextPlan = planner(order, planning);
  const dealer = new Dealer(order, rng, dealt);
  for (let left = order.count; left > 0; left -= BATCH_PACKS) {
    const plans: Fill[][] = [];
    while (plans.length < Math.min(left, BATCH_PACKS)) plans.push(nextPlan());
    yield dealer.fill(plans);
  }
}

function refuseShortage(order: Order, planning: Rng, dealt: Dealt | undefined): void {
  const has = (source: Source): number =>
    Math.max(0, capacityOf(source, order.settings) - sum([...(dealt?.get(source.sheet.name)?.values() ?? [])]));
  const refuse = (needs: [Source, number][]): void => {
    const packs = `${counted(order.count, "pack")} ${order.count === 1 ? "needs" : "need"}`;
    const messages = needs
      .filter(([source, cards]) => cards > has(source))
      .map(([source, cards]) => shortageMessage(source.sheet.name, has(source), cards, packs));
    if (messages.length > 0) throw new Failure(messages.join(" "));
  };

  const atRisk = [...needsOf(order)].filter(([source, { most }]) => most > has(source));
  if (atRisk.length === 0) return;
  // Running a long order ahead is slow, so a shortage that is certain is reported first.
  if (order.count > BATCH_PACKS) refuse(atRisk.map(([source, { least }]) => [source, least]));
  const needs = new Map<Source, number>();
  const nextPlan = planner(order, planning);
  for (let pack = 0; pack < order.count; pack++) {
    for (const { source, slot } of nextPlan()) needs.set(source, (needs.get(source) ?? 0) + slot.count);
  }
  refuse([...needs]);
}

function packOf(slots: readonly FilledSlot[], cards: readonly CubeCard[]): Pack {
  const pack = new Array<PackCard>(slots.reduce((size, slot) => size + slot.cards.length, 0));
  let at = 0;
  for (const { fill, cards: dealt } of slots) {
    const [slot, sheet, isFoil] = [fill.shownSlot, fill.source.sheet.name, fill.slot.foil];
    for (const card of dealt) {
      const { name, colors, foil } = cards[card] as CubeCard;
      pack[at++] = { name, colors, slot, sheet, foil: foil || isFoil, card };
    }
  }
  return pack;
}

function tally(packs: NonNullable<PackOptions["dealt"]>): Dealt {
  const dealt = new Map<string, Map<number, number>>();
  for (const { sheet, card } of packs.flat()) {
    const copies = dealt.get(sheet) ?? new Map<number, number>();
    dealt.set(sheet, copies.set(card, (copies.get(card) ?? 0) + 1));
  }
  return dealt;
}
