import { judgeList } from "../budget/judge-list.ts";
import type { BudgetRules } from "../budget/rules.ts";
import type { Catalogue } from "../cards/catalogue.ts";

/** A list's verdict as JSON. Bytes pass between threads in one copy, where each line's objects would be built again. */
export function verdictJson(list: string, rules: BudgetRules, catalogue: Catalogue): Uint8Array {
  return Buffer.from(JSON.stringify(judgeList(list, rules, catalogue)));
}
