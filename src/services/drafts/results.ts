// What can be had from a table once its draft is over: pools, decks and logs.
import type { Catalogue } from "../../cards/catalogue.ts";
import type { Deck } from "../../decks/deck.ts";
import { resolveDeck } from "../../decks/resolve.ts";
import { type Build, buildDeck } from "../../draft/bots/build.ts";
import { listDeck } from "../../draft/deck.ts";
import type { Copy, Draft, Seat } from "../../draft/draft.ts";
import { isOver } from "../../draft/engine.ts";
import { jsonLog, mtgoLog, type Occasion } from "../../draft/logs.ts";
import { savedCards } from "../decks/cards.ts";
import type { SavedDeck, Shelf } from "../decks/content.ts";
import { type DeckFile, deckFile, formatIdNamed } from "../decks/reports.ts";
import { saveNewDeck } from "../decks/versions.ts";
import { invalid, Refusal } from "../refusal.ts";
import type { User } from "../users.ts";
import { cardShower, type ShownCard, type ShownCopy } from "./shown.ts";
import { isLogOpen, playerAt, roleOf, type Table, type Visitor, withPlayer } from "./table.ts";

export const PARTS = ["deck", "pool"] as const;

/** One seat's cards, as a visitor asks for them. */
export interface SeatRequest {
  table: Table;
  visitor: Visitor;
  seat: number;
}

export interface SeatResult {
  name: string;
  pool: ShownCopy[];
  /** The player's own, or else the suggestion. */
  build: Build;
  suggestion: Build;
  turns: { round: number; turn: number; pack: ShownCopy[]; picked: number[]; burned: number[] }[];
  cards: Record<string, ShownCard>;
}

export function seatResult(request: SeatRequest): SeatResult {
  const { pool, turns } = openSeat(request);
  const { show, cards } = cardShower(request.table.cube);
  const suggestion = buildDeck(pool);
  const { name, build = suggestion } = playerAt(request.table, request.seat);
  const ids = (copies: readonly Copy[]): number[] => copies.map(({ id }) => id);
  return {
    name,
    pool: pool.map(show),
    build,
    suggestion,
    turns: turns.map((each) => ({
      ...each,
      pack: each.pack.map(show),
      picked: ids(each.picked),
      burned: ids(each.burned),
    })),
    cards,
  };
}

export function saveBuild(request: SeatRequest, { main, lands }: Build): Table {
  const { table, visitor, seat } = request;
  if (roleOf(table, visitor).seat !== seat) throw new Refusal("forbidden", "Only its player may build a seat's deck.");
  const unused = new Set(openSeat(request).pool.map(({ id }) => id));
  const stray = main.find((id) => !unused.delete(id));
  if (stray !== undefined)
    throw invalid([{ path: ["main"], message: `${stray} is not in the pool, or is named twice.` }]);
  return withPlayer(table, seat, { build: { main, lands } });
}

export function exportSeat(
  request: SeatRequest,
  part: (typeof PARTS)[number],
  formatId: string,
  catalogue: Catalogue,
): DeckFile {
  return deckFile(deckOf(request, part, catalogue), request.table.id, formatId, catalogue);
}

export function saveSeatAsDeck(
  shelf: Shelf,
  user: User,
  request: SeatRequest,
  part: (typeof PARTS)[number],
): Promise<SavedDeck> {
  const deck = deckOf(request, part, shelf.catalogue);
  const details = { name: deck.name, format: formatIdNamed("limited") ?? null, description: null, coverCardId: null };
  return saveNewDeck(shelf, user, { ...details, visibility: "private", cards: savedCards(deck) }, "Drafted");
}

export function seatLog(request: SeatRequest): string {
  openSeat(request);
  return mtgoLog(finished(request.table), occasionOf(request.table), request.seat);
}

/** While the log is closed, it has only the visitor's own seat. */
export function wholeLog(table: Table, visitor: Visitor): Record<string, unknown> {
  const only = isLogOpen(table) ? undefined : (roleOf(table, visitor).seat ?? -1);
  return jsonLog(finished(table), occasionOf(table), only);
}

function finished({ draft }: Table): Draft {
  if (!draft || !isOver(draft)) throw new Refusal("conflict", "Pools and picks are shown once the draft is over.");
  return draft;
}

function openSeat({ table, visitor, seat }: SeatRequest): Seat {
  const { seats } = finished(table);
  playerAt(table, seat);
  if (!isLogOpen(table) && roleOf(table, visitor).seat !== seat) {
    throw new Refusal("forbidden", "The host has not opened the other seats' cards to view.");
  }
  return seats[seat] as Seat;
}

function deckOf(request: SeatRequest, part: (typeof PARTS)[number], catalogue: Catalogue): Deck & { name: string } {
  const { pool } = openSeat(request);
  const { name, build = buildDeck(pool) } = playerAt(request.table, request.seat);
  const { value } = resolveDeck(listDeck(pool, part === "deck" ? build : undefined), catalogue);
  return { ...value, name: [...`${request.table.name}: ${name}'s ${part}`].slice(-200).join("") };
}

function occasionOf({ id, startedAt = "", players }: Table): Occasion {
  const seated = players.map(({ name, identity, build }) => ({ name, isBot: !identity, build }));
  return { id, time: Date.parse(startedAt), players: seated };
}
