import { z } from "zod";
import { dokRating, dokStatistics, vaultDeck } from "../../adapters/sources/keyforge.ts";
import type { Resource } from "../../adapters/sources/polite-fetch.ts";
import { anyNumber, fieldsOf } from "../../core/games/fields.ts";
import { eachMeasure, type KeyForgeDeck, type Measures, readKeyForgeList } from "../../core/games/keyforge.ts";
import { errorAt, warningAt } from "../../core/text/diagnostic.ts";
import { type LoadResult, loadResource, readDeckLockCaches } from "./card-data.ts";
import { readContentFile, report, type SiteContent } from "./content.ts";

const cachedDeckSchema = z.object({
  vault_data: z.unknown().optional(),
  dok_data: z.unknown().optional(),
  dok_stats: z.record(z.string(), anyNumber).optional().catch(undefined),
});

/** Reads the decks in every keyforge.json. A deck that cannot be fetched is named by its id and has no houses. */
export async function keyForgeDecks(content: SiteContent): Promise<KeyForgeDeck[]> {
  const { siteUrls, decksOfKeyForgeKey: key } = content.settings;
  const records = (await readDeckLockCaches(content, "keyforge.cache.json")).flatMap(fieldsOf);
  const cachedDecks = new Map(
    records.map(([id, record]) => [id.toLowerCase(), cachedDeckSchema.safeParse(record).data]),
  );
  // Without a Decks of KeyForge API key, ratings come only from the caches.
  const loadFromDok = <T>(resource: Resource<T>, isNeeded: boolean): Promise<LoadResult<T>> =>
    key ? loadResource(content, resource, isNeeded) : loadResource({ ...content, refresh: false }, resource, false);

  const statistics = dokStatistics(siteUrls.decksOfKeyForge, key);
  const cachedRanking = statistics.read((await readDeckLockCaches(content, "dok_decks.cache.json")).at(-1));
  let ranking: LoadResult<(measures: Measures) => Measures> | undefined;

  const decks = new Map<string, KeyForgeDeck>();
  for (const file of content.files.filter(({ name }) => name.toLowerCase() === "keyforge.json")) {
    const bytes = await readContentFile(content, file);
    if (!bytes) continue;
    const { value: list, diagnostics } = readKeyForgeList(bytes);
    for (const listed of list) {
      const { id, line } = listed;
      const cached = cachedDecks.get(id);
      const [vault, rating] = [vaultDeck(siteUrls.masterVault, id), dokRating(siteUrls.decksOfKeyForge, key, id)];
      const [cachedCards, cachedRating] = [vault.read(cached?.vault_data), rating.read(cached?.dok_data)];

      const fetched = await loadResource(content, vault, !cachedCards);
      const cards = fetched.value ?? cachedCards;
      if (!cards && fetched.isAbsent) {
        diagnostics.push(errorAt(line, `Check the id of deck ${id}: ${fetched.fault}.`));
        continue;
      }
      if (!cards) diagnostics.push(warningAt(line, `Deck ${id} has a page without its cards: ${fetched.fault}.`));

      const rated = await loadFromDok(rating, cachedRating === undefined);
      const deck = {
        ...listed,
        name: id,
        houses: [],
        extras: [],
        ...cards,
        rating: rated.value ?? cachedRating ?? undefined,
      };
      const cachedPercentiles = rated.value ? undefined : cached?.dok_stats;
      let percentiles = deck.rating && cachedPercentiles && eachMeasure((measure) => cachedPercentiles[measure] ?? 0);
      if (deck.rating && !percentiles) {
        ranking ??= await loadFromDok(statistics, !cachedRanking);
        percentiles = (ranking.value ?? cachedRanking)?.(deck.rating.measures);
      }
      const fault = deck.rating ? !percentiles && ranking?.fault : rated.fault;
      if (fault)
        diagnostics.push(warningAt(line, `Deck ${id} lacks ${deck.rating ? "percentiles" : "ratings"}: ${fault}.`));
      decks.set(id, { ...deck, percentiles });
    }
    report(content, file, diagnostics);
  }
  return [...decks.values()];
}
