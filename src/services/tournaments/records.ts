// Ties tournaments to decks and to what they were started from.
import { selectOwned } from "../../adapters/store/owned.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { recordsOfDeck, tournamentIdOf } from "../../adapters/store/tournaments.ts";
import type { User } from "../accounts/users.ts";
import { LEAGUES } from "../leagues/leagues.ts";
import { isId, notFound, viewOwned } from "../ownership/ownership.ts";

const EVENTS_SHOWN = 20;

interface Matches {
  wins: number;
  losses: number;
  draws: number;
}

export interface DeckRecord extends Matches {
  events: (Matches & { id: string | null; name: string; createdAt: string })[];
}

/** Only the deck's owner gets the events' ids, because an id is all that it takes to join one. */
export async function deckRecord(db: Database, viewer: User | undefined, deckId: string): Promise<DeckRecord> {
  const deck = isId(deckId) ? await selectOwned(db, "decks", deckId) : undefined;
  const isOwner = deck !== undefined && deck.ownerId === viewer?.id;
  if (!deck || (deck.visibility === "private" && !isOwner)) throw notFound({ noun: "Deck" });
  const rows = await recordsOfDeck(db, deckId);
  const total = (column: keyof Matches): number => rows.reduce((sum, row) => sum + row[column], 0);
  const events = rows
    .slice(0, EVENTS_SHOWN)
    .map(({ tournamentId, ...row }) => ({ ...row, id: isOwner ? tournamentId : null }));
  return { wins: total("wins"), losses: total("losses"), draws: total("draws"), events };
}

/** Only its owner may play a deck, so that nobody else can change its record. */
export async function ownDeck(db: Database, user: User | undefined, id: string): Promise<{ id: string; name: string }> {
  const deck = isId(id) ? await selectOwned(db, "decks", id) : undefined;
  if (!deck || deck.ownerId !== user?.id) throw notFound({ noun: "Deck" });
  return { id, name: deck.name };
}

export async function tournamentOfDraft(db: Database, draftId: string): Promise<string | null> {
  return (isId(draftId) && draftId.startsWith("dr_") && (await tournamentIdOf(db, draftId))) || null;
}

export async function tournamentOfLeague(db: Database, viewer: User | undefined, id: string): Promise<string | null> {
  return (await tournamentIdOf(db, (await viewOwned(db, LEAGUES, viewer, id)).id)) ?? null;
}
