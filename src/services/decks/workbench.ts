// Services for the deck builder: reporting on an unsaved list, looking up cards, and saving edits safely more than
// once.
import { checkAnyFormat } from "../../core/budget/check.ts";
import { judge } from "../../core/budget/judge.ts";
import { type BudgetRules, budgetFormatNamed } from "../../core/budget/rules.ts";
import type { Verdict } from "../../core/budget/verdict.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { cheapestPaperPrice } from "../../core/cards/price.ts";
import { usualPrinting } from "../../core/cards/printings.ts";
import { typeGroup } from "../../core/decks/analysis/by-type.ts";
import { type DeckStats, deckStats } from "../../core/decks/analysis/stats.ts";
import { distinctEntries, entriesIn } from "../../core/decks/deck.ts";
import type { DeckCheck } from "../../core/decks/legality/problem.ts";
import { isSameDeck, mergeEdit } from "../../core/decks/merge.ts";
import { readDeck } from "../../core/decks/read.ts";
import type { Hit } from "../../core/search/hits.ts";
import type { Diagnostic } from "../../core/text/diagnostic.ts";
import type { User } from "../accounts/users.ts";
import { cardById } from "../catalogue/card-by-id.ts";
import type { ServiceContext } from "../context.ts";
import { replyJson } from "../event-loop/reply-size.ts";
import { lookUpInTurns, refuseGrowth, requireDeckLimits, type SavedCard, toSavedCard } from "./cards.ts";
import type { DeckContent, SavedDeck } from "./content.ts";
import { formatIdNamed } from "./reports.ts";
import { reviseDeck } from "./versions.ts";

export interface ListReport {
  name: string | null;
  format: string | null;
  cards: SavedCard[];
  coverCardId: string | null;
  diagnostics: Diagnostic[];
  stats: DeckStats;
  legality: DeckCheck | null;
  budget: Verdict | null;
}

/**
 * Reports on a list in `format`, or in the list's own. With neither, it is checked only against the group's budget
 * rules.
 */
export function reportOnList(
  list: string,
  format: string | undefined,
  groupRules: BudgetRules,
  catalogue: Catalogue,
): ListReport {
  const { value: deck, diagnostics } =
    list.trim() === "" ? { value: { entries: [] }, diagnostics: [] } : readDeck(list, catalogue);
  const chosen = format ?? formatIdNamed(deck.format ?? "");
  const rules = chosen ? budgetFormatNamed(chosen, groupRules) : groupRules;
  const cards = distinctEntries(deck).map(toSavedCard);
  return {
    name: deck.name ?? null,
    format: chosen ?? null,
    cards,
    coverCardId: chooseCover(cards, catalogue),
    diagnostics,
    stats: deckStats(deck, catalogue),
    legality: chosen ? checkAnyFormat(deck, chosen, groupRules, catalogue) : null,
    budget: rules ? judge(deck, rules, catalogue) : null,
  };
}

/** Returns `reportOnList`'s result as the API's JSON. */
export function listReportJson(...args: Parameters<typeof reportOnList>): Uint8Array {
  const { legality, budget, ...report } = reportOnList(...args);
  return replyJson({
    ...report,
    legality: legality && { ...legality, problems: legality.problems.map(({ card, message }) => ({ card, message })) },
    budget,
  });
}

type CardLookup = Partial<Pick<SavedCard, "name" | "cardId" | "set">>;

type LookupResult = { hit: Hit; cheapestCents: number | null } | null;

export function lookUpCards(cards: readonly CardLookup[], catalogue: Catalogue): LookupResult[] {
  return cards.map((each) => lookUpCard(each, catalogue));
}

/** Finds the requested printing, or else the card's default one, along with the card's cheapest paper price. */
function lookUpCard({ name = "", cardId = "", set }: CardLookup, catalogue: Catalogue): LookupResult {
  const exact = cardId ? cardById(catalogue, cardId) : undefined;
  const card = exact?.card ?? catalogue.find(name, { set });
  if (!card) return null;
  const all = exact ? [exact.printing] : catalogue.printings(card);
  const printing = usualPrinting(all.filter((each) => each.set === set)) ?? usualPrinting(all);
  const cheapestCents = cheapestPaperPrice(card, catalogue)?.cents ?? null;
  return printing ? { hit: { ...card, printing }, cheapestCents } : null;
}

type EditableContent = Omit<DeckContent, "visibility">;

/** Merges an editor's change into the current deck, and chooses a cover if the deck has none. */
export async function mergeIntoDeck(
  context: ServiceContext,
  user: User,
  id: string,
  { before, after, amend }: { before: EditableContent; after: EditableContent; amend?: number },
): Promise<SavedDeck> {
  if (after.coverCardId === null) await lookUpInTurns(after.cards, context.catalogue);
  const revise = (deck: DeckContent): DeckContent => {
    const merged = mergeEdit(before, after, deck);
    const cards = requireDeckLimits(merged.cards, "after");
    refuseGrowth(deck.cards, cards, "after");
    return { ...merged, cards, coverCardId: merged.coverCardId ?? chooseCover(cards, context.catalogue) };
  };
  // Amend the latest version only if nobody else has changed it, or their change would vanish from the history.
  const amends = (deck: DeckContent, version: number): boolean =>
    version === amend && isSameDeck<EditableContent>(deck, before);
  return reviseDeck(context, user, id, revise, { amends });
}

/** Chooses the cover card: the commander, or else the spell with the highest count times mana value. */
function chooseCover(entries: readonly SavedCard[], catalogue: Catalogue): string | null {
  const weighed = entriesIn({ entries }, "commander", "main").flatMap((entry) => {
    const card = catalogue.find(entry.name);
    if (!card || typeGroup(card) === "Lands") return [];
    return { entry, weight: entry.zone === "commander" ? Number.MAX_VALUE : entry.count * card.manaValue };
  });
  const [best] = weighed.sort((a, b) => b.weight - a.weight);
  return (best && lookUpCard(best.entry, catalogue)?.hit.printing.id) ?? null;
}
