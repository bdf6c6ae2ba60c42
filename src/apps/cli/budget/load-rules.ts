import type { BudgetRules } from "../../../core/budget/rules.ts";
import type { Catalogue } from "../../../core/cards/catalogue.ts";
import { loadRules, unknownNameWarnings } from "../../../services/budget/rules.ts";
import { readSettings } from "../../../services/settings.ts";
import { printMessage } from "../terminal.ts";
import type { RuleOptions } from "./rule-options.ts";

/** Loads the rules file, applies the flags to it, and warns of card names in the rules that the catalogue lacks. */
export async function loadRulesWithFlags(options: RuleOptions, catalogue: Catalogue): Promise<BudgetRules> {
  const {
    mainBudget: mainCents,
    sideboardBudget: sideboardCents,
    minCards,
    maxSideboard,
    maxCopies,
    pool,
    maxPriceAge: maxPriceAgeHours,
    format,
    maxBracket,
    ban = [],
  } = options;
  const changes = {
    mainCents,
    sideboardCents,
    minCards,
    maxSideboard,
    maxCopies,
    pool,
    maxPriceAgeHours,
    format,
    maxBracket,
  };
  const rules = await loadRules(options.rules ?? readSettings().rulesFile, changes, ban);
  for (const warning of unknownNameWarnings(rules, catalogue)) printMessage("warning", warning);
  return rules;
}
