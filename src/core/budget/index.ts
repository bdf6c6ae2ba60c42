export { cheaperCards, type SwapPlan } from "./cheaper.ts";
export { hashDeck, legacyHash } from "./hash.ts";
export { judge } from "./judge.ts";
export { judgeList, type ListVerdict } from "./judge-list.ts";
export { type BudgetRules, PAPER_DREADFUL } from "./rules.ts";
export type { Item, Overrun, Problem, Verdict } from "./verdict.ts";
