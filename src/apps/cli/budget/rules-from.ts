import type { BudgetRules } from "../../../core/budget/rules.ts";
import type { Catalogue } from "../../../core/cards/catalogue.ts";
import { loadRules, misnamedInRules } from "../../../services/budget/rules.ts";
import { readSettings } from "../../../services/settings.ts";
import { tell } from "../terminal.ts";
import type { RuleOptions } from "./rule-options.ts";

export async function rulesFrom(options: RuleOptions, catalogue: Catalogue): Promise<BudgetRules> {
  const {
    mainBudget: mainCents,
    sideboardBudget: sideboardCents,
    minCards,
    maxSideboard,
    maxCopies,
    pool,
    maxPriceAge: maxPriceAgeHours,
    ban = [],
  } = options;
  const changes = { mainCents, sideboardCents, minCards, maxSideboard, maxCopies, pool, maxPriceAgeHours };
  const rules = await loadRules(options.rules ?? readSettings().rulesFile, changes, ban);
  for (const warning of misnamedInRules(rules, catalogue)) tell("warning", warning);
  return rules;
}
