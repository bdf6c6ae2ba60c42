import { randomInt } from "node:crypto";
import type { Card } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { type Hit, QueryError, type SearchOptions, type SearchResult, search } from "../search/index.ts";
import { cardById } from "./card-by-id.ts";
import { Refusal } from "./refusal.ts";

function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export function searchCards(
  catalogue: Catalogue,
  query: string,
  paging: Pick<SearchOptions, "limit" | "offset">,
): SearchResult {
  try {
    return search(catalogue, query, { limit: paging.limit, offset: paging.offset, today: today() });
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const { column, message } = error;
    throw new Refusal("invalid", `q, column ${column}: ${message}`, { issues: [{ path: ["q"], column, message }] });
  }
}

export function randomCard(catalogue: Catalogue, query: string): Hit {
  const { total } = searchCards(catalogue, query, { limit: 1 });
  const [hit] = total > 0 ? searchCards(catalogue, query, { limit: 1, offset: randomInt(total) }).cards : [];
  if (!hit) throw new Refusal("missing", "No card matches the query.");
  return hit;
}

/** By the Scryfall id of a printing, or the Oracle id of a card. */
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
