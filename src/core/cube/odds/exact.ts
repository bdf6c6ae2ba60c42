// Computes by formula the odds of each card on a sheet, where a formula exists.
import { quotasFor } from "../packs/balance.ts";
import { BATCH_PACKS } from "../packs/make-packs.ts";
import type { Need } from "../packs/needs.ts";
import type { Order } from "../packs/order.ts";
import type { Source } from "../packs/recipe.ts";
import type { Run } from "../packs/runs.ts";
import { cardsPerPack, type Usage } from "./usage.ts";

/** The expected number of copies in a pack, by card. */
export type SheetOdds = Map<number, number>;

export interface SheetInPlay {
  source: Source;
  usage: Usage;
  need: Need;
  /** The sheet's cards that another sheet may already have put in the pack. */
  contested: ReadonlySet<number>;
}

/** When entries times slot sizes exceeds this, simulating packs is quicker than the formula. */
const MAX_RUN_TERMS = 5_000_000;

/** Returns a sheet's exact odds, or undefined if they can only be found by simulation. */
export function exactOdds(sheet: SheetInPlay, order: Order): SheetOdds | undefined {
  const { source, usage, need } = sheet;
  if (source.run) return runOdds(source.run, sheet);

  const supply = source.groups.map(({ copies }) => copies.total);
  const natural = supply.map((copies) => (cardsPerPack(usage) * copies) / source.copies);
  const isDealtWhole = !order.settings.withReplacement && need.least === need.most && need.most % source.copies === 0;
  const hasOneCard = source.groups.reduce((count, { cards }) => count + cards.length, 0) === 1;
  const byGroup =
    isDealtWhole || hasOneCard ? natural : isProportional(sheet, order) && groupOdds(sheet, order, natural);
  if (!byGroup) return undefined;
  return new Map(
    source.groups.flatMap(({ cards, copies }, group) =>
      cards.map((card, at) => [card, ((byGroup[group] as number) * copies.weightOf(at)) / copies.total] as const),
    ),
  );
}

function runOdds(run: Run, { source: { sheet }, usage }: SheetInPlay): SheetOdds | undefined {
  if (usage.slots.size * sheet.entries.length > MAX_RUN_TERMS) return undefined;
  const odds: SheetOdds = new Map();
  for (const [size, perPack] of usage.slots) {
    const byEntry = run.odds(size);
    if (!byEntry) return undefined;
    sheet.entries.forEach(({ card }, at) => {
      odds.set(card, (odds.get(card) ?? 0) + perPack * (byEntry[at] as number));
    });
  }
  return odds;
}

/** Whether duplicate protection keeps all copies in a colour group equally likely, and the group's share unchanged. */
function isProportional({ source, usage, need, contested }: SheetInPlay, { settings }: Order): boolean {
  const isRefilled = !settings.withReplacement && need.most > source.copies && settings.refillWhenEmpty;
  const groups = source.groups.filter(({ cards }) => cards.length > 0);
  const isGrouped = usage.balancedSizes.size > 0 && groups.length > 1;
  if (isRefilled && isGrouped) return false;
  if (!settings.duplicateProtection) return true;
  if (contested.size > 0) return false;
  if (usage.mostInAPack === 1) return true;

  const counts = new Set(groups.flatMap(({ cards, copies }) => cards.map((_, at) => copies.weightOf(at))));
  if (counts.size > 1) return false;
  // When a group has only duplicates left, the card is drawn from another group.
  const neverGivesWay = settings.withReplacement
    ? groups.every(({ cards }) => cards.length >= usage.mostInAPack)
    : counts.has(1);
  return !isGrouped || neverGivesWay;
}

/** Returns the expected cards in a pack from each colour group, after colour balance has raised the scarce colours. */
function groupOdds({ source, usage, need }: SheetInPlay, order: Order, natural: number[]): number[] | undefined {
  const supply = source.groups.map(({ copies }) => copies.total);
  if (usage.balancedSizes.size === 0 || supply.filter((copies) => copies > 0).length === 1) return natural;
  const { withReplacement } = order.settings;
  // Other slots or earlier batches draw first, so the supply left for the balanced slots is random.
  if (!withReplacement && (usage.hasPlainSlot || order.count > BATCH_PACKS)) return undefined;

  const onePack = (cards: number): number[] => quotasFor({ supply, packs: 1, cards, share: Number.POSITIVE_INFINITY });
  const raisesNone = (size: number): boolean =>
    onePack(size).every((quota, group) => quota === (size * (supply[group] as number)) / source.copies);
  if ([...usage.balancedSizes].every(raisesNone)) return natural;

  const [size, ...otherSizes] = usage.balancedSizes;
  if (usage.hasPlainSlot || otherSizes.length > 0 || size === undefined) return undefined;
  if (withReplacement) return onePack(size).map((quota) => quota * (usage.slots.get(size) as number));
  if (need.least !== need.most) return undefined;
  return quotasFor({ supply, packs: need.most / size, cards: need.most, share: 1 }).map((quota) => quota / order.count);
}
