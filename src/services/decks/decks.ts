import { selectOwned } from "../../adapters/store/owned.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import type { Reading } from "../../core/text/diagnostic.ts";
import { quoted } from "../../core/text/words.ts";
import type { User } from "../accounts/users.ts";
import { cardById } from "../catalogue/card-by-id.ts";
import type { ServiceContext } from "../context.ts";
import { isId, type Listing, MAX_DESCRIPTION, type Owned, searchOwned, viewOwned } from "../ownership/ownership.ts";
import { invalid } from "../refusal.ts";
import type { SavedCard } from "./cards.ts";
import {
  type CardChange,
  changeCards,
  type ListedDeck,
  lookUpInTurns,
  readCards,
  type Suggestions,
  suggestNames,
} from "./cards.ts";
import {
  contentOf,
  DECKS,
  type DeckContent,
  type DeckSummary,
  deckOf,
  type SavedDeck,
  SUMMARY,
  summaryOf,
} from "./content.ts";
import { formatFromLeague, leagueShownWith } from "./deck-league.ts";
import { formatIdNamed } from "./reports.ts";
import { reviseDeck, saveNewDeck } from "./versions.ts";

/** Changes to a saved deck. Omitted fields keep their values, and `list` replaces all the cards. */
export type DeckEdit = Partial<Omit<DeckContent, "cards">> & { list?: string };

/** Saves a new deck. If `details` has no format or description, the list's own format and notes are used. */
export async function createDeck(
  context: ServiceContext,
  user: User,
  details: Omit<DeckEdit, "list"> & { name: string },
  { value: listed, diagnostics }: ListedDeck,
): Promise<Reading<SavedDeck>> {
  checkCover(details, context.catalogue);
  const content: DeckContent = {
    format: formatIdNamed(listed.format ?? "") ?? null,
    description: listed.notes?.slice(0, MAX_DESCRIPTION).replace(/[^\P{Cc}\t\n\r]|\p{Cs}/gu, "") ?? null,
    visibility: "private",
    coverCardId: null,
    cards: listed.cards,
    ...(await formatFromLeague(context.db, user, details.leagueId)),
    ...details,
  };
  return { value: await saveNewDeck(context, user, content, "Created"), diagnostics };
}

export async function viewDeck(
  { db, catalogue }: ServiceContext,
  viewer: User | undefined,
  id: string,
): Promise<SavedDeck> {
  return deckOf(await viewDeckRow(db, viewer, id), catalogue);
}

async function viewDeckRow(db: Database, viewer: User | undefined, id: string): Promise<Owned<"decks">> {
  const row = await viewOwned(db, DECKS, viewer, id);
  return { ...row, leagueId: (await leagueShownWith(db, row, viewer))?.id ?? null };
}

export async function listDecks(
  { db, catalogue }: ServiceContext,
  whose: User | "public",
  listing: Listing,
): Promise<{ items: DeckSummary[]; total: number }> {
  const { items, total } = await searchOwned(db, DECKS, whose, SUMMARY, listing);
  return { items: items.map((row) => summaryOf(row, catalogue)), total };
}

export async function editDeck(
  context: ServiceContext,
  user: User,
  id: string,
  { list, ...details }: DeckEdit,
): Promise<Reading<SavedDeck>> {
  checkCover(details, context.catalogue);
  const listed = list === undefined ? undefined : await context.runJob(readCards, list, context.catalogue);
  const fromLeague = await formatFromLeague(context.db, user, details.leagueId);
  const value = await reviseDeck(context, user, id, (deck) => ({
    ...deck,
    ...fromLeague,
    ...details,
    cards: listed?.value.cards ?? deck.cards,
  }));
  return { value, diagnostics: listed?.diagnostics ?? [] };
}

/**
 * Suggests names for a batch's unknown cards. Each is compared with every card name, so do this before the transaction.
 */
export async function suggestionsFor(
  { catalogue, runJob }: ServiceContext,
  changes: readonly CardChange[],
): Promise<Suggestions> {
  const unknown = await lookUpInTurns(changes, catalogue);
  return unknown.length > 0 ? runJob(suggestNames, unknown, catalogue) : [];
}

/** Looks up the cards of the user's deck in short turns, so that a change does not decode them all in its transaction. */
export async function preloadDeckCards({ db, catalogue }: ServiceContext, user: User, id: string): Promise<void> {
  const row = isId(id) ? await selectOwned(db, "decks", id) : undefined;
  if (row?.ownerId === user.id) await lookUpInTurns(JSON.parse(row.cards) as SavedCard[], catalogue);
}

export function changeDeckCards(
  context: ServiceContext,
  user: User,
  id: string,
  changes: readonly CardChange[],
  suggestions: Suggestions,
): Promise<SavedDeck> {
  return reviseDeck(context, user, id, (deck) => ({
    ...deck,
    cards: changeCards(deck.cards, changes, suggestions, context.catalogue),
  }));
}

/** Makes a private copy, without history, of any deck that the user can see. */
export async function cloneDeck(context: ServiceContext, user: User, id: string, name?: string): Promise<SavedDeck> {
  const original = contentOf(await viewDeckRow(context.db, user, id));
  return saveNewDeck(context, user, { ...original, name: name ?? original.name, visibility: "private" }, "Cloned");
}

function checkCover({ coverCardId }: DeckEdit, catalogue: Catalogue): void {
  if (typeof coverCardId !== "string" || cardById(catalogue, coverCardId)) return;
  throw invalid([{ path: ["coverCardId"], message: `No card has the id ${quoted(coverCardId)}.` }]);
}
