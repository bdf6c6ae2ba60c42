// Converts a saved deck between its database row, its version snapshot and the form that callers see.

import type { Visibility } from "../../adapters/store/schema.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { imageUrl } from "../../core/cards/printings.ts";
import { type DeckChange, diffDecks } from "../../core/decks/analysis/diff.ts";
import { countCopies, entriesIn } from "../../core/decks/deck.ts";
import { cardById } from "../catalogue/card-by-id.ts";
import { type OwnColumns, type Owned, type OwnedKind, toSearchText } from "../ownership/ownership.ts";
import type { SavedCard } from "./cards.ts";

export const DECKS: OwnedKind<"decks"> = { table: "decks", noun: "Deck", idPrefix: "dk", maxPerAccount: 5000 };

export interface DeckContent {
  name: string;
  format: string | null;
  description: string | null;
  visibility: Visibility;
  coverCardId: string | null;
  /** The league that the deck is built for. Versions from before decks had leagues lack it. */
  leagueId?: string | null;
  cards: SavedCard[];
}

export const DETAILS = ["name", "format", "description", "visibility", "coverCardId"] as const;
export const SUMMARY = [...DETAILS, "id", "version", "cardCount", "createdAt", "updatedAt"] as const;

type SummaryRow = Pick<Owned<"decks">, (typeof SUMMARY)[number] | "owner">;

export type DeckSummary = SummaryRow & { coverImage: string | null };
export type SavedDeck = DeckSummary & DeckContent;

export function contentOf(row: Owned<"decks">): DeckContent {
  const { name, format, description, visibility, coverCardId, leagueId, cards } = row;
  return { name, format, description, visibility, coverCardId, leagueId, cards: JSON.parse(cards) as SavedCard[] };
}

export function columnsOf(content: DeckContent, owner: string, version: number): OwnColumns<"decks"> {
  const { name, format, cards: entries } = content;
  const commanders = entriesIn({ entries }, "commander").map(({ name }) => name);
  return {
    ...content,
    leagueId: content.leagueId ?? null,
    version,
    cards: JSON.stringify(entries),
    cardCount: countCopies(entriesIn({ entries }, "commander", "main")),
    searchText: toSearchText([name, owner, format, ...commanders]),
  };
}

export function summaryOf(row: SummaryRow, catalogue: Catalogue): DeckSummary {
  const cover = row.coverCardId ? cardById(catalogue, row.coverCardId) : undefined;
  return { ...row, coverImage: cover ? imageUrl(cover.printing, "art_crop") : null };
}

export function deckOf(row: Owned<"decks">, catalogue: Catalogue): SavedDeck {
  return { ...summaryOf(row, catalogue), ...contentOf(row) };
}

export interface Comparison {
  details: { field: (typeof DETAILS)[number]; before: string | null; after: string | null }[];
  cards: DeckChange[];
}

export function compare(before: DeckContent, after: DeckContent): Comparison {
  return {
    details: DETAILS.map((field) => ({ field, before: before[field], after: after[field] })).filter(
      (detail) => detail.before !== detail.after,
    ),
    cards: diffDecks({ entries: before.cards }, { entries: after.cards }),
  };
}
