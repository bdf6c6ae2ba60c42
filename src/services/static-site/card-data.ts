// Where data on other games' cards comes from: our cache, DeckLock's caches, or a service.

import type { Resource } from "../../adapters/sources/polite-fetch.ts";
import { nameKey } from "../../core/cards/names.ts";
import type { Listed } from "../../core/games/deck-text.ts";
import { decodeText } from "../../core/text/decode.ts";
import { type Diagnostic, warningAt } from "../../core/text/diagnostic.ts";
import { Failure } from "../../core/text/failure.ts";
import { nearest } from "../../core/text/nearest.ts";
import { listed, quoted } from "../../core/text/words.ts";
import { bytesOf, report, type SiteContent } from "./content.ts";

const MAX_KEPT_BYTES = 256 * 2 ** 20;
const MAX_NAMED = 40;

/** The JSON of each of DeckLock's caches of that name. Its settings move them about, so they are found anywhere. */
export async function keptByDeckLock(collection: SiteContent, name: string): Promise<unknown[]> {
  const caches = [];
  for (const file of collection.files.filter((each) => each.name.toLowerCase() === name)) {
    const bytes = await bytesOf(collection, file, MAX_KEPT_BYTES);
    const json = bytes && jsonIn(bytes);
    if (json !== undefined) caches.push(json);
    else if (bytes) report(collection, file, [warningAt(0, "This cache is damaged, so it is not used. Remove it.")]);
  }
  return caches;
}

/** What came of asking for something. With no value, `fault` says why, in words that can follow a colon. */
export interface Answer<T> {
  value?: T;
  fault?: string;
  /** The service says that there is no such thing. */
  isAbsent?: boolean;
}

/** A resource from our cache; or from its service, once, if it `isNeeded`. That it does not exist is cached too. */
export async function obtain<T>(collection: SiteContent, resource: Resource<T>, isNeeded: boolean): Promise<Answer<T>> {
  const { cache, fetch, refresh, settings, onFinding, onProgress } = collection;
  const { host } = new URL(resource.url);
  const answerIn = (bytes: Uint8Array | undefined): Answer<T> | undefined => {
    if (bytes?.length === 0) return { isAbsent: true, fault: `${host} does not have it (--refresh asks again)` };
    const value = bytes && resource.read(jsonIn(bytes));
    return value === undefined ? undefined : { value };
  };
  const cached = answerIn(await cache.read(resource.name));
  if (!refresh && (cached || !isNeeded)) return cached ?? {};
  if (!settings.offline) onProgress?.(`Fetching ${resource.name} from ${host}.`);
  try {
    const bytes = await fetch(resource);
    const answer = bytes?.length === 0 ? undefined : answerIn(bytes ?? new Uint8Array());
    if (!answer) throw new Failure(`${host} sent something else than was asked for`);
    if (answer.isAbsent && cached?.value) throw new Failure(`${host} no longer has it`);
    await cache.keep(resource.name, bytes ?? new Uint8Array()).catch(({ message }: Failure) => {
      onFinding(warningAt(0, `${resource.name} will be fetched again next time: ${message}.`));
    });
    return answer;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (cached || !isNeeded) onFinding(warningAt(0, `${resource.name} was not refreshed: ${error.message}.`));
    return cached ?? { fault: error.message };
  }
}

/** Warnings for the cards of a deck that have no data: one for all if none could be had, or else one each. */
export function lackingData(missing: readonly Listed[], { value, fault }: Answer<{ name: string }[]>): Diagnostic[] {
  if (!missing[0]) return [];
  if (!value) return [warningAt(missing[0].line, `There is no card data for ${named(missing)}: ${fault}.`)];
  const names = new Map(value.map(({ name }) => [nameKey(name), name]));
  return missing.slice(0, MAX_NAMED).map(({ name, line }) => {
    const guess = names.get(nearest(nameKey(name), names.keys()) ?? "");
    const advice = guess ? `Did you mean "${guess}"?` : "Check the spelling, or add --refresh if the card is new.";
    return warningAt(line, `No card named ${quoted(name)}. ${advice}`);
  });
}

function named(cards: readonly Listed[]): string {
  const names = cards.slice(0, MAX_NAMED).map(({ name }) => quoted(name));
  return listed(cards.length > MAX_NAMED ? [...names, "more"] : names);
}

function jsonIn(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    return undefined;
  }
}
