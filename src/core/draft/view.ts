// Views of a draft. A view is all that a player is sent while the draft is running.
import type { Board } from "./board.ts";
import type { Copy, Draft, News, Prompt } from "./draft.ts";
import { isOver, promptsOf } from "./engine.ts";
import type { SeatProgress } from "./modes/mode.ts";
import { modeNamed } from "./modes/registry.ts";

/** The part of a view that only its own seat sees. Bots decide from this alone. */
export interface PrivateView {
  /** Null for an onlooker. */
  seat: number | null;
  pool: readonly Copy[];
  /** The legal actions are the answers to these. */
  prompts: readonly Prompt[];
  /** What lies on the table, as this seat sees it. Booster drafts and sealed have no board. */
  board?: Board;
}

export interface SeatView extends SeatProgress {
  /** Whether the seat has something to do. */
  isAsked: boolean;
  faceUp: Copy[];
}

export interface View extends PrivateView {
  isOver: boolean;
  seats: SeatView[];
  /** Oldest first. */
  news: News[];
}

/** Returns what a bot needs of a view. The board is left out while the seat has nothing to do. */
export function privateViewOf(draft: Draft, seat: number): PrivateView {
  const prompts = promptsOf(draft, seat);
  const board = prompts.length > 0 ? boardOf(draft, seat) : undefined;
  return { seat, pool: draft.seats[seat]?.pool ?? [], prompts, ...(board && { board }) };
}

function boardOf(draft: Draft, seat: number | null): Board | undefined {
  const board = modeNamed(draft.deal.mode).board?.(draft, seat);
  return board && { mode: draft.deal.mode, ...board };
}

/** Returns what a seat may see of the draft. With a `seat` of null, returns what an onlooker may see. */
export function view(draft: Draft, seat: number | null): View {
  const { progress, faceUp } = modeNamed(draft.deal.mode);
  const privateView: PrivateView =
    seat !== null && draft.seats[seat] ? privateViewOf(draft, seat) : { seat: null, pool: [], prompts: [] };
  const board = privateView.board ?? boardOf(draft, privateView.seat);
  return {
    ...privateView,
    ...(board && { board }),
    // Copying a prompt lists its offers, so that the view stays true whatever happens to the draft.
    prompts: privateView.prompts.map((prompt) => ({ ...prompt })),
    isOver: isOver(draft),
    seats: draft.seats.map((_, at) => ({
      ...progress(draft.play, at),
      isAsked: promptsOf(draft, at).length > 0,
      faceUp: faceUp?.(draft.play, at) ?? [],
    })),
    news: draft.news.filter((news) => !news.isPrivate || news.seat === seat),
  };
}
