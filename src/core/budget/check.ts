import type { Catalogue } from "../cards/catalogue.ts";
import { type CommanderReport, commanderReport } from "../decks/commander/report.ts";
import type { Deck } from "../decks/deck.ts";
import { checkDeck } from "../decks/legality/check.ts";
import { COMMANDER, playFormatNamed } from "../decks/legality/play-formats.ts";
import type { DeckCheck } from "../decks/legality/problem.ts";
import { judge } from "./judge.ts";
import { type BudgetRules, budgetFormatNamed, playFormatOf } from "./rules.ts";
import { describePrices } from "./wording.ts";

/** A deck's legality. For a Commander deck it also has the bracket, the combos and the tokens. */
export type FormatCheck = DeckCheck & Partial<CommanderReport>;

/** Like `checkDeck`, but also accepts budget formats. The format name "budget" stands for `groupRules`. */
export function checkAnyFormat(
  deck: Deck,
  formatName: string,
  groupRules: BudgetRules,
  catalogue: Catalogue,
): FormatCheck {
  const rules = budgetFormatNamed(formatName, groupRules);
  const check = rules ? checkBudget(deck, rules, catalogue) : checkDeck(deck, formatName, catalogue);
  const format = rules ? playFormatOf(rules) : playFormatNamed(formatName);
  return format === COMMANDER ? { ...check, ...commanderReport(deck, catalogue) } : check;
}

function checkBudget(deck: Deck, rules: BudgetRules, catalogue: Catalogue): DeckCheck {
  const { approved, problems, prices, notes = [] } = judge(deck, rules, catalogue);
  const cardAt = new Map(deck.entries.map(({ line, name }) => [line, line > 0 ? name : null]));
  return {
    legal: approved,
    format: rules.name,
    problems: problems.map(({ line, message }) => ({ line, card: cardAt.get(line) ?? null, message })),
    notes: [...notes, describePrices(prices)],
  };
}
