// Sentences about a verdict, shared by every interface so that they all use the same words.
import { formatDollars } from "../cards/money.ts";
import { ZONE_NAMES } from "../decks/deck.ts";
import { counted, listed } from "../text/words.ts";
import type { SwapPlan } from "./cheaper.ts";
import { type BudgetRules, PAPER_DREADFUL, playFormatOf, sizesInForce, UNLIMITED } from "./rules.ts";
import type { Board, Item, Overrun, Verdict } from "./verdict.ts";

export function describePrices({ sample, asOf, dated }: Verdict["prices"]): string {
  if (sample) return "These are the starter catalogue's sample prices, not real ones.";
  return `Prices ${dated ? "as of" : "imported on"} ${asOf?.slice(0, 10)}.`;
}

export interface BoardSummary {
  board: Board;
  count: number;
  cents: number;
  budgetCents: number;
  /** How many copies have no price, and so are missing from `cents`. */
  unpriced: number;
}

export function summariseBoards(verdict: Omit<Verdict, "overruns">): BoardSummary[] {
  // A format with commanders has no sideboard, though a companion is paid for from the sideboard's budget.
  const hasSideboard = !playFormatOf(verdict.rules)?.leader || verdict.sideboardCount > 0;
  const boards: Board[] = hasSideboard ? ["main", "sideboard"] : ["main"];
  return boards.map((board) => ({
    board,
    count: verdict[`${board}Count`],
    cents: verdict[`${board}Cents`],
    budgetCents: verdict.rules[`${board}Cents`],
    unpriced: verdict.items.reduce(
      (sum, item) => sum + (item.board === board && item.unitCents === null ? item.count : 0),
      0,
    ),
  }));
}

/** "$4.25 to spare", "$1.10 over" or "4 cards unpriced". */
export function describeMargin({ cents, budgetCents, unpriced }: BoardSummary): string {
  if (cents > budgetCents) return `${unpriced ? "at least " : ""}${formatDollars(cents - budgetCents)} over`;
  return unpriced ? `${counted(unpriced, "card")} unpriced` : `${formatDollars(budgetCents - cents)} to spare`;
}

export function describeCuts({ board, cuts }: Overrun): string {
  const saved = formatDollars(cuts.reduce((sum, { savedCents }) => sum + savedCents, 0));
  const cards = listed(cuts.map(({ count, name }) => `${count} ${name}`));
  return `Fewest cuts for the ${ZONE_NAMES[board].toLowerCase()}: ${cards}, which saves ${saved}.`;
}

export function describePlan({ board, overCents, savedCents, swaps }: SwapPlan): string {
  const subject = ZONE_NAMES[board].toLowerCase();
  if (swaps.length === 0) return `Found no cheaper cards like those in the ${subject}.`;
  const short = savedCents < overCents ? `, which leaves it ${formatDollars(overCents - savedCents)} over` : "";
  return `Cheaper cards for the ${subject} save ${formatDollars(savedCents)}${short}.`;
}

/** The rules on a deck's format, size and price, each as a label and a phrase. */
export function describeLimits(rules: BudgetRules): [label: string, phrase: string][] {
  const format = playFormatOf(rules);
  const { minCards, maxSideboard, maxCopies } = sizesInForce(rules);
  const [main, side] = [rules.mainCents, rules.sideboardCents].map((cents) => `for at most ${formatDollars(cents)}`);
  const sideboardSize = maxSideboard < UNLIMITED ? `at most ${counted(maxSideboard, "card")}` : "any size";
  const limits = {
    Format: format?.name,
    Bracket: rules.maxBracket && `at most ${rules.maxBracket}`,
    "Main deck": `${minCards === format?.maxCards ? "exactly" : "at least"} ${counted(minCards, "card")}, ${main}`,
    Sideboard: format?.leader ? `only a companion, ${side}` : `${sideboardSize}, ${side}`,
    Copies: maxCopies < UNLIMITED && `at most ${maxCopies} of a card`,
  };
  return Object.entries(limits).flatMap(([label, phrase]) => (phrase ? [[label, phrase]] : []));
}

/** A short sentence for each rule that is in force. */
export function describeRules(rules: BudgetRules): string[] {
  return [
    ...describeLimits(rules).map(([label, phrase]) => `${label}: ${phrase}.`),
    ...(rules.free.join() === PAPER_DREADFUL.free.join() ? [] : [`Free: ${rules.free.join("; ") || "no cards"}.`]),
    ...(rules.pool ? [`Card pool: ${rules.pool}`] : []),
    ...(rules.banned.length > 0 ? [`Banned: ${rules.banned.join("; ")}.`] : []),
  ];
}

/** "Approved for Paper Dreadful". */
export function describeOutcome({ approved, rules }: Pick<Verdict, "approved" | "rules">): string {
  return `${approved ? "Approved" : "Not approved"} for ${rules.name}`;
}

/** "Main deck $12.00, sideboard $0.75". */
export function describeTotals({ mainCents, sideboardCents }: Pick<Verdict, "mainCents" | "sideboardCents">): string {
  return `Main deck ${formatDollars(mainCents)}, sideboard ${formatDollars(sideboardCents)}`;
}

/** "2026-01-02 03:04 UTC". */
export function describeTime(iso: string): string {
  return `${iso.slice(0, 16).replace("T", " ")} UTC`;
}

/** "Magic 2010 (M10) 146, foil". */
export function describePrinting({ setName, set, number, finish }: NonNullable<Item["printing"]>): string {
  return `${setName} (${set.toUpperCase()}) ${number}${finish === "foil" ? ", foil" : ""}`;
}
