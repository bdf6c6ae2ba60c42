// Builds the view of a table that one visitor is sent. It reveals no more of the draft than the engine's view does.
import { type Cube, type CubeCard, type CubeFace, packSizeOf, shownName } from "../../core/cube/cube.ts";
import { type Board, type Cell, isCopy, type Pile, type PublicMove, type Sale } from "../../core/draft/board.ts";
import { usualPacksOf } from "../../core/draft/deal.ts";
import type { ChoicePrompt, Copy, Draft, News, Note, PickPrompt } from "../../core/draft/draft.ts";
import { promptsOf } from "../../core/draft/engine.ts";
import { notesOn } from "../../core/draft/modes/booster/effects/registry.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { settingsFor } from "../../core/draft/modes/settings.ts";
import { privateViewOf, type SeatView, view } from "../../core/draft/view.ts";
import { stillFree } from "./plans.ts";
import {
  type ChatMessage,
  isInReview,
  isLogOpen,
  type Player,
  type Role,
  type Selection,
  statusOf,
  type Table,
  type TableSettings,
} from "./table.ts";

const NEWS_SHOWN = 50;

type ShownFace = CubeFace & Partial<Pick<CubeCard, "colors" | "rarity">>;

export interface ShownCard extends CubeFace, Pick<CubeCard, "colors" | "rarity" | "manaValue" | "back"> {
  related: ShownFace[];
}

export interface ShownCopy {
  id: number;
  /** The card's key in `ShownTable.cards`. */
  card: number;
  foil?: true;
  /** The name of the card's slot or sheet, if the cube's settings ask to show it. */
  label?: string;
  facing?: "up" | "down";
  notes?: Note[];
}

type ShownPrompt =
  (Omit<PickPrompt, "pack"> & { pack: ShownCopy[] }) | (Omit<ChoicePrompt, "cards"> & { cards: ShownCopy[] });

interface ShownSeat extends Omit<SeatView, "faceUp"> {
  name: string;
  isPerson: boolean;
  isBot: boolean;
  /** The time left on the seat's pick timer, or null if no timer is running. */
  millisecondsLeft: number | null;
  faceUp: ShownCopy[];
  isHost?: boolean;
  isReady?: boolean;
  /** For a spectator: the cards that the seat is choosing from, and its pool. */
  spectated?: { pack: ShownCopy[]; pool: ShownCopy[] };
}

interface ShownBoard extends Omit<Board, "piles" | "moves" | "pools" | "sales"> {
  piles: (Omit<Pile, "cells"> & { cells: (ShownCopy | Exclude<Cell, Copy>)[] })[];
  moves: (Omit<PublicMove, "cards"> & { cards: ShownCopy[] })[];
  pools?: ShownCopy[][];
  sales?: (Omit<Sale, "card"> & { card: ShownCopy })[];
  /** While a player divides cards, the ids that they have put in the first pile so far. */
  dividing?: readonly number[];
}

interface ShownTimeout {
  round: number;
  turn: number;
  picked: ShownCopy[];
  burned: ShownCopy[];
  chosen: readonly number[];
}

export interface ShownTable extends Pick<Table, "id" | "name" | "version"> {
  status: ReturnType<typeof statusOf>;
  you: Role;
  settings: Required<Omit<TableSettings, "packSize">> & { packSize: number | null };
  look: Pick<Cube["settings"], "cardBack" | "cardTitleHeightFactor">;
  seats: ShownSeat[];
  prompts: ShownPrompt[];
  selection?: Selection;
  timeouts?: ShownTimeout[];
  pool: ShownCopy[];
  board?: ShownBoard;
  queue?: readonly number[];
  sideboard?: readonly number[];
  /** The time left in the review between packs, while there is one. */
  reviewMillisecondsLeft?: number;
  readyChecks?: number;
  hasSpectatorLink?: boolean;
  chat?: readonly ChatMessage[];
  news: (Omit<News, "card"> & { id: number; card: ShownCopy })[];
  cards: Record<string, ShownCard>;
}

const IN_LOBBY: SeatView = { round: 0, turn: 0, passing: null, holding: 0, isAsked: false, faceUp: [] };

/** Builds a visitor's view. Cards whose keys are in `sent` are left out, and the keys of new cards are added to it. */
export function showTable(table: Table, you: Role, sent = new Set<number>()): ShownTable {
  const { id, name, version, cube, draft } = table;
  const { seats = [], prompts: asked = [], pool = [], news = [], board } = draft ? view(draft, you.seat) : {};
  const prompts = isInReview(table) ? [] : asked;
  const { show, cards } = newCardCollector(cube, sent);
  const { selection, timeouts, queue, sideboard } = (you.seat === null ? undefined : table.players[you.seat]) ?? {};
  return {
    id,
    name,
    version,
    status: statusOf(table),
    you,
    settings: settingsOf(table),
    look: { cardBack: cube.settings.cardBack, cardTitleHeightFactor: cube.settings.cardTitleHeightFactor },
    seats: table.players.map(({ name, identity, isBot, clock, isReady }, seat) => {
      const { faceUp, ...progress } = seats[seat] ?? IN_LOBBY;
      const millisecondsLeft = clock ? Math.max(0, clock.endsAt - Date.now()) : null;
      return {
        name,
        isPerson: identity !== undefined,
        isBot,
        ...progress,
        millisecondsLeft,
        faceUp: faceUp.map(show),
        isHost: identity?.tokenHash === table.host.tokenHash,
        isReady,
        spectated: you.isSpectator && draft && spectate(draft, seat, show),
      };
    }),
    prompts: prompts.map((prompt) =>
      prompt.type === "pick"
        ? { ...prompt, pack: prompt.pack.map(show) }
        : { ...prompt, cards: prompt.cards.map(show) },
    ),
    selection: prompts.some(({ id }) => id === selection?.prompt) ? selection : undefined,
    timeouts: timeouts?.flatMap(({ turn, chosen }) => {
      const taken = draft?.seats[you.seat ?? -1]?.turns[turn];
      if (!taken) return [];
      const [picked, burned] = [taken.picked.map(show), taken.burned.map(show)];
      return { round: taken.round, turn: taken.turn, picked, burned, chosen };
    }),
    pool: pool.map(show),
    board: board && { ...showBoard(board, show), dividing: dividingAt(table) },
    queue: queue && stillFree(queue, board),
    sideboard,
    reviewMillisecondsLeft: table.review?.endsAt && Math.max(0, table.review.endsAt - Date.now()),
    readyChecks: table.readyChecks,
    hasSpectatorLink: table.spectatorHash !== undefined,
    chat: you.seat !== null || you.isHost ? table.chat : undefined,
    news: news
      .slice(-NEWS_SHOWN)
      .map((each, at, { length }) => ({ ...each, id: news.length - length + at, card: show(each.card) })),
    cards,
  };
}

