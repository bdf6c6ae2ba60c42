// The results of a finished draft: pools, decks and logs.

import { insertDraftedDeck } from "../../adapters/store/tournaments.ts";
import type { ListedDeck } from "../../core/decks/deck.ts";
import { type Build, buildSteps } from "../../core/draft/bots/build.ts";
import { suggestLands } from "../../core/draft/bots/lands.ts";
import { studySteps } from "../../core/draft/bots/wants.ts";
import { listDeck } from "../../core/draft/deck.ts";
import type { Copy, Draft, Seat } from "../../core/draft/draft.ts";
import { isOver } from "../../core/draft/engine.ts";
import { jsonLog, mtgoLog, type Occasion } from "../../core/draft/logs.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { readyMadeDeck } from "../../core/draft/ready-made.ts";
import { type Lazy, type LongText, lazy } from "../../core/text/lazy.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import type { SavedDeck } from "../decks/content.ts";
import { type DeckFile, formatIdNamed } from "../decks/reports.ts";
import { saveNewDeck } from "../decks/versions.ts";
import { newTurnTimer, runSteps } from "../event-loop/turns.ts";
import { invalid, Refusal } from "../refusal.ts";
import { botPicksAt } from "./advice.ts";
import { draftedCards, draftedFile } from "./jobs.ts";
import { isLogOpen, playerAt, roleOf, type Table, type Visitor, withPlayer } from "./table.ts";
import { newCardCollector, type ShownCard, type ShownCopy } from "./view.ts";

export const PARTS = ["deck", "pool"] as const;

/** If a player has kept no more cards than this out of the sideboard, they are the deck. Otherwise it is chosen from them. */
const MOST_KEPT_AS_DECK = 30;

/** A visitor's request for one seat's cards. */
export interface SeatRequest {
  table: Table;
  visitor: Visitor;
  seat: number;
}

export interface SeatResult {
  name: string;
  pool: ShownCopy[];
  /** The deck that the player built, or the suggested deck if they have not built one. */
  build: Build;
  suggestion: Build;
  turns: Lazy<{
    round: number;
    turn: number;
    pack: ShownCopy[];
    picked: number[];
    burned: number[];
    botPicks?: number[];
  }>[];
  /** The cards that the result refers to. They are collected while `turns` is serialised to JSON. */
  cards: Lazy<Record<string, ShownCard>>;
}

export async function seatResult(request: SeatRequest): Promise<SeatResult> {
  const { pool, turns } = requireVisibleSeat(request);
  const draft = requireFinishedDraft(request.table);
  const { show, cards } = newCardCollector(request.table.cube);
  await runSteps(studySteps(draft));
  const suggestion = readyMadeDeck(pool) ?? (await runSteps(buildSteps(pool)));
  const { name, build = (await keptDeck(request.table, request.seat)) ?? suggestion } = playerAt(
    request.table,
    request.seat,
  );
  // A mode that deals in rows or piles offers no choice of single cards to compare.
  const isFreeChoice = modeNamed(draft.deal.mode).passesPacks || turns.every(({ picked }) => picked.length === 1);
  const ids = (copies: readonly Copy[]): number[] => copies.map(({ id }) => id);
  return {
    name,
    pool: pool.map(show),
    build,
    suggestion,
    turns: turns.map((each, at) =>
      lazy(() => ({
        ...each,
        pack: each.pack.map(show),
        picked: ids(each.picked),
        burned: ids(each.burned),
        botPicks: isFreeChoice ? botPicksAt(turns, at) : undefined,
      })),
    ),
    cards: lazy(() => cards),
  };
}

export function saveBuild(request: SeatRequest, { main, lands }: Build): Table {
  const { table, visitor, seat } = request;
  if (roleOf(table, visitor).seat !== seat) throw new Refusal("forbidden", "Only its player may build a seat's deck.");
  const unused = new Set(requireVisibleSeat(request).pool.map(({ id }) => id));
  const stray = main.find((id) => !unused.delete(id));
  if (stray !== undefined)
    throw invalid([{ path: ["main"], message: `${stray} is not in the pool, or is named twice.` }]);
  return withPlayer(table, seat, { build: { main, lands } });
}

