// Applies one editor's changes to a deck that someone else may have changed in the meantime.
import { addUpByKey, type ListedEntry } from "./deck.ts";

type Entry = Omit<ListedEntry, "line"> & { cardId?: string };

/** A deck as it is edited: its cards, and any details that are plain values. */
interface Editable {
  cards: Entry[];
}

/** A key that is equal for copies that a list would put on the same line. */
export function entryKey({ zone, name, set, number, finish, tags }: Entry): string {
  return JSON.stringify([zone, name, set, number, finish, tags?.length ? tags : undefined]);
}

/**
 * Applies the changes between `before` and `after` to `onto`, and returns the result. Changed counts are replaced and
 * not added, so applying the same edit twice is harmless.
 */
export function mergeEdit<Edit extends Editable, Deck extends Edit>(before: Edit, after: Edit, onto: Deck): Deck {
  const [was, is, kept] = [byKey(before), byKey(after), byKey(onto)];
  for (const key of new Set([...was.keys(), ...is.keys()])) {
    const entry = is.get(key);
    if (entry?.count === was.get(key)?.count) continue;
    if (entry) kept.set(key, entry);
    else kept.delete(key);
  }
  return { ...onto, ...Object.fromEntries(changedDetails(before, after)), cards: [...kept.values()] };
}

/** Whether two decks have the same details and the same cards, in any order. */
export function isSameDeck<Edit extends Editable>(a: Edit, b: Edit): boolean {
  const [ofA, ofB] = [byKey(a), byKey(b)];
  const hasSameCards = ofA.size === ofB.size && [...ofA].every(([key, { count }]) => ofB.get(key)?.count === count);
  return hasSameCards && changedDetails(a, b).length === 0;
}

function byKey({ cards }: Editable): Map<string, Entry> {
  return addUpByKey(cards, entryKey);
}

function changedDetails<Edit extends Editable>(before: Edit, after: Edit): [string, unknown][] {
  return Object.entries(after).filter(([field, value]) => field !== "cards" && value !== before[field as keyof Edit]);
}
