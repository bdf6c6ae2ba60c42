// What a deck or a cube needs that a player's collection lacks, and which members have it.
import { cardsOfDecks, deckSizes } from "../../adapters/store/collections.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type CollectionRow, isOwned } from "../../core/collection/collection.ts";
import { locatorOf } from "../../core/collection/locate.ts";
import {
  cardKey,
  findMissing,
  type MissingOptions,
  type MissingReport,
  type Need,
  needsOfCube,
  needsOfDeck,
} from "../../core/collection/missing.ts";
import { SHOP_IDS, shoppingList } from "../../core/collection/shops.ts";
import { readCube } from "../../core/cube/read.ts";
import { addUp, countCopies, type DeckEntry } from "../../core/decks/deck.ts";
import { readDeck } from "../../core/decks/read.ts";
import { groupBy } from "../../core/text/order.ts";
import { formatCount } from "../../core/text/words.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import { replyJson } from "../event-loop/reply-size.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import { invalid, refuseErrors } from "../refusal.ts";
import { ownRowIndex, rowIndexOf } from "./cache.ts";
import { listCollections } from "./collections.ts";
import { type IndexedRows, rowReaderOf } from "./row-index.ts";

const MAX_NEEDS = 5000;
const DECK_BATCH = { decks: 50, bytes: 256 * 1024 };

export interface MissingQuery {
  list: string;
  kind: "deck" | "cube";
  samePrinting: boolean;
  /** Leaves out the copies that the player's saved decks use, but for the deck `deckId`. */
  spareOnly: boolean;
  deckId?: string;
}

/** What one member shows of the missing cards. */
interface Holdings {
  owner: string;
  collectionId: string;
  /** For each missing card, the copies and then how many of them are for trade, as 64-bit floats. */
  counts: SharedArrayBuffer;
}

/** Returns the report as JSON, with each missing card's `friends` and the lists for `shops`. */
export async function missingFor(context: ServiceContext, user: User, query: MissingQuery): Promise<Uint8Array> {
  const { db, catalogue, runJob } = context;
  const needs = await runJob(needsOfList, query.list, query.kind, catalogue);
  const inUse = query.spareOnly ? await copiesInDecks(db, user, needs, query.deckId) : [];
  const rows = (await ownRowIndex(context, user))?.rows;
  const report = await runJob(missingFromRows, rows, needs, { samePrinting: query.samePrinting, inUse }, catalogue);

  const friends: Holdings[] = [];
  for (const seen of report.missing.length > 0 ? await listCollections(db, user) : []) {
    if (seen.shows === "own") continue;
    const { rows } = await rowIndexOf(context, seen);
    friends.push({
      owner: seen.owner,
      collectionId: seen.id,
      counts: await runJob(copiesHeld, rows, report.missing, catalogue),
    });
  }
  return runJob(missingJson, report, friends, catalogue);
}

export function needsOfList(list: string, kind: MissingQuery["kind"], catalogue: Catalogue): Need[] {
  if (list.trim() === "") return [];
  const { value, diagnostics } =
    kind === "cube" ? readCube(list, catalogue, { allowUnknown: true }) : readDeck(list, catalogue);
  refuseErrors(diagnostics);
  const all = "sheets" in value ? needsOfCube(value) : needsOfDeck(value);
  const needs = addUp(all, ({ name, set, number }) => [name, set, number].join("\n"));
  if (needs.length <= MAX_NEEDS) return needs;
  const message = `A list may have at most ${formatCount(MAX_NEEDS)} different cards to be compared with a collection.`;
  throw invalid([{ path: ["list"], message }]);
}

async function copiesInDecks(db: Database, user: User, needs: Need[], exceptId: string | undefined): Promise<Need[]> {
  const used = new Map(needs.map(({ name }) => [name, 0]));
  const decks = (await deckSizes(db, user.id)).filter(({ id }) => id !== exceptId);
  const timer = newTurnTimer();
  while (decks.length > 0) {
    const ids: string[] = [];
    for (let bytes = 0; decks.length > 0 && ids.length < DECK_BATCH.decks && bytes < DECK_BATCH.bytes; ) {
      const deck = decks.pop() as (typeof decks)[number];
      ids.push(deck.id);
      bytes += deck.bytes;
    }
    await timer.pause();
    for (const { cards } of await cardsOfDecks(db, ids)) {
      await timer.pause();
      for (const { name, count } of needsOfDeck({ entries: JSON.parse(cards) as DeckEntry[] }))
        if (used.has(name)) used.set(name, (used.get(name) ?? 0) + count);
    }
  }
  return [...used].filter(([, count]) => count > 0).map(([name, count]) => ({ name, count }));
}

export function missingFromRows(
  indexed: IndexedRows | undefined,
  needs: Need[],
  options: MissingOptions,
  catalogue: Catalogue,
): MissingReport {
  return findMissing(needs, { rows: indexed ? rowsFor(indexed, needs, catalogue) : [] }, catalogue, options);
}

export function copiesHeld(indexed: IndexedRows, needs: Need[], catalogue: Catalogue): Holdings["counts"] {
  const { locate } = locatorOf(catalogue);
  const keyOf = (row: Need): string => cardKey(row.name, locate(row));
  const byCard = groupBy(rowsFor(indexed, needs, catalogue).filter(isOwned), keyOf);
  const held = needs.map((need) =>
    (byCard.get(keyOf(need)) ?? []).filter(
      ({ set, number }) => (!need.set || set === need.set) && (!need.number || number === need.number),
    ),
  );
  const counts = new Float64Array(new SharedArrayBuffer(needs.length * 2 * Float64Array.BYTES_PER_ELEMENT));
  counts.set(
    held.flatMap((rows) => [countCopies(rows), rows.reduce((sum, { tradeCount = 0 }) => sum + tradeCount, 0)]),
  );
  return counts.buffer;
}

/** The rows that could meet one of the needs, so that the rest need not be decoded. */
function rowsFor(indexed: IndexedRows, needs: Need[], catalogue: Catalogue): CollectionRow[] {
  const { locate } = locatorOf(catalogue);
  const cards = new Set(needs.map((need) => locate(need)?.card ?? -1));
  const reader = rowReaderOf(indexed);
  const rows: CollectionRow[] = [];
  for (let row = 0; row < reader.length; row++) if (cards.has(reader.at("card", row))) rows.push(reader.row(row));
  return rows;
}

export function missingJson(report: MissingReport, friends: Holdings[], catalogue: Catalogue): Uint8Array {
  const missing = report.missing.map((card, at) => ({
    ...card,
    friends: friends.flatMap(({ counts, ...friend }) => {
      const [count, forTrade] = new Float64Array(counts).subarray(2 * at);
      return count ? { ...friend, count, forTrade } : [];
    }),
  }));
  return replyJson({
    ...report,
    missing,
    shops: SHOP_IDS.map((shop) => shoppingList(report.missing, shop, catalogue)),
  });
}
