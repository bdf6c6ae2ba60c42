import type { APIEmbed } from "discord.js";
import type { SwapPlan } from "../../core/budget/cheaper.ts";
import type { Item, Verdict } from "../../core/budget/verdict.ts";
import {
  describeMargin,
  describeOutcome,
  describePlan,
  describePrices,
  summariseBoards,
} from "../../core/budget/wording.ts";
import { formatCents, formatDollars } from "../../core/cards/money.ts";
import type { DeckChange } from "../../core/decks/analysis/diff.ts";
import type { Bracket } from "../../core/decks/commander/bracket.ts";
import { describeBracket, describeReason } from "../../core/decks/commander/wording.ts";
import { ZONE_NAMES } from "../../core/decks/deck.ts";
import { counted } from "../../core/text/words.ts";
import { COLORS, escapeText } from "./message.ts";

type NamedVerdict = Omit<Verdict, "overruns"> & { name: string | null };

/** The first line of a verdict, in Dreadbot's words. */
export function headline({ approved, overruns }: Verdict): string {
  if (approved) return ":white_check_mark: Deck accepted!";
  const boards = overruns.map(({ board }) => board).join();
  const over = { main: "Maindeck", sideboard: "Sideboard", "main,sideboard": "Maindeck and sideboard" }[boards];
  return `:x: Deck error!${over ? ` ${over} overpriced.` : ""}`;
}

/** Shows a verdict as an embed. `notes` are lines of Markdown, which come before the problems. */
export function verdictEmbed(verdict: NamedVerdict, notes: readonly string[]): APIEmbed {
  const problems = verdict.problems.map(
    ({ line, message }) => `- ${line > 0 ? `Line ${line}: ` : ""}${escapeText(message)}`,
  );
  const totals = summariseBoards(verdict).map((board) => ({
    name: ZONE_NAMES[board.board],
    value: `**${formatDollars(board.cents)}** of ${formatDollars(board.budgetCents)}\n${counted(board.count, "card")}, ${describeMargin(board)}`,
    inline: true,
  }));
  const bracket = verdict.bracket ? [bracketField(verdict.bracket)] : [];
  const hashes = { name: "Hash", value: `\`${verdict.hash}\`\nDreadbot's: \`${verdict.legacyHash}\`` };
  return {
    title: escapeText(`${describeOutcome(verdict)}${verdict.name ? `: ${verdict.name}` : ""}`),
    color: verdict.approved ? COLORS.yes : COLORS.no,
    description: [...notes, ...(verdict.notes ?? []).map(escapeText), ...problems].join("\n") || undefined,
    // An unreadable list gets no totals or hash, because those of its readable part would mislead.
    fields: verdict.problems.some(({ code }) => code === "unreadable") ? [] : [...totals, ...bracket, hashes],
    footer: { text: describePrices(verdict.prices) },
  };
}

export function bracketField(bracket: Bracket): { name: string; value: string } {
  const lines = [...bracket.reasons.map(describeReason), ...bracket.unchecked];
  return { name: describeBracket(bracket), value: lines.map((line) => `- ${escapeText(line)}`).join("\n") };
}

/** Lists each card's price in Dreadbot's layout, but with the most expensive line first. */
export function priceTable({ items }: Verdict): string {
  const lines = (board: Item["board"]): string[] => items.filter((item) => item.board === board).map(priceLine);
  return ["Mainboard:", ...lines("main"), "", "Sideboard:", ...lines("sideboard")].join("\n");
}

function priceLine({ count, name, unitCents, totalCents, printing }: Item): string {
  if (unitCents === null || totalCents === null) return `${count} ${name} (unpriced)`;
  return `${count} ${name} (${printing ? `${formatCents(unitCents)} each, ${formatCents(totalCents)} total` : "free"})`;
}

export function planField(plan: SwapPlan): { name: string; value: string } {
  const swaps = plan.swaps.map(({ count, name, alternatives }) => {
    const others = alternatives.slice(0, 2).map((other) => `${other.name} (saves ${formatDollars(other.savedCents)})`);
    return `- ${escapeText(`${count} ${name} → ${others.join(" or ")}`)}`;
  });
  return { name: describePlan(plan), value: swaps.join("\n") || "Cut some cards instead." };
}

export function changeLines(changes: readonly DeckChange[]): string[] {
  return changes.map(
    ({ zone, name, before, after }) => `- ${ZONE_NAMES[zone]}: ${escapeText(name)}, ${after} in place of ${before}`,
  );
}
