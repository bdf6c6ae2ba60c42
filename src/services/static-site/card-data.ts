// Loads card data for a static site from our cache, from DeckLock's caches or from an online service.

import type { Resource } from "../../adapters/sources/polite-fetch.ts";
import { nameKey } from "../../core/cards/names.ts";
import type { ListedCopies } from "../../core/games/deck-text.ts";
import { decodeText } from "../../core/text/decode.ts";
import { type Diagnostic, warningAt } from "../../core/text/diagnostic.ts";
import { Failure } from "../../core/text/failure.ts";
import { nearest } from "../../core/text/nearest.ts";
import { listed, quoted } from "../../core/text/words.ts";
import { readContentFile, report, type SiteContent } from "./content.ts";

const MAX_CACHE_BYTES = 256 * 2 ** 20;
const MAX_NAMED = 40;

/**
 * Reads every DeckLock cache file with this name. DeckLock's settings can move them, so the whole folder is searched.
 */
export async function readDeckLockCaches(content: SiteContent, name: string): Promise<unknown[]> {
  const caches = [];
  for (const file of content.files.filter((each) => each.name.toLowerCase() === name)) {
    const bytes = await readContentFile(content, file, MAX_CACHE_BYTES);
    const json = bytes && tryParseJson(bytes);
    if (json !== undefined) caches.push(json);
    else if (bytes) report(content, file, [warningAt(0, "This cache is damaged, so it is not used. Remove it.")]);
  }
  return caches;
}

/** The result of loading a resource. If there is no value, `fault` gives the reason, worded to follow a colon. */
export interface LoadResult<T> {
  value?: T;
  fault?: string;
  /** True if the service says that the resource does not exist. */
  isAbsent?: boolean;
}

/**
 * Loads a resource from our cache, or fetches it if it `isNeeded` or a refresh was asked for. "Not found" is cached
 * too.
 */
export async function loadResource<T>(
  content: SiteContent,
  resource: Resource<T>,
  isNeeded: boolean,
): Promise<LoadResult<T>> {
  const { cache, fetch, refresh, settings, onFinding, onProgress } = content;
  const { host } = new URL(resource.url);
  const parseResult = (bytes: Uint8Array | undefined): LoadResult<T> | undefined => {
    if (bytes?.length === 0) return { isAbsent: true, fault: `${host} does not have it (--refresh asks again)` };
    const value = bytes && resource.read(tryParseJson(bytes));
    return value === undefined ? undefined : { value };
  };
  const cached = parseResult(await cache.read(resource.name));
  if (!refresh && (cached || !isNeeded)) return cached ?? {};
  if (!settings.offline) onProgress?.(`Fetching ${resource.name} from ${host}.`);
  try {
    const bytes = await fetch(resource);
    const result = bytes?.length === 0 ? undefined : parseResult(bytes ?? new Uint8Array());
    if (!result) throw new Failure(`${host} sent something else than was asked for`);
    if (result.isAbsent && cached?.value) throw new Failure(`${host} no longer has it`);
    await cache.write(resource.name, bytes ?? new Uint8Array()).catch(({ message }: Failure) => {
      onFinding(warningAt(0, `${resource.name} will be fetched again next time: ${message}.`));
    });
    return result;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (cached || !isNeeded) onFinding(warningAt(0, `${resource.name} was not refreshed: ${error.message}.`));
    return cached ?? { fault: error.message };
  }
}

/**
 * Warns about cards that have no data: once for the deck if no data could be loaded, and otherwise once for each card.
 */
export function missingDataWarnings(
  missing: readonly ListedCopies[],
  { value, fault }: LoadResult<{ name: string }[]>,
): Diagnostic[] {
  if (!missing[0]) return [];
  if (!value) return [warningAt(missing[0].line, `There is no card data for ${listNames(missing)}: ${fault}.`)];
  const names = new Map(value.map(({ name }) => [nameKey(name), name]));
  return missing.slice(0, MAX_NAMED).map(({ name, line }) => {
    const guess = names.get(nearest(nameKey(name), names.keys()) ?? "");
    const advice = guess ? `Did you mean "${guess}"?` : "Check the spelling, or add --refresh if the card is new.";
    return warningAt(line, `No card named ${quoted(name)}. ${advice}`);
  });
}

function listNames(cards: readonly ListedCopies[]): string {
  const names = cards.slice(0, MAX_NAMED).map(({ name }) => quoted(name));
  return listed(cards.length > MAX_NAMED ? [...names, "more"] : names);
}

function tryParseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    return undefined;
  }
}
