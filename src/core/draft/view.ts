// All that a player is ever sent of a draft that is not over.
import type { Copy, Draft, News, Prompt } from "./draft.ts";
import { isOver, promptsOf } from "./engine.ts";
import type { SeatProgress } from "./modes/mode.ts";
import { modeNamed } from "./modes/registry.ts";

/** The part of a view that is the seat's own. It is all that a bot goes by. */
export interface PrivateView {
  /** Null for an onlooker. */
  seat: number | null;
  pool: readonly Copy[];
  /** The legal actions are the answers to these. */
  prompts: readonly Prompt[];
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

export function privateViewOf(draft: Draft, seat: number): PrivateView {
  return { seat, pool: draft.seats[seat]?.pool ?? [], prompts: promptsOf(draft, seat) };
}

/** What a seat may know; with `null`, what an onlooker may. */
export function view(draft: Draft, seat: number | null): View {
  const { progress: standing, faceUp } = modeNamed(draft.deal.mode);
  const hand = seat !== null && draft.seats[seat] ? privateViewOf(draft, seat) : { seat: null, pool: [], prompts: [] };
  return {
    ...hand,
    // Copying a prompt lists its offers, so that the view stays true whatever happens to the draft.
    prompts: hand.prompts.map((prompt) => ({ ...prompt })),
    isOver: isOver(draft),
    seats: draft.seats.map((_, at) => ({
      ...standing(draft.play, at),
      isAsked: promptsOf(draft, at).length > 0,
      faceUp: faceUp?.(draft.play, at) ?? [],
    })),
    news: draft.news.filter((news) => !news.isPrivate || news.seat === seat),
  };
}
