// Turns the model of a real booster into sheets and layouts of the catalogue's printings.
import type { Catalogue } from "../../cards/catalogue.ts";
import { type BoosterName, type BoosterSheet, boosterContent } from "../../cards/side-files/boosters.ts";
import { groupBy } from "../../text/order.ts";
import { counted, listed, titleCase } from "../../text/words.ts";
import { copiesIn, totalWeight } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { type CardPrinting, printingsWith } from "../list/official.ts";
import type { SetBooster, SetSheet } from "./booster.ts";

/** If the catalogue lacks more than this share of an average pack, what is left is not the real booster. */
const MOST_MISSING = 0.2;
const MISSING_NAMED = 5;
const JUMPSTART_PACKS = 2;

export const isJumpstart = (code: string): boolean => /-jumpstart(-|$)/.test(code);

interface MatchedSheet extends SetSheet {
  isFoil: boolean;
  /** The share of the sheet's weight that the catalogue lacks. A fixed sheet that lacks any card counts as lost whole. */
  lost: number;
  missing: string[];
}

/** It is undefined if the catalogue lacks too many of the booster's cards. */
export function realBooster({ code, name }: BoosterName, catalogue: Catalogue): SetBooster | undefined {
  const { layouts = [], sheets = [] } = boosterContent(catalogue, code) ?? {};
  const find = printingFinder(sheets, catalogue);
  const matched = new Map(sheets.map((sheet) => [sheet.name, matchSheet(sheet, find)]));
  const sheetOf = (name: string): MatchedSheet => matched.get(name) as MatchedSheet;

  const filled = layouts.map(({ weight, counts }) => ({ weight, counts: counts.filter(([, count]) => count > 0) }));
  const usable = filled.filter(({ counts }) => counts.length > 0 && counts.every(([sheet]) => sheetOf(sheet).lost < 1));
  const cardsInAll = (share: (sheet: MatchedSheet) => number): number =>
    filled.reduce(
      (sum, { weight, counts }) =>
        sum + weight * counts.reduce((cards, [sheet, count]) => cards + count * share(sheetOf(sheet)), 0),
      0,
    );
  if (usable.length === 0 || cardsInAll(({ lost }) => lost) > MOST_MISSING * cardsInAll(() => 1)) return undefined;

  const weights = withinLimit(
    usable.map(({ weight }) => weight),
    CUBE_LIMITS.weight,
  );
  const used = new Set(usable.flatMap(({ counts }) => counts.map(([sheet]) => sheet)));
  const missing = [...new Set([...matched.values()].flatMap((sheet) => sheet.missing))];
  return {
    code,
    name,
    isReal: true,
    packs: isJumpstart(code) ? JUMPSTART_PACKS : undefined,
    notes: missing.length > 0 ? [missingNote(name, missing, filled.length - usable.length)] : [],
    layouts: usable.map(({ counts }, at) => ({
      name: `Booster ${at + 1}`,
      weight: weights[at] as number,
      slots: counts.map(([sheet, count]) => {
        const { name, isFoil } = sheetOf(sheet);
        return { name, count, foil: isFoil, sheets: [{ name, weight: 1 }] };
      }),
    })),
    sheets: [...used].map(sheetOf),
  };
}

/** Returns a look-up for the sheets' cards, which are written as "set:number" or "set:number:foil". */
function printingFinder(sheets: BoosterSheet[], catalogue: Catalogue): (card: string) => CardPrinting | undefined {
  const sets = new Set(
    sheets.flatMap(({ cards }) => cards.map(([card]) => card.split(":", 1)[0]?.toLowerCase() ?? "")),
  );
  const byNumber = new Map(
    printingsWith(catalogue, "set", sets).map((each) => [
      `${each.printing.set}:${each.printing.number.toLowerCase()}`,
      each,
    ]),
  );
  return (card) => {
    const key = card.toLowerCase().split(":", 2).join(":");
    // A final "a" usually names the front of a card with two faces, but a few real numbers end in one.
    return byNumber.get(key) ?? byNumber.get(key.replace(/a$/, ""));
  };
}

function matchSheet(sheet: BoosterSheet, find: (card: string) => CardPrinting | undefined): MatchedSheet {
  const listed = sheet.cards.map(([key, weight]) => ({ key, weight, found: find(key) }));
  const [present, absent] = [listed.filter(({ found }) => found), listed.filter(({ found }) => !found)];
  const printings = [...groupBy(present, ({ found }) => found).values()];
  const weights = withinLimit(printings.map(totalWeight), CUBE_LIMITS.copies);
  const cards = printings.map(([{ found }], at) => ({ ...(found as CardPrinting), copies: weights[at] as number }));
  const isLost = present.length === 0 || (sheet.fixed && absent.length > 0);
  return {
    name: titleCase(sheet.name.replace(/[^\p{L}\p{N}]+/gu, " ").trim()),
    // A print run whose one group is the whole sheet always deals all of it.
    settings: sheet.fixed
      ? { collation: "printRun", groupSize: copiesIn(cards) }
      : {
          collation: "booster",
          ...(sheet.balanceColors && { colorBalance: true }),
          ...(sheet.allowDuplicates && { allowDuplicates: true }),
        },
    cards,
    isFoil: totalWeight(present.filter(({ key }) => /:(foil|etched)$/.test(key))) * 2 > totalWeight(present),
    lost: isLost ? 1 : totalWeight(absent) / totalWeight(listed),
    missing: absent.map(({ key }) => key.split(":", 2).join(" ").toUpperCase()),
  };
}

/** Scales weights to whole numbers from 1 to `limit`. Equal weights stay equal. */
function withinLimit(weights: number[], limit: number): number[] {
  const largest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  if (largest <= limit && weights.every(Number.isInteger)) return weights;
  return weights.map((weight) => Math.max(1, Math.round((weight / largest) * limit)));
}

function missingNote(booster: string, missing: string[], lostLayouts: number): string {
  const more = missing.length > MISSING_NAMED ? [`${missing.length - MISSING_NAMED} more`] : [];
  const lost = lostLayouts > 0 ? `, so ${counted(lostLayouts, "kind")} of pack cannot be dealt` : "";
  return `${booster} leaves out ${listed([...missing.slice(0, MISSING_NAMED), ...more])}, which the catalogue lacks${lost}.`;
}
