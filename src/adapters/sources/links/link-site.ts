import type { ListedEntry } from "../../../core/decks/deck.ts";
import { text } from "../../../core/decks/formats/text.ts";
import { jsonExcess } from "../../../core/text/json-bounds.ts";

const REPLY_LIMITS = { values: 1_000_000, items: 100_000 };

export type LinkSiteId = "mtggoldfish" | "archidekt" | "mtgtop8" | "moxfield" | "cubecobra";

export type ListKind = "deck" | "cube";

/** A site that keeps lists. Of a user's link, only the list's id is ever used. */
export interface LinkSite {
  id: LinkSiteId;
  name: string;
  kind: ListKind;
  /** With no "www.". */
  host: string;
  /** Finds the id in a link's path and query. */
  pattern: RegExp;
  /** The path of a list's own page, and that of its export. */
  page(id: string): string;
  download(id: string): string;
  /** How many requests a minute the site is known to bear. */
  perMinute: number;
  /** The list as text, or undefined if the reply is anything else, such as an error page. */
  read(reply: string): { name: string | null; list: string } | undefined;
}

/** A reply that is already a list, with a count and a name on nearly every line. */
export function countedLines(reply: string): ReturnType<LinkSite["read"]> {
  const lines = reply.split(/[\r\n]+/).filter((line) => !/^\s*(sideboard|deck|commander|companion)?:?\s*$/i.test(line));
  // A status line, such as "404 Not Found", has the shape of a card's.
  const cards = lines.filter((line) => /^\s*\d{1,2}x? +\S/.test(line));
  return cards.length > lines.length / 2 ? { name: null, list: reply } : undefined;
}

export function listOf(name: string, entries: Omit<ListedEntry, "line">[]): ReturnType<LinkSite["read"]> {
  const deck = { name, entries: entries.map((entry) => ({ ...entry, line: 0, written: entry.name })) };
  return entries.length > 0 ? { name, list: text.write(deck) } : undefined;
}

export function jsonIn(reply: string): unknown {
  if (jsonExcess(reply, REPLY_LIMITS)) return undefined;
  try {
    return JSON.parse(reply);
  } catch {
    return undefined;
  }
}

export function finishNamed(word: string | null | undefined): ListedEntry["finish"] {
  return (["foil", "etched"] as const).find((finish) => finish === word?.toLowerCase());
}
