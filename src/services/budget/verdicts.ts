import { judgeList } from "../../core/budget/judge-list.ts";
import type { BudgetRules } from "../../core/budget/rules.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { replyJson } from "../event-loop/reply-size.ts";

export function verdictJson(list: string, rules: BudgetRules, catalogue: Catalogue): Uint8Array {
  return replyJson(judgeList(list, rules, catalogue));
}
