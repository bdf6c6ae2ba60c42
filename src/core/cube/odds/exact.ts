// The odds that follow from a formula, sheet by sheet.
import { quotasFor } from "../packs/balance.ts";
import { BATCH_PACKS } from "../packs/make-packs.ts";
import type { Need } from "../packs/needs.ts";
import type { Order } from "../packs/order.ts";
import type { Source } from "../packs/recipe.ts";
import type { Run } from "../packs/runs.ts";
import { cardsPerPack, type Usage } from "./usage.ts";

/** Expected copies a pack, by card. */
export type SheetOdds = Map<number, number>;

export interface SheetInPlay {
  source: Source;
  usage: Usage;
  need: Need;
  /** Its cards that another sheet may have put in the pack before it. */
  contested: ReadonlySet<number>;
}

/** Past this many entries times slot sizes, dealing packs is quicker than the formula. */
const MAX_RUN_TERMS = 5_000_000;

/** Undefined where only dealing packs can tell. */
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

/** Whether duplicate protection leaves every copy of a colour group as likely as the next, and the group's share alone. */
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
  // A group with nothing but duplicates left gives its turn to the others.
  const neverGivesWay = settings.withReplacement
    ? groups.every(({ cards }) => cards.length >= usage.mostInAPack)
    : counts.has(1);
  return !isGrouped || neverGivesWay;
}

/** The cards a pack of each colour group, once colour balance has raised the scarce ones. */
function groupOdds({ source, usage, need }: SheetInPlay, order: Order, natural: number[]): number[] | undefined {
  const supply = source.groups.map(({ copies }) => copies.total);
  if (usage.balancedSizes.size === 0 || supply.filter((copies) => copies > 0).length === 1) return natural;
  const { withReplacement } = order.settings;
  // Other slots, or earlier batches, leave the balanced slots a supply that is a matter of luck.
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
