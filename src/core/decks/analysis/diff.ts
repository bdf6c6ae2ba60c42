import { foldName } from "../../cards/names.ts";
import { compareText } from "../../text/order.ts";
import { type ListedDeck, ZONES, type Zone } from "../deck.ts";

/** The number of copies of a card in one zone, before and after a change. */
export interface DeckChange {
  zone: Zone;
  name: string;
  before: number;
  after: number;
}

type Entries = { entries: readonly Pick<ListedDeck["entries"][number], "zone" | "name" | "count">[] };

/** The cards whose number differs in some zone. Printings, finishes and tags are not compared. */
export function diffDecks(before: Entries, after: Entries): DeckChange[] {
  const changes = new Map<string, DeckChange>();
  for (const [side, deck] of [
    ["before", before],
    ["after", after],
  ] as const) {
    for (const { zone, name, count } of deck.entries) {
      const key = `${zone} ${foldName(name)}`;
      const change = changes.get(key) ?? { zone, name, before: 0, after: 0 };
      change[side] += count;
      changes.set(key, change);
    }
  }
  return [...changes.values()]
    .filter((change) => change.before !== change.after)
    .sort((a, b) => ZONES.indexOf(a.zone) - ZONES.indexOf(b.zone) || compareText(a.name, b.name));
}
