// Exports a saved deck, and reports its statistics and legality.

import { selectOwned } from "../../adapters/store/owned.ts";
import type { DeckRow } from "../../adapters/store/schema.ts";
import { checkAnyFormat, type FormatCheck } from "../../core/budget/check.ts";
import { BUDGET_FORMAT_IDS, type BudgetRules } from "../../core/budget/rules.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { fileStem, nameKey } from "../../core/cards/names.ts";
import { type DeckStats, deckStats } from "../../core/decks/analysis/stats.ts";
import type { Deck } from "../../core/decks/deck.ts";
import type { DeckFormat } from "../../core/decks/formats/format.ts";
import { DECK_FORMATS } from "../../core/decks/formats/registry.ts";
import { PLAY_FORMATS, playFormatNamed } from "../../core/decks/legality/play-formats.ts";
import { writeDeck } from "../../core/decks/write.ts";
import type { Diagnostic } from "../../core/text/diagnostic.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import { type Listing, searchOwned, viewOwned } from "../ownership/ownership.ts";
import { invalid } from "../refusal.ts";
import { resolveCards, type SavedCard } from "./cards.ts";
import { DECKS } from "./content.ts";
import { leagueShownWith } from "./deck-league.ts";

/** The play formats that a deck can be for. "budget" is the group's own rules. */
export const FORMAT_IDS = [...PLAY_FORMATS.map(({ id }) => id), ...BUDGET_FORMAT_IDS];

export interface DeckFile {
  id: string;
  filename: string;
  mediaType: string;
  content: string;
  /** Warnings about anything that the file format cannot represent. */
  diagnostics: Diagnostic[];
}

type Row = Pick<DeckRow, "id" | "name" | "format" | "description" | "cards">;

/** Finds the entry of `FORMAT_IDS` that matches a format's name as a deck file writes it. */
export function formatIdNamed(words: string): string | undefined {
  return playFormatNamed(words)?.id ?? BUDGET_FORMAT_IDS.find((id) => nameKey(id) === nameKey(words));
}

export async function exportDeck(
  context: ServiceContext,
  viewer: User | undefined,
  id: string,
  formatId: string,
): Promise<DeckFile> {
  return context.runJob(fileOf, await viewOwned(context.db, DECKS, viewer, id), formatId, context.catalogue);
}

/** Returns a saved deck as a plain text list, a format that loses nothing. */
export async function savedList(
  context: ServiceContext,
  viewer: User | undefined,
  id: string,
): Promise<{ name: string; list: string }> {
  const row = await viewOwned(context.db, DECKS, viewer, id);
  return { name: row.name, list: (await context.runJob(fileOf, row, "text", context.catalogue)).content };
}

/**
 * Exports a page of the user's decks. Files are generated one at a time, since many large decks would not fit in
 * memory.
 */
export async function exportDecks(
  { db, catalogue, runJob }: ServiceContext,
  user: User,
  formatId: string,
  listing: Listing,
): Promise<{ files: AsyncIterable<DeckFile>; items: { id: string }[]; total: number }> {
  const { items, total } = await searchOwned(db, DECKS, user, ["id"], listing);
  async function* files(): AsyncGenerator<DeckFile> {
    for (const { id } of items) {
      const row = await selectOwned(db, DECKS.table, id);
      if (row) yield await runJob(fileOf, row, formatId, catalogue, true);
    }
  }
  return { files: files(), items, total };
}

export async function statsOfDeck(
  { db, catalogue, runJob }: ServiceContext,
  viewer: User | undefined,
  id: string,
): Promise<DeckStats> {
  return runJob(statsOf, await viewOwned(db, DECKS, viewer, id), catalogue);
}

export function statsOf(row: Row, catalogue: Catalogue): DeckStats {
  return deckStats(resolveRow(row, catalogue), catalogue);
}

/** Checks a saved deck's legality in `format`, or else by its league's rules, or else in its own format. */
export async function legalityOfDeck(
  { db, catalogue, runJob }: ServiceContext,
  viewer: User | undefined,
  id: string,
  format: string | undefined,
  groupRules: BudgetRules,
): Promise<FormatCheck> {
  const row = await viewOwned(db, DECKS, viewer, id);
  const league = format ? undefined : await leagueShownWith(db, row, viewer);
  if (league) return runJob(legalityOf, row, "budget", league.rules, catalogue);
  const chosen = format ?? row.format;
  if (!chosen)
    throw invalid([{ path: ["format"], message: "The deck has no format, so give one, as in ?format=modern." }]);
  return runJob(legalityOf, row, chosen, groupRules, catalogue);
}

export function legalityOf(row: Row, format: string, groupRules: BudgetRules, catalogue: Catalogue): FormatCheck {
  return checkAnyFormat(resolveRow(row, catalogue), format, groupRules, catalogue);
}

function resolveRow({ name, format, description, cards }: Row, catalogue: Catalogue): Deck {
  const entries = resolveCards(JSON.parse(cards) as SavedCard[], catalogue);
  return { name, format: format ?? undefined, notes: description ?? undefined, entries };
}

/** `isOneOfMany` is for an export of all decks, in which the files' names must differ and no deck may stop the rest. */
export function fileOf(row: Row, formatId: string, catalogue: Catalogue, isOneOfMany = false): DeckFile {
  return deckFile(resolveRow(row, catalogue), row.id, formatId, catalogue, isOneOfMany);
}

export function deckFile(
  deck: Deck,
  id: string,
  formatId: string,
  catalogue: Catalogue,
  isOneOfMany = false,
): DeckFile {
  const format = DECK_FORMATS.find((each) => each.id === formatId) as DeckFormat;
  // The end of the id keeps two decks with the same name from overwriting each other.
  const uniqueStem = `${fileStem(deck.name ?? "", "deck")}-${id.slice(-6)}`;
  const name = format.fileStem && isOneOfMany ? `${deck.name?.slice(0, 50) ?? "Deck"} ${id.slice(-6)}` : deck.name;
  const { value: content, diagnostics } = writeDeck({ ...deck, name }, formatId, catalogue);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error && !isOneOfMany) throw invalid([{ path: ["format"], message: error.message }]);
  const filename = (format.fileStem?.(name) ?? uniqueStem) + format.extension;
  return { id, filename, mediaType: format.mediaType, content, diagnostics };
}
