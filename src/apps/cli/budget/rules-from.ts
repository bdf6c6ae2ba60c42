import type { BudgetRules } from "../budget/rules.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { loadRules, misnamedInRules } from "../services/rules.ts";
import { readSettings } from "../services/settings.ts";
import type { RuleOptions } from "./rule-options.ts";
import { tell } from "./terminal.ts";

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
