// Lays one editor's changes over a deck that another may have changed meanwhile.
import { addUp, type ListedEntry } from "./deck.ts";

type Entry = Omit<ListedEntry, "line"> & { cardId?: string };

/** A deck as it is edited: its cards, and any details that are plain values. */
interface Editable {
  cards: Entry[];
}

/** The same for copies that a list would put on one line. */
export function entryKey({ zone, name, set, number, finish, tags }: Entry): string {
  return JSON.stringify([zone, name, set, number, finish, tags?.length ? tags : undefined]);
}

/**
 * `onto`, with each detail and each entry's count that differs from `before` to `after` set to what `after` has.
 * Counts are set, not added to, so laying the same change twice does no harm.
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

/** The order of the cards does not count. */
export function isSameDeck<Edit extends Editable>(a: Edit, b: Edit): boolean {
  const [ofA, ofB] = [byKey(a), byKey(b)];
  const hasSameCards = ofA.size === ofB.size && [...ofA].every(([key, { count }]) => ofB.get(key)?.count === count);
  return hasSameCards && changedDetails(a, b).length === 0;
}

function byKey({ cards }: Editable): Map<string, Entry> {
  return new Map(addUp(cards, entryKey).map((entry) => [entryKey(entry), entry]));
}

function changedDetails<Edit extends Editable>(before: Edit, after: Edit): [string, unknown][] {
  return Object.entries(after).filter(([field, value]) => field !== "cards" && value !== before[field as keyof Edit]);
}
