import { cheaperCards, type SwapPlan } from "../../core/budget/cheaper.ts";
import { judgeList } from "../../core/budget/judge-list.ts";
import type { BudgetRules } from "../../core/budget/rules.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { locatorOf } from "../../core/collection/locate.ts";
import type { OwnedCards } from "../../core/search/owned.ts";

/** Suggests cheaper cards, preferring the player's own. The verdict is reached without regard to what is owned. */
export function cheaperPreferringOwned(
  list: string,
  rules: BudgetRules,
  catalogue: Catalogue,
  owned: OwnedCards | undefined,
): SwapPlan[] {
  const { named } = locatorOf(catalogue);
  return cheaperCards(judgeList(list, rules, catalogue), catalogue, ({ name }) => owned?.[named(name)[0] ?? -1] === 1);
}
