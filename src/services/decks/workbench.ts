// Services for the deck builder: looking up cards, and saving edits safely more than once.
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { cheapestPaperPrice } from "../../core/cards/price.ts";
import { usualPrinting } from "../../core/cards/printings.ts";
import { typeGroup } from "../../core/decks/analysis/by-type.ts";
import { entriesIn } from "../../core/decks/deck.ts";
import { isSameDeck, mergeEdit } from "../../core/decks/merge.ts";
import type { Hit } from "../../core/search/hits.ts";
import type { User } from "../accounts/users.ts";
import { cardById } from "../catalogue/card-by-id.ts";
import type { ServiceContext } from "../context.ts";
import { lookUpInTurns, printingFields, refuseGrowth, requireDeckLimits, type SavedCard } from "./cards.ts";
import type { DeckContent, SavedDeck } from "./content.ts";
import { reviseDeck } from "./versions.ts";

type CardLookup = Partial<Pick<SavedCard, "name" | "cardId" | "set">>;

type LookupResult = {
  hit: Hit;
  cheapestCents: number | null;
  cheapest: Pick<SavedCard, "cardId" | "set" | "number" | "finish"> | null;
} | null;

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
  const price = cheapestPaperPrice(card, catalogue);
  // The starter catalogue's printings are placeholders, which a deck must not store.
  const cheapest =
    price && catalogue.origin.kind !== "starter"
      ? { ...printingFields(price.printing), ...(price.finish === "foil" && { finish: price.finish }) }
      : null;
  return printing ? { hit: { ...card, printing }, cheapestCents: price?.cents ?? null, cheapest } : null;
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
export function chooseCover(entries: readonly SavedCard[], catalogue: Catalogue): string | null {
  const weighed = entriesIn({ entries }, "commander", "main").flatMap((entry) => {
    const card = catalogue.find(entry.name);
    if (!card || typeGroup(card) === "Lands") return [];
    return { entry, weight: entry.zone === "commander" ? Number.MAX_VALUE : entry.count * card.manaValue };
  });
  const [best] = weighed.sort((a, b) => b.weight - a.weight);
  return (best && lookUpCard(best.entry, catalogue)?.hit.printing.id) ?? null;
}
