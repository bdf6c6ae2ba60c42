// What a deck builder needs: a report on a list that is not saved, the cards to show, and a save that can be repeated.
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
import { lookUpInTurns, refuseGrowth, type SavedCard, savedFrom, withinLimits } from "./cards.ts";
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

/** In `format`, or else in the list's own. With no format it is held to the group's budget, and to nothing else. */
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
  const cards = distinctEntries(deck).map(savedFrom);
  return {
    name: deck.name ?? null,
    format: chosen ?? null,
    cards,
    coverCardId: coverOf(cards, catalogue),
    diagnostics,
    stats: deckStats(deck, catalogue),
    legality: chosen ? checkAnyFormat(deck, chosen, groupRules, catalogue) : null,
    budget: rules ? judge(deck, rules, catalogue) : null,
  };
}

/** `reportOnList` as the API gives it. */
export function listReportJson(...asked: Parameters<typeof reportOnList>): Uint8Array {
  const { legality, budget, ...report } = reportOnList(...asked);
  return replyJson({
    ...report,
    legality: legality && { ...legality, problems: legality.problems.map(({ card, message }) => ({ card, message })) },
    budget,
  });
}

type CardWanted = Partial<Pick<SavedCard, "name" | "cardId" | "set">>;

type CardFound = { hit: Hit; cheapestCents: number | null } | null;

export function findAllWanted(cards: readonly CardWanted[], catalogue: Catalogue): CardFound[] {
  return cards.map((each) => findWanted(each, catalogue));
}

/** The printing that is asked for or, failing that, the card's usual one; and the card's cheapest paper price. */
function findWanted({ name = "", cardId = "", set }: CardWanted, catalogue: Catalogue): CardFound {
  const exact = cardId ? cardById(catalogue, cardId) : undefined;
  const card = exact?.card ?? catalogue.find(name, { set });
  if (!card) return null;
  const all = exact ? [exact.printing] : catalogue.printings(card);
  const printing = usualPrinting(all.filter((each) => each.set === set)) ?? usualPrinting(all);
  const cheapestCents = cheapestPaperPrice(card, catalogue)?.cents ?? null;
  return printing ? { hit: { ...card, printing }, cheapestCents } : null;
}

type DeckDraft = Omit<DeckContent, "visibility">;

/** Lays an editor's change over the deck as it now is. A deck with no cover is given one. */
export async function mergeIntoDeck(
  context: ServiceContext,
  user: User,
  id: string,
  { before, after, amend }: { before: DeckDraft; after: DeckDraft; amend?: number },
): Promise<SavedDeck> {
  if (after.coverCardId === null) await lookUpInTurns(after.cards, context.catalogue);
  const revise = (deck: DeckContent): DeckContent => {
    const merged = mergeEdit(before, after, deck);
    const cards = withinLimits(merged.cards, "after");
    refuseGrowth(deck.cards, cards, "after");
    return { ...merged, cards, coverCardId: merged.coverCardId ?? coverOf(cards, context.catalogue) };
  };
  // What someone else has done since must stay in the history, as this change may replace it.
  const amends = (deck: DeckContent, version: number): boolean =>
    version === amend && isSameDeck<DeckDraft>(deck, before);
  return reviseDeck(context, user, id, revise, { amends });
}

/** The commander, or else the spell that the deck spends most mana on. */
function coverOf(entries: readonly SavedCard[], catalogue: Catalogue): string | null {
  const weighed = entriesIn({ entries }, "commander", "main").flatMap((entry) => {
    const card = catalogue.find(entry.name);
    if (!card || typeGroup(card) === "Lands") return [];
    return { entry, weight: entry.zone === "commander" ? Number.MAX_VALUE : entry.count * card.manaValue };
  });
  const [best] = weighed.sort((a, b) => b.weight - a.weight);
  return (best && findWanted(best.entry, catalogue)?.hit.printing.id) ?? null;
}
