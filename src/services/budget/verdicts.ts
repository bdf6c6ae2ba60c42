import { judgeList } from "../budget/judge-list.ts";
import type { BudgetRules } from "../budget/rules.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { replyJson } from "./work/replies.ts";

export function verdictJson(list: string, rules: BudgetRules, catalogue: Catalogue): Uint8Array {
  return replyJson(judgeList(list, rules, catalogue));
}
