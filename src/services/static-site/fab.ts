// Reads the Flesh and Blood decks of a static site.
import { deckLockFabCard, fabCards } from "../../adapters/sources/fab-cube.ts";
import { nameKey } from "../../core/cards/names.ts";
import {
  type FabDeck,
  type FabEntry,
  type FindFabCard,
  fabDeck,
  readFabList,
  splitPitch,
} from "../../core/games/fab.ts";
import { fieldsOf } from "../../core/games/fields.ts";
import { groupBy } from "../../core/text/order.ts";
import { loadResource, missingDataWarnings, readDeckLockCaches } from "./card-data.ts";
import { readLists, report, type SiteContent } from "./content.ts";

export async function fabDecks(content: SiteContent): Promise<FabDeck[]> {
  const lists = await readLists(content, /\.fab$/i, readFabList);
  if (lists.length === 0) return [];

  const keyOf = ({ name, pitch }: ReturnType<typeof splitPitch>): string => `${nameKey(name)} ${pitch}`;
  const records = (await readDeckLockCaches(content, "fab.cached_cards.json")).flatMap(fieldsOf);
  const cached = new Map(
    records.flatMap(([written, record]) => {
      const card = deckLockFabCard.safeParse(record).data;
      return card ? [[keyOf(card), card] as const, [keyOf(splitPitch(written)), card] as const] : [];
    }),
  );
  const findCached: FindFabCard = (name, pitch) => cached.get(keyOf({ name, pitch }));
  const isNeeded = lists.some(({ list }) => missingFrom(fabDeck(list, findCached)).length > 0);

  const result = await loadResource(content, fabCards(content.settings.siteUrls.fab), isNeeded);
  const byName = groupBy(result.value ?? [], ({ name }) => nameKey(name));
  const find: FindFabCard = (name, pitch) => {
    const sameName = byName.get(nameKey(name));
    return sameName?.find((card) => card.pitch === pitch) ?? sameName?.[0] ?? findCached(name, pitch);
  };
  return lists.map(({ file, list }) => {
    const deck = fabDeck(list, find);
    report(content, file, missingDataWarnings(missingFrom(deck), result));
    return deck;
  });
}

function missingFrom({ hero, weapons, equipment, cards }: FabDeck): FabEntry[] {
  return [...hero, ...weapons, ...equipment, ...cards].filter(({ card }) => !card);
}
