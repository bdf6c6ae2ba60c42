// The cards of a saved deck: reading them from a list, changing them in batches and resolving them in the catalogue.
import type { Printing } from "../../core/cards/card.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { foldName } from "../../core/cards/names.ts";
import { type Deck, type DeckEntry, distinctEntries, ZONE_NAMES, type Zone } from "../../core/decks/deck.ts";
import { DECK_LIMITS } from "../../core/decks/limits.ts";
import { namesOf } from "../../core/decks/names.ts";
import { readDeck } from "../../core/decks/read.ts";
import { resolveDeck, unknownCardMessage } from "../../core/decks/resolve.ts";
import type { Reading } from "../../core/text/diagnostic.ts";
import { formatCount, quoted } from "../../core/text/words.ts";
import { cardById } from "../catalogue/card-by-id.ts";
import { nextStep } from "../event-loop/turns.ts";
import { type Issue, invalid, refuseErrors } from "../refusal.ts";

export const MAX_ENTRIES = 2000;
const MAX_MEGABYTES = 2;

/** A deck entry as it is stored. The fields after `count` are present only if the user chose them. */
export interface SavedCard {
  name: string;
  zone: Zone;
  count: number;
  cardId?: string;
  set?: string;
  number?: string;
  finish?: "foil" | "etched";
  tags?: string[];
}

/** Copies to add, or to remove if `count` is negative. It has either `name` or `cardId`. */
export type CardChange = Pick<SavedCard, "zone" | "count" | "cardId" | "finish"> & { name?: string };

export type ListedDeck = Reading<Pick<Deck, "format" | "notes"> & { cards: SavedCard[] }>;

/**
 * Reads a deck list. A blank list is an empty deck, an unreadable line is refused, and an unknown card is kept with a
 * warning.
 */
export function readCards(list: string, catalogue: Catalogue): ListedDeck {
  if (list.trim() === "") return { value: { cards: [] }, diagnostics: [] };
  const { value: deck, diagnostics } = readDeck(list, catalogue);
  refuseErrors(diagnostics);
  return { value: { format: deck.format, notes: deck.notes, cards: savedCards(deck) }, diagnostics };
}

export function savedCards(deck: Deck): SavedCard[] {
  return requireDeckLimits(distinctEntries(deck).map(toSavedCard), "list");
}

export function toSavedCard({ name, zone, count, set, number, printing, finish, tags }: DeckEntry): SavedCard {
  return { name, zone, count, set, number, ...(printing && number && printingFields(printing)), finish, tags };
}

export function printingFields({ id, set, number }: Printing): Partial<SavedCard> {
  return { cardId: id, set, number };
}

export function resolveCards(cards: readonly SavedCard[], catalogue: Catalogue): DeckEntry[] {
  const entries = cards.map(({ cardId, ...card }, at) => ({ ...card, printingId: cardId, line: at + 1 }));
  return resolveDeck({ entries }, catalogue).value.entries;
}

/**
 * Returns the names that the catalogue lacks, yielding to the event loop between cards. A card is decoded when first
 * found, so this also saves a later transaction from decoding them all at once.
 */
export async function lookUpInTurns(cards: readonly { name?: string }[], catalogue: Catalogue): Promise<string[]> {
  const unknown: string[] = [];
  for (const { name } of cards) {
    if (name !== undefined && !catalogue.find(name)) unknown.push(name);
    await nextStep();
  }
  return unknown;
}

/** Pairs each unknown name with the closest card name, if there is one. */
export type Suggestions = [name: string, suggestion: string | undefined][];

export function suggestNames(unknown: readonly string[], catalogue: Catalogue): Suggestions {
  const names = namesOf(catalogue);
  return unknown.map((name) => [name, names.suggest(name)]);
}

