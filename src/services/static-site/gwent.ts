import { gwentCards, keptGwentCard } from "../../adapters/sources/gwent-one.ts";
import { nameKey } from "../../core/cards/names.ts";
import { fieldsOf } from "../../core/games/fields.ts";
import { fullVersion, type GwentCard, type GwentDeck, gwentDeck, readGwentList } from "../../core/games/gwent.ts";
import { groupBy } from "../../core/text/order.ts";
import { keptByDeckLock, lackingData, obtain } from "./card-data.ts";
import { readLists, report, type SiteContent } from "./content.ts";

/** Each deck with the cards as they were in its version of the game. */
export async function gwentDecks(collection: SiteContent): Promise<GwentDeck[]> {
  const lists = await readLists(collection, /\.gwent$/i, readGwentList);
  const kept = (await keptByDeckLock(collection, "gwent.cached_cards.json")).flatMap(fieldsOf);
  const decks: GwentDeck[] = [];
  for (const [version, group] of groupBy(lists, ({ list }) => fullVersion(list.version))) {
    const cards = new Map<string, GwentCard>();
    for (const [written, record] of kept.flatMap(([of, all]) => (fullVersion(of) === version ? fieldsOf(all) : []))) {
      const card = keptGwentCard.safeParse(record).data;
      if (card) cards.set(nameKey(written), card).set(nameKey(card.name), card);
    }
    const find = (name: string): GwentCard | undefined => cards.get(nameKey(name));
    const isNeeded = group.some(({ list }) => list.cards.some(({ name }) => !find(name)));
    const answer = await obtain(collection, gwentCards(collection.settings.siteUrls.gwent, version), isNeeded);
    // A token can share the name of a card that goes in decks, which is the one that costs provisions.
    for (const card of answer.value?.toSorted((a, b) => a.provision - b.provision) ?? []) {
      cards.set(nameKey(card.name), card);
    }
    for (const { file, list } of group) {
      const missing = list.cards.filter(({ name }) => !find(name));
      report(collection, file, lackingData(missing, answer));
      decks.push(gwentDeck(list, find));
    }
  }
  return decks;
}
