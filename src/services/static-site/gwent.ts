import { deckLockGwentCard, gwentCards } from "../../adapters/sources/gwent-one.ts";
import { nameKey } from "../../core/cards/names.ts";
import { fieldsOf } from "../../core/games/fields.ts";
import { fullVersion, type GwentCard, type GwentDeck, gwentDeck, readGwentList } from "../../core/games/gwent.ts";
import { groupBy } from "../../core/text/order.ts";
import { loadResource, missingDataWarnings, readDeckLockCaches } from "./card-data.ts";
import { readLists, report, type SiteContent } from "./content.ts";

/** Reads the Gwent decks, each with the card data of its own version of the game. */
export async function gwentDecks(content: SiteContent): Promise<GwentDeck[]> {
  const lists = await readLists(content, /\.gwent$/i, readGwentList);
  const cached = (await readDeckLockCaches(content, "gwent.cached_cards.json")).flatMap(fieldsOf);
  const decks: GwentDeck[] = [];
  for (const [version, group] of groupBy(lists, ({ list }) => fullVersion(list.version))) {
    const cards = new Map<string, GwentCard>();
    for (const [written, record] of cached.flatMap(([of, all]) => (fullVersion(of) === version ? fieldsOf(all) : []))) {
      const card = deckLockGwentCard.safeParse(record).data;
      if (card) cards.set(nameKey(written), card).set(nameKey(card.name), card);
    }
    const find = (name: string): GwentCard | undefined => cards.get(nameKey(name));
    const isNeeded = group.some(({ list }) => list.cards.some(({ name }) => !find(name)));
    const result = await loadResource(content, gwentCards(content.settings.siteUrls.gwent, version), isNeeded);
    // A token can share its name with a playable card. Sorting by provision cost makes the playable card win.
    for (const card of result.value?.toSorted((a, b) => a.provision - b.provision) ?? []) {
      cards.set(nameKey(card.name), card);
    }
    for (const { file, list } of group) {
      const missing = list.cards.filter(({ name }) => !find(name));
      report(content, file, missingDataWarnings(missing, result));
      decks.push(gwentDeck(list, find));
    }
  }
  return decks;
}
