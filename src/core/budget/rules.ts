import { nameKey } from "../cards/names.ts";

/** What a budget format allows. Every limit is inclusive. */
export interface BudgetRules {
  name: string;
  /** The fewest cards in the main deck, commanders included. */
  minCards: number;
  /** The most cards in the sideboard, a companion included. */
  maxSideboard: number;
  /** The most copies of a card in main deck and sideboard together, except basic lands and cards that say otherwise. */
  maxCopies: number;
  mainCents: number;
  sideboardCents: number;
  /** Cards that cost nothing. */
  free: readonly string[];
  banned: readonly string[];
  /** A search, such as "f:pioneer", that every card but the basic lands must match. Without one, any card will do. */
  pool?: string | null;
  /** How long after the catalogue was synced or imported its prices still count for a stamp. */
  maxPriceAgeHours?: number;
}

export const USUAL_PRICE_AGE_HOURS = 48;

export const PAPER_DREADFUL: Readonly<BudgetRules> = Object.freeze({
  name: "Paper Dreadful",
  minCards: 60,
  maxSideboard: 15,
  maxCopies: 4,
  mainCents: 2000,
  sideboardCents: 500,
  free: Object.freeze(["Plains", "Island", "Swamp", "Mountain", "Forest"]),
  banned: Object.freeze([]),
  pool: null,
  maxPriceAgeHours: USUAL_PRICE_AGE_HOURS,
});

const VARIANT = " with house rules";

export type RuleChanges = { [Rule in keyof BudgetRules]?: BudgetRules[Rule] | undefined };

/**
 * Applies changes to `base`. Changed rules with no name of their own are named as a variant, to tell them from `base`.
 */
export function changeRules(base: BudgetRules, changes: RuleChanges): BudgetRules {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const rules: BudgetRules = { ...base, ...Object.fromEntries(given) };
  const differs = JSON.stringify(rules) !== JSON.stringify(base);
  const needsName = differs && changes.name === undefined && !base.name.endsWith(VARIANT);
  return needsName ? { ...rules, name: base.name + VARIANT } : rules;
}

/**
 * Renames `rules` as a variant if they differ from `standard` but use its name, so that their stamps cannot mislead.
 */
export function namedApartFrom(standard: BudgetRules, rules: BudgetRules): BudgetRules {
  return nameKey(rules.name) === nameKey(standard.name) ? changeRules(standard, { ...rules, name: undefined }) : rules;
}

export const BUDGET_FORMAT_IDS = ["paper-dreadful", "budget"] as const;

/** Returns the rules of the budget format with this name, if there is one. "budget" means the group's own rules. */
export function budgetFormatNamed(words: string, groupRules: BudgetRules): BudgetRules | undefined {
  const key = words.toLowerCase().replace(/[^a-z]/g, "");
  return key === "budget" ? groupRules : /^(paper)?dreadful$/.test(key) ? PAPER_DREADFUL : undefined;
}
