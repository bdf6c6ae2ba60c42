// The state of a draft, and what can be done to it. Seats are numbered from 0, and a seat's left neighbour is the next.
import type { Rng } from "../cards/random.ts";
import type { Cube, CubeCard, CubeSettings, DraftEffect } from "../cube/cube.ts";
import type { PackCard } from "../cube/packs/make-packs.ts";
import type { Overrides } from "../cube/packs/order.ts";
import { Failure } from "../text/failure.ts";

export const DRAFT_LIMITS = {
  seats: 32,
  /** The most cards in a draft, counting those dealt at the start and those added by effects. */
  cards: 10_000,
  /** The most cards in a pack that is passed between seats. */
  packCards: 100,
  /** The most cards that lie face up for a seat to choose from at once, as in Rotisserie. */
  openCards: 2_000,
} as const;

/** A card in a pack as it was dealt. `card` is its position in the cube. */
export type DealtCard = Pick<PackCard, "card" | "foil" | "slot" | "sheet">;

/** The options that a host can set. Any that is left out comes from the cube list's settings. */
export interface DraftOptions extends Overrides {
  mode?: string;
  seats: number;
  /** The number of packs for each seat. */
  packs?: number;
  boosterSettings?: CubeSettings["boosterSettings"];
  /** The settings that belong to the mode, such as the number of grids. */
  modeSettings?: ModeSettings;
}

export type ModeSettings = Readonly<Record<string, number | boolean | string>>;

/** Everything that is decided before the first pick. The cube, the deal and the log are enough to replay a draft. */
export interface Deal extends DraftOptions {
  mode: string;
  seed: string;
  /** The packs in the order that they are used. In a booster draft, that is by round and then by seat. */
  boosters: readonly (readonly DealtCard[])[];
}

/** Something written on a card or announced with it: a text, or a seat. */
export interface Note {
  label: string;
  text?: string;
  seat?: number;
}

/** What has happened to a card since it was drafted. */
export interface Marks {
  readonly facing?: "up" | "down";
  readonly notes?: readonly Note[];
  /** The cards that this card has removed from the draft. */
  readonly removed?: readonly Copy[];
}

/** One physical card. It is never changed: marking it makes a new one with the same `id`. */
export interface Copy {
  readonly id: number;
  readonly card: CubeCard;
  readonly dealt: DealtCard;
  readonly marks: Marks | null;
}

/** A turn that a seat took. Rounds and turns count from 0. */
interface Turn {
  readonly round: number;
  readonly turn: number;
  readonly pack: readonly Copy[];
  readonly picked: readonly Copy[];
  readonly burned: readonly Copy[];
}

export interface Seat {
  pool: Copy[];
  turns: Turn[];
}

/** An announcement, shown as "SEAT VERB CARD" followed by the notes. */
export interface News {
  readonly seat: number;
  readonly verb: string;
  readonly card: Copy;
  readonly notes: readonly Note[];
  /** Whether only `seat` may see the announcement. */
  readonly isPrivate: boolean;
}

export interface Draft<Play = unknown> {
  readonly cube: Cube;
  readonly deal: Deal;
  seats: Seat[];
  /** How many cards have entered the draft, which is also the id of the next card. */
  cardCount: number;
  news: News[];
  log: LogEntry[];
  /** The state that belongs to the draft mode. */
  play: Play;
}

/** An effect of one card. */
interface Use {
  card: number;
  effect: DraftEffect["type"];
}

/** An effect that the player may use with a pick, and how using it changes the pick. */
export interface Offer extends Use {
  label: string;
  /** Where the effect's card is. A card in the pack takes effect only if it is picked. */
  from: "pool" | "pack";
  extraPicks: number;
  takesPack: boolean;
  /** The first card picked must be a creature. */
  needsCreature: boolean;
  /** The picks do not join the pool. */
  removesPicks: boolean;
}

export interface PickPrompt {
  type: "pick";
  /** An action names the prompt that it answers, so a repeated or stale one is refused. */
  id: string;
  pack: readonly Copy[];
  picks: number;
  burns: number;
  /** How many of the seat's next picks are made at random. The burns of those turns are random too. */
  blind: number;
  offers: readonly Offer[];
}

export interface ChoicePrompt {
  type: "choice";
  id: string;
  question: string;
  /** The cards that the question is about. */
  cards: readonly Copy[];
  options: readonly Note[];
  /** The ids of the cards that each option takes. */
  takes?: readonly (readonly number[])[];
  /** Set if the seat may give an answer of its own making instead of an option. */
  input?: ChoiceInput;
}

type ChoiceInput =
  /** Answered by `bids`, one for each of the prompt's cards. Their sum may not exceed `funds`. */
  | { type: "bid"; funds: number }
  /** Answered by `cards`, which are the first pile. The rest are the second. */
  | { type: "divide" }
  /** Answered by `cards`: one of `give`, and one of `take`. */
  | { type: "swap"; give: readonly number[]; take: readonly number[] }
  /** Answered by `cards`. Those that are free are claimed, and the seat's own are released. */
  | { type: "claim" };

export type Prompt = PickPrompt | ChoicePrompt;

export interface PickAction {
  type: "pick";
  seat: number;
  prompt: string;
  /** The ids of the picked cards, leaving out cards picked at random or taken with the whole pack. */
  picks: readonly number[];
  burns?: readonly number[];
  use?: readonly Use[];
}

export interface ChoiceAction {
  type: "choice";
  seat: number;
  prompt: string;
  /** An index into the prompt's options. If it is left out, an option is chosen at random. */
  option?: number;
  /** The answer to a prompt's `input`, in place of an option. */
  cards?: readonly number[];
  bids?: readonly number[];
}

export type Action = PickAction | ChoiceAction;

/** An action, with its random results in `luck`. A replay reads those results instead of drawing new ones. */
export type LogEntry = Action & { luck?: readonly unknown[] };

/** Calls `draw` and logs its result, which must be plain JSON. In a replay it returns the logged result instead. */
export type RecordedRandom = <Drawn>(draw: (rng: Rng) => Drawn) => Drawn;

export class IllegalAction extends Failure {}

/** Brings a card into the draft. */
export function newCopy(draft: Pick<Draft, "cube" | "cardCount">, dealt: DealtCard): Copy {
  return { id: draft.cardCount++, card: draft.cube.cards[dealt.card] as CubeCard, dealt, marks: null };
}

export function withMarks({ id, card, dealt }: Copy, marks: Marks | null): Copy {
  return { id, card, dealt, marks };
}
