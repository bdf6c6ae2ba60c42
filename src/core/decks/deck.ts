import type { Card, Finish, Printing } from "../cards/card.ts";

export const ZONES = ["commander", "companion", "main", "sideboard", "maybeboard"] as const;
/** The part of a deck that a card is in. */
export type Zone = (typeof ZONES)[number];

export const ZONE_NAMES: Record<Zone, string> = {
  commander: "Commander",
  companion: "Companion",
  main: "Main deck",
  sideboard: "Sideboard",
  maybeboard: "Maybeboard",
};

export interface DeckDetails {
  name?: string;
  format?: string;
  author?: string;
  notes?: string;
}

/** Some copies of a card as a file lists them, before they are looked up in the catalogue. */
export interface ListedEntry {
  zone: Zone;
  count: number;
  name: string;
  /** The line in the file, from 1. It is 0 for formats that are not read by line, such as JSON. */
  line: number;
  /** In lower case, as Scryfall has it. */
  set?: string;
  number?: string;
  /** Other ways in which a file names a printing. Look-up turns them into `set` and `number`. */
  printingId?: string;
  setName?: string;
  finish?: Exclude<Finish, "nonfoil">;
  tags?: string[];
  /** What Cube Cobra's CSV says of a card that the cube's owner made up. */
  custom?: { type: string; colors: string; manaValue: number; image: string };
}

/** A deck as read from a file, before its cards are looked up. */
export interface ListedDeck extends DeckDetails {
  entries: ListedEntry[];
}

/** An entry after it has been looked up in the catalogue. `written` is the name as the file had it. */
export interface DeckEntry extends ListedEntry {
  /** The catalogue's full name, or the name as written if the catalogue lacks the card. */
  name: string;
  written: string;
  card?: Card;
  /** The printing that `set` and `number` name, if the catalogue has it. */
  printing?: Printing;
  /** If the card is unknown, the closest name in the catalogue. */
  suggestion?: string;
}

/** A deck has one entry for each line of its file, so a card may have several. */
export interface Deck extends DeckDetails {
  entries: DeckEntry[];
}

export function countCopies(entries: readonly { count: number }[]): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}

export function entriesIn<Entry extends { zone: Zone }>(
  deck: { entries: readonly Entry[] },
  ...zones: Zone[]
): Entry[] {
  return deck.entries.filter(({ zone }) => zones.includes(zone));
}

/** Counts the copies in each zone. */
export function zoneCounts(deck: Pick<ListedDeck, "entries">): Record<Zone, number> {
  const counts = { main: 0, sideboard: 0, commander: 0, companion: 0, maybeboard: 0 };
  for (const { zone, count } of deck.entries) counts[zone] += count;
  return counts;
}

/** Merges entries that have the same key by adding their counts. The other fields come from the first entry. */
export function addUp<Entry extends { count: number }>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Entry[] {
  return [...addUpByKey(entries, keyOf).values()];
}

/** Like `addUp`, but gives each sum under its key. */
export function addUpByKey<Entry extends { count: number }>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Map<string, Entry> {
  const sums = new Map<string, Entry>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const sum = sums.get(key);
    if (sum) sum.count += entry.count;
    else sums.set(key, { ...entry });
  }
  return sums;
}

/** One entry for each card in each zone, printing, finish and set of tags. */
export function distinctEntries(deck: Deck): DeckEntry[] {
  return addUp(deck.entries, ({ zone, name, set, number, finish, tags }) =>
    JSON.stringify([zone, name, set, number, finish, tags]),
  );
}

/**
 * The cards that a player brings to a game: the deck, commanders included, and those that start outside it.
 * A companion is one of the sideboard's cards, and is counted once whether or not the file lists it there as well.
 */
export function boards(deck: Deck): { main: DeckEntry[]; sideboard: DeckEntry[] } {
  const sideboard = entriesIn(deck, "sideboard");
  const listed = new Set(sideboard.map(({ name }) => name));
  const companions = entriesIn(deck, "companion").filter(({ name }) => !listed.has(name));
  return { main: entriesIn(deck, "commander", "main"), sideboard: [...companions, ...sideboard] };
}
