import { fabCards, keptFabCard } from "../../adapters/sources/fab-cube.ts";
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
import { keptByDeckLock, lackingData, obtain } from "./card-data.ts";
import { readLists, report, type SiteContent } from "./content.ts";

export async function fabDecks(collection: SiteContent): Promise<FabDeck[]> {
  const lists = await readLists(collection, /\.fab$/i, readFabList);
  if (lists.length === 0) return [];

  const keyOf = ({ name, pitch }: ReturnType<typeof splitPitch>): string => `${nameKey(name)} ${pitch}`;
  const records = (await keptByDeckLock(collection, "fab.cached_cards.json")).flatMap(fieldsOf);
  const kept = new Map(
    records.flatMap(([written, record]) => {
      const card = keptFabCard.safeParse(record).data;
      return card ? [[keyOf(card), card] as const, [keyOf(splitPitch(written)), card] as const] : [];
    }),
  );
  const findKept: FindFabCard = (name, pitch) => kept.get(keyOf({ name, pitch }));
  const isNeeded = lists.some(({ list }) => missingFrom(fabDeck(list, findKept)).length > 0);

  const answer = await obtain(collection, fabCards(collection.settings.siteUrls.fab), isNeeded);
  const byName = groupBy(answer.value ?? [], ({ name }) => nameKey(name));
  const find: FindFabCard = (name, pitch) => {
    const namesakes = byName.get(nameKey(name));
    return namesakes?.find((card) => card.pitch === pitch) ?? namesakes?.[0] ?? findKept(name, pitch);
  };
  return lists.map(({ file, list }) => {
    const deck = fabDeck(list, find);
    report(collection, file, lackingData(missingFrom(deck), answer));
    return deck;
  });
}

function missingFrom({ hero, weapons, equipment, cards }: FabDeck): FabEntry[] {
  return [...hero, ...weapons, ...equipment, ...cards].filter(({ card }) => !card);
}
