// The state of a draft, and what can be done to it. Seats are numbered from 0, and a seat's left neighbour is the next.
import type { Rng } from "../cards/random.ts";
import type { Cube, CubeCard, CubeSettings, DraftEffect } from "../cube/cube.ts";
import type { PackCard } from "../cube/packs/make-packs.ts";
import type { Overrides } from "../cube/packs/order.ts";
import { Failure } from "../text/failure.ts";

export const DRAFT_LIMITS = {
  seats: 32,
  /** Dealt at the start and added by effects, together. */
  cards: 10_000,
  /** In a pack that is passed round. */
  packCards: 100,
} as const;

/** A card in a pack as it was dealt. `card` is its position in the cube. */
export type DealtCard = Pick<PackCard, "card" | "foil" | "slot" | "sheet">;

/** What a host may decide. The list's own settings stand for whatever is left out. */
export interface DraftOptions extends Overrides {
  mode?: string;
  seats: number;
  /** For each seat. */
  packs?: number;
  boosterSettings?: CubeSettings["boosterSettings"];
}

/** All that is settled before the first pick. With the cube and the log, it gives the whole draft again. */
export interface Deal extends DraftOptions {
  mode: string;
  seed: string;
  /** Round by round, and within a round seat by seat. */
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
  /** The cards that it removed from the draft. */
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

/** Reads as "SEAT VERB CARD", then the notes. */
export interface News {
  readonly seat: number;
  readonly verb: string;
  readonly card: Copy;
  readonly notes: readonly Note[];
  /** For the seat alone. */
  readonly isPrivate: boolean;
}

export interface Draft<Play = unknown> {
  readonly cube: Cube;
  readonly deal: Deal;
  seats: Seat[];
  /** How many cards have come into the draft, and so the id of the next. */
  cardCount: number;
  news: News[];
  log: LogEntry[];
  /** Whatever else the mode keeps. */
  play: Play;
}

/** An effect of one card. */
interface Use {
  card: number;
  effect: DraftEffect["type"];
}

/** An effect that may be declared with a pick, and what that does to the pick. */
export interface Offer extends Use {
  label: string;
  /** Where its card is. One in the pack takes effect only if it is picked. */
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
  /** How many of the seat's next cards chance will pick. It then picks the turn's burns too. */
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
}

export type Prompt = PickPrompt | ChoicePrompt;

export interface PickAction {
  type: "pick";
  seat: number;
  prompt: string;
  /** Ids, without the cards that chance picks or an effect takes whole. */
  picks: readonly number[];
  burns?: readonly number[];
  use?: readonly Use[];
}

export interface ChoiceAction {
  type: "choice";
  seat: number;
  prompt: string;
  /** A position in the prompt's options. Without it, chance chooses. */
  option?: number;
}

export type Action = PickAction | ChoiceAction;

/** An action, and each thing that chance decided in it. A replay reads those, and draws nothing. */
export type LogEntry = Action & { luck?: readonly unknown[] };

/** Draws something that is plain JSON, or on a replay gives what was drawn. */
export type RecordedRandom = <Drawn>(draw: (rng: Rng) => Drawn) => Drawn;

export class IllegalAction extends Failure {}

/** Brings a card into the draft. */
export function newCopy(draft: Pick<Draft, "cube" | "cardCount">, dealt: DealtCard): Copy {
  return { id: draft.cardCount++, card: draft.cube.cards[dealt.card] as CubeCard, dealt, marks: null };
}

export function withMarks({ id, card, dealt }: Copy, marks: Marks | null): Copy {
  return { id, card, dealt, marks };
}
