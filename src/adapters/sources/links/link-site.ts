import type { ListedDeck } from "../../../core/decks/deck.ts";
import { text } from "../../../core/decks/formats/text.ts";
import { exceededJsonLimit } from "../../../core/text/json-bounds.ts";

const REPLY_LIMITS = { values: 1_000_000, items: 100_000 };

export type LinkSiteId = "mtggoldfish" | "archidekt" | "mtgtop8" | "moxfield" | "cubecobra";

export type ListKind = "deck" | "cube";

/**
 * A site that hosts decks or cubes. Only the list's id is taken from a user's link, and the link itself is never
 * fetched.
 */
export interface LinkSite {
  id: LinkSiteId;
  name: string;
  kind: ListKind;
  /** The host name, without "www.". */
  host: string;
  /** Finds the id in a link's path and query. */
  pattern: RegExp;
  /** Returns the path of a list's page. `download` returns the path of its export. */
  page(id: string): string;
  download(id: string): string;
  /** How many requests per minute the site is known to accept. */
  perMinute: number;
  /** Returns the list as text, or undefined if the response is something else, such as an error page. */
  read(reply: string): { name: string | null; list: string } | undefined;
}

/** Accepts a response that is already a text list, meaning that most of its lines have a count and a name. */
export function readTextList(reply: string): ReturnType<LinkSite["read"]> {
  const lines = reply.split(/[\r\n]+/).filter((line) => !/^\s*(sideboard|deck|commander|companion)?:?\s*$/i.test(line));
  // Counts have at most two digits, so that a status line such as "404 Not Found" is not taken for a card.
  const cards = lines.filter((line) => /^\s*\d{1,2}x? +\S/.test(line));
  return cards.length > lines.length / 2 ? { name: null, list: reply } : undefined;
}

export function listOf(deck: ListedDeck | undefined): ReturnType<LinkSite["read"]> {
  if (!deck || deck.entries.length === 0 || deck.entries.some(({ name, count }) => !name || !Number.isInteger(count)))
    return undefined;
  const entries = deck.entries.map((entry) => ({ ...entry, written: entry.name }));
  return { name: deck.name ?? "", list: text.write({ ...deck, entries }) };
}

export function tryParseJson(reply: string): unknown {
  if (exceededJsonLimit(reply, REPLY_LIMITS)) return undefined;
  try {
    return JSON.parse(reply);
  } catch {
    return undefined;
  }
}
