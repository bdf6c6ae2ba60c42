import { z } from "zod";
import { dokRating, dokStatistics, vaultDeck } from "../../adapters/sources/keyforge.ts";
import type { Resource } from "../../adapters/sources/polite-fetch.ts";
import { anyNumber, fieldsOf } from "../../core/games/fields.ts";
import { eachMeasure, type KeyForgeDeck, type Measures, readKeyForgeList } from "../../core/games/keyforge.ts";
import { errorAt, warningAt } from "../../core/text/diagnostic.ts";
import { type Answer, keptByDeckLock, obtain } from "./card-data.ts";
import { bytesOf, report, type SiteContent } from "./content.ts";

const keptDeck = z.object({
  vault_data: z.unknown().optional(),
  dok_data: z.unknown().optional(),
  dok_stats: z.record(z.string(), anyNumber).optional().catch(undefined),
});

/** The decks of every keyforge.json. One that cannot be fetched for now has its id for a name, and no houses. */
export async function keyForgeDecks(collection: SiteContent): Promise<KeyForgeDeck[]> {
  const { siteUrls, decksOfKeyForgeKey: key } = collection.settings;
  const records = (await keptByDeckLock(collection, "keyforge.cache.json")).flatMap(fieldsOf);
  const keptDecks = new Map(records.map(([id, record]) => [id.toLowerCase(), keptDeck.safeParse(record).data]));
  // Without a key, ratings come from the caches alone.
  const askDok = <T>(resource: Resource<T>, isNeeded: boolean): Promise<Answer<T>> =>
    key ? obtain(collection, resource, isNeeded) : obtain({ ...collection, refresh: false }, resource, false);

  const statistics = dokStatistics(siteUrls.decksOfKeyForge, key);
  const keptRanking = statistics.read((await keptByDeckLock(collection, "dok_decks.cache.json")).at(-1));
  let ranking: Answer<(measures: Measures) => Measures> | undefined;

  const decks = new Map<string, KeyForgeDeck>();
  for (const file of collection.files.filter(({ name }) => name.toLowerCase() === "keyforge.json")) {
    const bytes = await bytesOf(collection, file);
    if (!bytes) continue;
    const { value: list, diagnostics } = readKeyForgeList(bytes);
    for (const listed of list) {
      const { id, line } = listed;
      const kept = keptDecks.get(id);
      const [vault, rating] = [vaultDeck(siteUrls.masterVault, id), dokRating(siteUrls.decksOfKeyForge, key, id)];
      const [keptCards, keptRating] = [vault.read(kept?.vault_data), rating.read(kept?.dok_data)];

      const fetched = await obtain(collection, vault, !keptCards);
      const cards = fetched.value ?? keptCards;
      if (!cards && fetched.isAbsent) {
        diagnostics.push(errorAt(line, `Check the id of deck ${id}: ${fetched.fault}.`));
        continue;
      }
      if (!cards) diagnostics.push(warningAt(line, `Deck ${id} has a page without its cards: ${fetched.fault}.`));

      const rated = await askDok(rating, keptRating === undefined);
      const deck = {
        ...listed,
        name: id,
        houses: [],
        extras: [],
        ...cards,
        rating: rated.value ?? keptRating ?? undefined,
      };
      const keptPercentiles = rated.value ? undefined : kept?.dok_stats;
      let percentiles = deck.rating && keptPercentiles && eachMeasure((measure) => keptPercentiles[measure] ?? 0);
      if (deck.rating && !percentiles) {
        ranking ??= await askDok(statistics, !keptRanking);
        percentiles = (ranking.value ?? keptRanking)?.(deck.rating.measures);
      }
      const fault = deck.rating ? !percentiles && ranking?.fault : rated.fault;
      if (fault)
        diagnostics.push(warningAt(line, `Deck ${id} lacks ${deck.rating ? "percentiles" : "ratings"}: ${fault}.`));
      decks.set(id, { ...deck, percentiles });
    }
    report(collection, file, diagnostics);
  }
  return [...decks.values()];
}
