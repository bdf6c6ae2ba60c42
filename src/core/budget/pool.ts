import type { Card } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { isBasicLand } from "../cards/copy-limit.ts";
import { QueryError } from "../search/query-error.ts";
import { matchingIds } from "../search/search.ts";
import { quoted } from "../text/words.ts";
import type { BudgetRules } from "./rules.ts";

export interface Pool {
  has(card: Card): boolean;
  /**
   * Why the rules' search is not a valid card pool. The pool then allows every card, and the caller must refuse
   * approval.
   */
  fault?: string;
}

const ANY_CARD: Pool = { has: () => true };

export function poolOf({ pool }: BudgetRules, catalogue: Catalogue): Pool {
  if (!pool?.trim()) return ANY_CARD;
  try {
    const ids = matchingIds(catalogue, pool);
    if (ids.size === 0) return { ...ANY_CARD, fault: `The card pool ${quoted(pool)} has no cards. Mend the rules.` };
    return { has: (card) => ids.has(card.oracleId) || isBasicLand(card) };
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return { ...ANY_CARD, fault: `The card pool ${quoted(pool)}, column ${error.column}: ${error.message}` };
  }
}