/** Applies the changes in order. If any change is invalid, none is applied and every problem is reported. */
export function changeCards(
  before: readonly SavedCard[],
  changes: readonly CardChange[],
  suggestions: Suggestions,
  catalogue: Catalogue,
): SavedCard[] {
  const names = namesOf(catalogue);
  const suggested = new Map(suggestions);
  const cards = before.map((card) => ({ ...card }));
  // A card that was unknown when it was saved may be spelt differently from its name in the catalogue.
  const keyOf = ({ zone, name }: SavedCard): string => `${zone} ${foldName(names.find(name)?.name ?? name)}`;
  const byKey = new Map<string, SavedCard[]>();
  function copiesOf(card: SavedCard): SavedCard[] {
    const key = keyOf(card);
    const copies = byKey.get(key) ?? [];
    byKey.set(key, copies);
    return copies;
  }
  for (const card of cards) copiesOf(card).push(card);

  function apply({ name = "", cardId, ...change }: CardChange): [field: string, message: string] | undefined {
    const byId = cardId === undefined ? undefined : cardById(catalogue, cardId);
    if (cardId !== undefined && !byId) return ["cardId", `No card has the id ${quoted(cardId)}.`];
    const card = byId?.card ?? names.find(name);
    // The starter catalogue's printings are placeholders, whose ids would mean nothing after a sync.
    const printing = byId && catalogue.origin.kind !== "starter" && printingFields(byId.printing);
    const wanted: SavedCard = { name: card?.name ?? name, ...change, ...printing };
    const copies = copiesOf(wanted);
    if (!card && copies.length === 0) {
      return [
        "name",
        unknownCardMessage({ ...wanted, line: 0, written: name, suggestion: suggested.get(name) }, catalogue),
      ];
    }
    if (wanted.count < 0) return removeCopies(wanted, copies);
    const same = copies.filter(({ finish }) => finish === wanted.finish);
    const entry = same.find(({ cardId }) => cardId === wanted.cardId) ?? (wanted.cardId ? undefined : same[0]);
    if (entry) {
      entry.count += wanted.count;
    } else {
      cards.push(wanted);
      copies.push(wanted);
    }
    return undefined;
  }

  const issues = changes.flatMap((change, at): Issue[] => {
    const fault = apply(change);
    return fault ? [{ path: ["cards", String(at), fault[0]], message: fault[1] }] : [];
  });
  if (issues.length > 0) throw invalid(issues);
  return requireDeckLimits(
    cards.filter(({ count }) => count > 0),
    "cards",
  );
}

// Removes the closest matching copies first. If the change names a printing or finish, copies with a different one
// stay.
function removeCopies(wanted: SavedCard, copies: readonly SavedCard[]): [string, string] | undefined {
  const mismatches = ({ cardId, finish }: SavedCard): number =>
    Number(cardId !== wanted.cardId) + Number(finish !== wanted.finish);
  const candidates = copies
    .filter(({ cardId }) => !cardId || !wanted.cardId || cardId === wanted.cardId)
    .filter(({ finish }) => !wanted.finish || finish === wanted.finish)
    .sort((a, b) => mismatches(a) - mismatches(b));
  let left = -wanted.count;
  for (const entry of candidates) {
    const taken = Math.min(left, entry.count);
    entry.count -= taken;
    left -= taken;
  }
  if (left === 0) return undefined;
  const held = `the ${ZONE_NAMES[wanted.zone].toLowerCase()} has ${-wanted.count - left}`;
  return ["count", `Cannot remove ${-wanted.count} of ${quoted(wanted.name)}: ${held}.`];
}

/**
 * Limits a deck's size in bytes, which long names and tags could raise without end. An oversized deck may still shrink.
 */
export function refuseGrowth(before: readonly SavedCard[], after: readonly SavedCard[], field: string): void {
  const bytesOf = (cards: readonly SavedCard[]): number => Buffer.byteLength(JSON.stringify(cards));
  const bytes = bytesOf(after);
  if (bytes <= MAX_MEGABYTES * 2 ** 20 || bytes <= bytesOf(before)) return;
  const message = `A saved deck's cards may take at most ${MAX_MEGABYTES} MB. Shorten their names and tags.`;
  throw invalid([{ path: [field], message }]);
}

export function requireDeckLimits(cards: SavedCard[], field: string): SavedCard[] {
  const messages = cards
    .filter(({ count }) => count > DECK_LIMITS.copies)
    .map(({ name }) => `A saved deck may have at most ${formatCount(DECK_LIMITS.copies)} copies of ${quoted(name)}.`);
  if (cards.length > MAX_ENTRIES) messages.push(`A saved deck may have at most ${formatCount(MAX_ENTRIES)} entries.`);
  if (messages.length > 0) throw invalid(messages.map((message) => ({ path: [field], message })));
  return cards;
}
