import type { SwapPlan } from "../../../core/budget/cheaper.ts";
import type { ListVerdict } from "../../../core/budget/judge-list.ts";
import type { Item, Verdict } from "../../../core/budget/verdict.ts";
import {
  describeCuts,
  describeMargin,
  describePlan,
  describePrices,
  describePrinting,
  summariseBoards,
} from "../../../core/budget/wording.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import type { Bracket } from "../../../core/decks/commander/bracket.ts";
import { describeBracket, describeReason } from "../../../core/decks/commander/wording.ts";
import { ZONE_NAMES } from "../../../core/decks/deck.ts";
import { counted } from "../../../core/text/words.ts";
import { columns, type Line, problemLine } from "../terminal.ts";

export function verdictLines(verdict: ListVerdict): Line[] {
  const { approved, name, rules, problems, items, prices } = verdict;
  const subject = name ? `${name} ` : "";
  const headline: Line = approved
    ? { style: "green", text: `✔ ${subject ? `${subject}is approved` : "Approved"} for ${rules.name}` }
    : { style: "red", text: `✘ ${subject ? `${subject}is not approved` : "Not approved"} for ${rules.name}` };
  const faults = problems.map(problemLine);
  if (items.length === 0) return [headline, ...faults];

  const totals = summariseBoards(verdict).map((board) => [
    ZONE_NAMES[board.board],
    counted(board.count, "card"),
    formatDollars(board.cents),
    `of ${formatDollars(board.budgetCents)}`,
    describeMargin(board),
  ]);
  const priceNote: Line = prices.sample
    ? { style: "yellow", text: `${describePrices(prices)} Run "deckwright cards sync".` }
    : { style: "dim", text: describePrices(prices) };
  const bracket = verdict.bracket ? ["", ...bracketLines(verdict.bracket)] : [];
  return [
    headline,
    ...faults,
    ...(verdict.notes ?? []),
    "",
    ...columns(totals, "lrrll"),
    ...bracket,
    "",
    ...hashLines(verdict),
    priceNote,
  ];
}

/** The output of `info`: each card's price, the suggested cuts and swaps, and then the verdict. */
export function itemisedLines(verdict: ListVerdict, plans: readonly SwapPlan[]): Line[] {
  const rows = columns(verdict.items.map(itemCells), "rlrrl");
  const tables = summariseBoards(verdict).flatMap(({ board, count }): Line[] => {
    const own = rows.filter((_, at) => verdict.items[at]?.board === board);
    return count === 0 ? [] : [{ style: "bold", text: ZONE_NAMES[board] }, ...own.map((row) => `  ${row}`), ""];
  });
  const cuts = verdict.overruns.map(describeCuts);
  return [...tables, ...cuts, ...(cuts.length > 0 ? [""] : []), ...plans.flatMap(planLines), ...verdictLines(verdict)];
}

function planLines(plan: SwapPlan): Line[] {
  const rows = plan.swaps.flatMap(({ count, name, alternatives }) =>
    alternatives.map((other, at) => [
      ...(at === 0 ? [String(count), name, "→"] : ["", "", "or"]),
      other.name,
      `${formatDollars(other.unitCents)} each`,
      `saves ${formatDollars(other.savedCents)}`,
    ]),
  );
  return [{ style: "bold", text: describePlan(plan) }, ...columns(rows, "rlrlrl").map((row) => `  ${row}`), ""];
}

export function bracketLines(bracket: Bracket): Line[] {
  return [
    { style: "bold", text: describeBracket(bracket) },
    ...bracket.reasons.map((reason) => `  ${describeReason(reason)}`),
    ...bracket.unchecked.map((text): Line => ({ style: "dim", text: `  ${text}` })),
  ];
}

export function hashLines({ hash, legacyHash }: Pick<Verdict, "hash" | "legacyHash">): Line[] {
  return [`Hash           ${hash}`, `Dreadbot hash  ${legacyHash}`];
}

function itemCells({ count, name, unitCents, totalCents, printing }: Item): string[] {
  if (unitCents === null || totalCents === null) return [String(count), name, "", "no price"];
  if (!printing) return [String(count), name, "", "free"];
  return [
    String(count),
    name,
    `${formatDollars(unitCents)} each`,
    formatDollars(totalCents),
    describePrinting(printing),
  ];
}