type Show = (copy: Copy) => ShownCopy;

function showBoard({ piles, moves, pools, sales, ...counts }: Board, show: Show): ShownBoard {
  return {
    ...counts,
    piles: piles.map((pile) => ({ ...pile, cells: pile.cells.map((cell) => (isCopy(cell) ? show(cell) : cell)) })),
    moves: moves.map((move) => ({ ...move, cards: move.cards.map(show) })),
    pools: pools?.map((pool) => pool.map(show)),
    sales: sales?.map((sale) => ({ ...sale, card: show(sale.card) })),
  };
}

/** Cards are divided in the open, so this is the one selection that the whole table sees. */
function dividingAt({ draft, players }: Table): readonly number[] | undefined {
  const isDividing = ({ selection }: Player, seat: number): boolean =>
    selection !== undefined &&
    promptsOf(draft as Draft, seat).some(
      (prompt) => prompt.id === selection.prompt && prompt.type === "choice" && prompt.input?.type === "divide",
    );
  return players.find(isDividing)?.selection?.cards;
}

function spectate(draft: Draft, seat: number, show: Show): ShownSeat["spectated"] {
  const { prompts, pool } = privateViewOf(draft, seat);
  const prompt = prompts.at(-1);
  const pack = prompt?.type === "pick" ? prompt.pack : (prompt?.cards ?? []);
  return { pack: pack.map(show), pool: pool.map(show) };
}

/**
 * Returns `show`, which converts a copy for sending, and `cards`, which collects the cards that those copies refer to.
 */
export function newCardCollector(
  cube: Cube,
  sent = new Set<number>(),
): { show: (copy: Copy) => ShownCopy; cards: Record<string, ShownCard> } {
  const { showSlots, showSheets } = cube.settings;
  const cards: Record<string, ShownCard> = {};
  const show = (copy: Copy): ShownCopy => {
    const { id, dealt, marks } = copy;
    if (!sent.has(dealt.card)) cards[dealt.card] = showCard(copy.card, cube);
    sent.add(dealt.card);
    const shown: ShownCopy = { id, card: dealt.card };
    if (dealt.foil) shown.foil = true;
    if (dealt.sheet && (showSlots || showSheets)) {
      shown.label = [...new Set([showSlots && dealt.slot, showSheets && shownName(dealt.sheet)])]
        .filter(Boolean)
        .join(" · ");
    }
    return marks ? { ...shown, facing: marks.facing, notes: notesOn(copy) } : shown;
  };
  return { show, cards };
}

/** Many cards can share a related card, so each related card is converted only once. */
const plainCards = new WeakMap<CubeCard, Omit<ShownCard, "related">>();

function showCard(card: CubeCard, { cards }: Cube): ShownCard {
  const related = card.related.map((each) => {
    if (typeof each !== "number") return each;
    const other = cards[each] as CubeCard;
    const shown = plainCards.get(other) ?? plainCard(other);
    plainCards.set(other, shown);
    return shown;
  });
  return Object.assign(plainCard(card), { related });
}

function plainCard(card: CubeCard): Omit<ShownCard, "related"> {
  const { name, manaCost, type, subtypes, text, power, toughness, loyalty, layout, images, printedNames } = card;
  const { colors, rarity, manaValue, back } = card;
  return {
    name,
    manaCost,
    type,
    subtypes,
    text,
    power,
    toughness,
    loyalty,
    layout,
    images,
    printedNames,
    colors,
    rarity,
    manaValue,
    back,
  };
}

function settingsOf(table: Table): ShownTable["settings"] {
  const { cube, settings } = table;
  const { withReplacement, duplicateProtection, colorBalance } = cube.settings;
  const mode = modeNamed(settings.mode);
  const { packs = usualPacksOf(cube, mode), timerStyle = "flat", reviewSeconds = 0 } = settings;
  const [layout] = cube.layoutSource === "none" ? cube.layouts : [];
  return {
    withReplacement,
    duplicateProtection,
    colorBalance,
    ...settings,
    boosterSettings: settings.boosterSettings ?? mode.presetTurns ?? cube.settings.boosterSettings,
    modeSettings: settingsFor(mode.name, mode.settings, settings.modeSettings),
    timerStyle,
    reviewSeconds,
    packs,
    packSize: layout ? (settings.packSize ?? packSizeOf(layout)) : null,
    openLog: isLogOpen(table),
    pickAdvice: settings.pickAdvice ?? false,
  };
}
