// The cards of a saved deck: read from a list, changed in a batch, and looked up again for the rules.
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

/** As it is stored. The fields after `count` are there only if they were chosen. */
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

/** Has either `name` or `cardId`. */
export type CardChange = Pick<SavedCard, "zone" | "count" | "cardId" | "finish"> & { name?: string };

export type ListedDeck = Reading<Pick<Deck, "format" | "notes"> & { cards: SavedCard[] }>;

/** A blank list is an empty deck. A line that cannot be read is refused; a card that is unknown is kept, with a warning. */
export function readCards(list: string, catalogue: Catalogue): ListedDeck {
  if (list.trim() === "") return { value: { cards: [] }, diagnostics: [] };
  const { value: deck, diagnostics } = readDeck(list, catalogue);
  refuseErrors(diagnostics);
  return { value: { format: deck.format, notes: deck.notes, cards: savedCards(deck) }, diagnostics };
}

export function savedCards(deck: Deck): SavedCard[] {
  return withinLimits(distinctEntries(deck).map(savedFrom), "list");
}

export function savedFrom({ name, zone, count, set, number, printing, finish, tags }: DeckEntry): SavedCard {
  return { name, zone, count, set, number, ...(printing && number && printedAs(printing)), finish, tags };
}

function printedAs({ id, set, number }: Printing): Partial<SavedCard> {
  return { cardId: id, set, number };
}

export function resolveCards(cards: readonly SavedCard[], catalogue: Catalogue): DeckEntry[] {
  const entries = cards.map(({ cardId, ...card }, at) => ({ ...card, printingId: cardId, line: at + 1 }));
  return resolveDeck({ entries }, catalogue).value.entries;
}

/**
 * The names that the catalogue lacks. A card is decoded the first time that it is found, so this also does in short
 * turns what a transaction would otherwise do in one.
 */
export async function lookUpInTurns(cards: readonly { name?: string }[], catalogue: Catalogue): Promise<string[]> {
  const unknown: string[] = [];
  for (const { name } of cards) {
    if (name !== undefined && !catalogue.find(name)) unknown.push(name);
    await nextStep();
  }
  return unknown;
}

/** The nearest card's name to each of some unknown ones. */
export type Suggestions = [name: string, suggestion: string | undefined][];

export function suggestNames(unknown: readonly string[], catalogue: Catalogue): Suggestions {
  const names = namesOf(catalogue);
  return unknown.map((name) => [name, names.suggest(name)]);
}

/** Applies the changes in order. If any cannot be applied, all the faults are reported and none is. */
export function changeCards(
  before: readonly SavedCard[],
  changes: readonly CardChange[],
  suggestions: Suggestions,
  catalogue: Catalogue,
): SavedCard[] {
  const names = namesOf(catalogue);
  const suggested = new Map(suggestions);
  const cards = before.map((card) => ({ ...card }));
  // A card saved while the catalogue lacked it may be spelt otherwise than it is now.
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
    // The starter's printings are made up, and would mean nothing after a sync.
    const printing = byId && catalogue.origin.kind !== "starter" && printedAs(byId.printing);
    const wanted: SavedCard = { name: card?.name ?? name, ...change, ...printing };
    const copies = copiesOf(wanted);
    if (!card && copies.length === 0) {
      return [
        "name",
        unknownCardMessage({ ...wanted, line: 0, written: name, suggestion: suggested.get(name) }, catalogue),
      ];
    }
    if (wanted.count < 0) return takeOut(wanted, copies);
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
  return withinLimits(
    cards.filter(({ count }) => count > 0),
    "cards",
  );
}

// Takes the copies that are most like the wanted ones first, and never those of another chosen printing or finish.
function takeOut(wanted: SavedCard, copies: readonly SavedCard[]): [string, string] | undefined {
  const unlikeness = ({ cardId, finish }: SavedCard): number =>
    Number(cardId !== wanted.cardId) + Number(finish !== wanted.finish);
  const fitting = copies
    .filter(({ cardId }) => !cardId || !wanted.cardId || cardId === wanted.cardId)
    .filter(({ finish }) => !wanted.finish || finish === wanted.finish)
    .sort((a, b) => unlikeness(a) - unlikeness(b));
  let left = -wanted.count;
  for (const entry of fitting) {
    const taken = Math.min(left, entry.count);
    entry.count -= taken;
    left -= taken;
  }
  if (left === 0) return undefined;
  const held = `the ${ZONE_NAMES[wanted.zone].toLowerCase()} has ${-wanted.count - left}`;
  return ["count", `Cannot remove ${-wanted.count} of ${quoted(wanted.name)}: ${held}.`];
}

/** Edits could otherwise pile up long names and tags without end. A deck that is already too large may still shrink. */
export function refuseGrowth(before: readonly SavedCard[], after: readonly SavedCard[], field: string): void {
  const bytesOf = (cards: readonly SavedCard[]): number => Buffer.byteLength(JSON.stringify(cards));
  const bytes = bytesOf(after);
  if (bytes <= MAX_MEGABYTES * 2 ** 20 || bytes <= bytesOf(before)) return;
  const message = `A saved deck's cards may take at most ${MAX_MEGABYTES} MB. Shorten their names and tags.`;
  throw invalid([{ path: [field], message }]);
}

export function withinLimits(cards: SavedCard[], field: string): SavedCard[] {
  const messages = cards
    .filter(({ count }) => count > DECK_LIMITS.copies)
    .map(({ name }) => `A saved deck may have at most ${formatCount(DECK_LIMITS.copies)} copies of ${quoted(name)}.`);
  if (cards.length > MAX_ENTRIES) messages.push(`A saved deck may have at most ${formatCount(MAX_ENTRIES)} entries.`);
  if (messages.length > 0) throw invalid(messages.map((message) => ({ path: [field], message })));
  return cards;
}