export async function exportSeat(
  { runJob, catalogue }: ServiceContext,
  request: SeatRequest,
  part: (typeof PARTS)[number],
  formatId: string,
): Promise<DeckFile> {
  const { listed, name } = await deckOf(request, part);
  return runJob(draftedFile, listed, name, request.table.id, formatId, catalogue);
}

export async function saveSeatAsDeck(
  context: ServiceContext,
  user: User,
  request: SeatRequest,
  part: (typeof PARTS)[number],
): Promise<SavedDeck> {
  const { listed, name } = await deckOf(request, part);
  const cards = await context.runJob(draftedCards, listed, context.catalogue);
  const details = { name, format: formatIdNamed("limited") ?? null, description: null, coverCardId: null };
  const deck = await saveNewDeck(context, user, { ...details, visibility: "private", cards }, "Drafted");
  if (part === "deck") await insertDraftedDeck(context.db, deck.id, request.table.id, request.seat);
  return deck;
}

export function seatLog(request: SeatRequest): LongText {
  requireVisibleSeat(request);
  return mtgoLog(requireFinishedDraft(request.table), occasionOf(request.table), request.seat);
}

/** Returns the draft's log. If the host has not opened the log, it holds only the visitor's own seat. */
export function wholeLog(table: Table, visitor: Visitor): Record<string, unknown> {
  const only = isLogOpen(table) ? undefined : (roleOf(table, visitor).seat ?? -1);
  return jsonLog(requireFinishedDraft(table), occasionOf(table), only);
}

function requireFinishedDraft({ draft }: Table): Draft {
  if (!draft || !isOver(draft)) throw new Refusal("conflict", "Pools and picks are shown once the draft is over.");
  return draft;
}

function requireVisibleSeat({ table, visitor, seat }: SeatRequest): Seat {
  const { seats } = requireFinishedDraft(table);
  playerAt(table, seat);
  if (!isLogOpen(table) && roleOf(table, visitor).seat !== seat) {
    throw new Refusal("forbidden", "The host has not opened the other seats' cards to view.");
  }
  return seats[seat] as Seat;
}

async function deckOf(
  request: SeatRequest,
  part: (typeof PARTS)[number],
): Promise<{ listed: ListedDeck; name: string }> {
  const { pool } = requireVisibleSeat(request);
  const { name, build } = playerAt(request.table, request.seat);
  const chosen = part === "deck" ? (build ?? (await startingBuild(request.table, request.seat))) : undefined;
  const turnTimer = newTurnTimer();
  const listed = listDeck(pool, chosen);
  await turnTimer.pause();
  return { listed, name: [...`${request.table.name}: ${name}'s ${part}`].slice(-200).join("") };
}

/** The deck of a seat that has not built one. */
export async function startingBuild(table: Table, seat: number): Promise<Build> {
  const { pool } = requireFinishedDraft(table).seats[seat] as Seat;
  return (await keptDeck(table, seat)) ?? readyMadeDeck(pool) ?? runSteps(buildSteps(pool));
}

/** The deck that a seat starts from if it has put cards in its sideboard while drafting. Those cards stay there. */
async function keptDeck(table: Table, seat: number): Promise<Build | undefined> {
  const { deal, play, seats } = requireFinishedDraft(table);
  const unchosen = modeNamed(deal.mode).sideboard?.(play, seat) ?? [];
  const aside = new Set([...(playerAt(table, seat).sideboard ?? []), ...unchosen]);
  const kept = (seats[seat] as Seat).pool.filter(({ id }) => !aside.has(id));
  if (aside.size === 0 || kept.length === 0) return undefined;
  if (kept.length > MOST_KEPT_AS_DECK) return runSteps(buildSteps(kept));
  return { main: kept.map(({ id }) => id), lands: suggestLands(kept.map(({ card }) => card)) };
}

function occasionOf({ id, startedAt = "", players }: Table): Occasion {
  const seated = players.map(({ name, identity, build }) => ({ name, isBot: !identity, build }));
  return { id, time: Date.parse(startedAt), players: seated };
}
