import type { Catalogue } from "../cards/catalogue.ts";
import type { Deck } from "../decks/deck.ts";
import { checkDeck } from "../decks/legality/check.ts";
import type { DeckCheck } from "../decks/legality/problem.ts";
import { judge } from "./judge.ts";
import { type BudgetRules, budgetFormatNamed } from "./rules.ts";
import { describePrices } from "./wording.ts";

/** Like `checkDeck`, but also accepts budget formats. The format name "budget" stands for `groupRules`. */
export function checkAnyFormat(
  deck: Deck,
  formatName: string,
  groupRules: BudgetRules,
  catalogue: Catalogue,
): DeckCheck {
  const rules = budgetFormatNamed(formatName, groupRules);
  if (!rules) return checkDeck(deck, formatName, catalogue);
  const { approved, problems, prices } = judge(deck, rules, catalogue);
  const cardAt = new Map(deck.entries.map(({ line, name }) => [line, line > 0 ? name : null]));
  return {
    legal: approved,
    format: rules.name,
    problems: problems.map(({ line, message }) => ({ line, card: cardAt.get(line) ?? null, message })),
    notes: [describePrices(prices)],
  };
}
