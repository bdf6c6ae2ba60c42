import { randomInt } from "node:crypto";
import type { Card } from "../../core/cards/card.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type Hit, QueryError, type SearchOptions, type SearchResult, search } from "../../core/search/index.ts";
import type { RunJob } from "../context.ts";
import { Refusal } from "../refusal.ts";
import { cardById } from "./card-by-id.ts";
import { inTurns } from "./in-turns.ts";

/** Matches queries that are long, contain a regular expression or look through foreign names, which can be slow to run. */
const MAY_BE_SLOW = /[:=]\/|\bl(ang|anguage)?[:=]|^.{200}/is;

type Paging = Pick<SearchOptions, "limit" | "offset" | "owned">;

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export function searchCards(catalogue: Catalogue, query: string, paging: Paging): SearchResult {
  const { limit, offset, owned } = paging;
  return refusingBadQuery(() => search(catalogue, query, { limit, offset, owned, today: today() }));
}

/** Turns a mistake in the query into a `Refusal` that gives its column. */
export function refusingBadQuery<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const { column, message } = error;
    throw new Refusal("invalid", `q, column ${column}: ${message}`, { issues: [{ path: ["q"], column, message }] });
  }
}

/**
 * Runs `searchCards` without blocking a server. Only slow queries go to a worker, as the hand-over costs more than a
 * typical search.
 */
export function searchWithoutBlocking(
  runJob: RunJob,
  catalogue: Catalogue,
  query: string,
  paging: Paging,
): Promise<SearchResult> {
  if (MAY_BE_SLOW.test(query)) return runJob(searchCards, catalogue, query, paging);
  return inTurns(catalogue, () => searchCards(catalogue, query, paging));
}

export async function randomCard(
  runJob: RunJob,
  catalogue: Catalogue,
  query: string,
  owned?: Paging["owned"],
): Promise<Hit> {
  const oneAt = (offset: number): Promise<SearchResult> =>
    searchWithoutBlocking(runJob, catalogue, query, { limit: 1, offset, owned });
  const { total } = await oneAt(0);
  const [hit] = total > 0 ? (await oneAt(randomInt(total))).cards : [];
  if (!hit) throw new Refusal("missing", "No card matches the query.");
  return hit;
}

/** Finds a card by the Scryfall id of a printing, or by its Oracle id. */
export function cardWithId(catalogue: Catalogue, id: string): Hit {
  const found = cardById(catalogue, id);
  const hit = found
    ? { ...found.card, printing: found.printing }
    : /^[\da-f-]{36}$/i.test(id) && search(catalogue, `oracleid:${id}`).cards[0];
  if (!hit) throw new Refusal("missing", "Card not found");
  return hit;
}

export function printingsOf(catalogue: Catalogue, card: Card): Hit[] {
  return catalogue.printings(card).map((printing) => ({ ...card, printing }));
}
