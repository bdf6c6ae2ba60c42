import { nameKey } from "../cards/names.ts";
import { type PlayFormat, playFormatNamed } from "../decks/legality/play-formats.ts";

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
  /** The id of a play format, such as "commander", in which the deck must also be legal. */
  format?: string | null;
  /** The highest Commander bracket allowed. */
  maxBracket?: number | null;
}

export type Sizes = Pick<BudgetRules, "minCards" | "maxSideboard" | "maxCopies">;

/** Stands for a size that a play format does not limit. */
export const UNLIMITED = 1_000_000_000;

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

export function playFormatOf({ format }: Pick<BudgetRules, "format">): PlayFormat | undefined {
  return format ? playFormatNamed(format) : undefined;
}

/** The sizes of a play format, or Paper Dreadful's if there is none. */
export function usualSizes(format: PlayFormat | undefined): Sizes {
  const { minCards, maxSideboard, maxCopies } = format ?? PAPER_DREADFUL;
  return { minCards, maxSideboard: maxSideboard ?? UNLIMITED, maxCopies: maxCopies ?? UNLIMITED };
}

/** The sizes that a deck is held to. Rules may be stricter than their play format, but never looser. */
export function sizesInForce(rules: BudgetRules): Sizes {
  const format = playFormatOf(rules);
  const usual = format ? usualSizes(format) : rules;
  return {
    minCards: Math.max(rules.minCards, usual.minCards),
    maxSideboard: Math.min(rules.maxSideboard, usual.maxSideboard),
    maxCopies: Math.min(rules.maxCopies, usual.maxCopies),
  };
}

/**
 * Applies changes to `base`. A new play format brings its own sizes, unless the changes give others. Changed rules with no name of their own are named as a variant, to tell them from `base`.
 */
export function changeRules(base: BudgetRules, changes: RuleChanges): BudgetRules {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const format = playFormatOf(changes);
  const isNewFormat = changes.format !== undefined && format !== playFormatOf(base);
  const rules: BudgetRules = { ...base, ...(isNewFormat && usualSizes(format)), ...Object.fromEntries(given) };
  // Unused rules are left out, so that rules stored before these two existed keep their digest.
  if (format) rules.format = format.id;
  if (!rules.format) delete rules.format;
  if (!rules.maxBracket) delete rules.maxBracket;
  if (isNewFormat && changes.name === undefined && hasStockName(base)) {
    return { ...rules, name: format ? `Budget ${format.name}` : PAPER_DREADFUL.name + VARIANT };
  }
  const differs = JSON.stringify(rules) !== JSON.stringify(base);
  const needsName = differs && changes.name === undefined && !base.name.endsWith(VARIANT);
  return needsName ? { ...rules, name: base.name + VARIANT } : rules;
}

function hasStockName(rules: BudgetRules): boolean {
  return [PAPER_DREADFUL.name, `Budget ${playFormatOf(rules)?.name}`].includes(rules.name.replace(VARIANT, ""));
}

/** Returns the changes that turn any other rules into exactly these. */
export function asChanges<Rules extends BudgetRules>(rules: Rules): Rules {
  return { format: null, maxBracket: null, ...rules };
}

/**
 * Renames `rules` as a variant if they differ from `standard` but use its name, so that their stamps cannot mislead.
 */
export function namedApartFrom(standard: BudgetRules, rules: BudgetRules): BudgetRules {
  return nameKey(rules.name) === nameKey(standard.name)
    ? changeRules(standard, { ...asChanges(rules), name: undefined })
    : rules;
}

export const BUDGET_FORMAT_IDS = ["paper-dreadful", "budget"] as const;

/** Returns the rules of the budget format with this name, if there is one. "budget" means the group's own rules. */
export function budgetFormatNamed(words: string, groupRules: BudgetRules): BudgetRules | undefined {
  const key = words.toLowerCase().replace(/[^a-z]/g, "");
  return key === "budget" ? groupRules : /^(paper)?dreadful$/.test(key) ? PAPER_DREADFUL : undefined;
}
