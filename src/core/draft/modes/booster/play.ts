// The state of a booster draft apart from the pools, and the small changes that turns and effects make to it.
import type { DraftEffect } from "../../../cube/cube.ts";
import {
  type ChoicePrompt,
  type Copy,
  type DealtCard,
  type Draft,
  type Note,
  type RecordedRandom,
  withMarks,
} from "../../draft.ts";

export type Pack = readonly Copy[];

export interface BoosterSeat {
  queue: Pack[];
  /** Turns so far in this round, skipped ones included. */
  turn: number;
  /** How many packs the seat must pass without picking, in this round or a later one. */
  skips: number;
  /** Whether the seat passes every pack until the round ends. */
  sitsOut: boolean;
  /** How many of the seat's next picks are made at random. */
  blind: number;
  /** The pool's face-up cards, without their marks. */
  faceUp: Copy[];
  /** The pool's cards that have each effect, so that a prompt need not search the pool. */
  byEffect: Partial<Record<DraftEffect["type"], { faceUp: Copy[]; notFaceDown: Copy[] }>>;
}

/** An effect that goes on after its card was picked. */
export interface Lasting {
  readonly seat: number;
  readonly effect: DraftEffect["type"];
  readonly source: Copy;
}

/** The question goes to seat `to`. Its answer is given to the effect of the card that `seat` picked. */
export interface Question extends Lasting {
  readonly to: number;
  readonly prompt: ChoicePrompt;
  /** The answers to the earlier questions of a series. */
  readonly answers: readonly Note[];
  /** A pack that waits for the answer. */
  readonly pack: Pack;
}

export interface BoosterPlay {
  round: number;
  /** Whether a pack is discarded after one turn, instead of being passed. */
  discardsRest?: boolean;
  unopened: Pack[];
  boosterSeats: BoosterSeat[];
  /** The cards that were burned, or removed by an effect. */
  discarded: Copy[];
  /** Packs that effects brought in. */
  added: (readonly DealtCard[])[];
  lasting: Lasting[];
  questions: Question[];
  asked: number;
  /**
   * `arrived` counts the times that a card has joined a pool. `arrivals` holds, by card id, the count when it last did.
   */
  arrived: number;
  arrivals: number[];
}

/** A seat in the middle of an action. */
export interface Move {
  draft: Draft<BoosterPlay>;
  seat: number;
  recordedRandom: RecordedRandom;
}

export function boosterSeatOf({ draft, seat }: Pick<Move, "draft" | "seat">): BoosterSeat {
  return draft.play.boosterSeats[seat] as BoosterSeat;
}

export function poolOf({ draft, seat }: Pick<Move, "draft" | "seat">): Copy[] {
  return draft.seats[seat]?.pool as Copy[];
}

/** 1 while packs go left, and -1 while they go right. */
export function directionOf({ round }: BoosterPlay): number {
  return round % 2 === 0 ? 1 : -1;
}

/** The seat that is `steps` to the left. */
export function seatToLeft({ boosterSeats }: BoosterPlay, seat: number, steps: number): number {
  return (seat + steps + boosterSeats.length) % boosterSeats.length;
}

export function announce({ draft, seat }: Move, verb: string, card: Copy, notes: readonly Note[] = []): void {
  draft.news.push({ seat, verb, card: withMarks(card, null), notes, isPrivate: false });
}

/** Like `announce`, but only the acting seat sees the announcement. */
export function announcePrivately({ draft, seat }: Move, verb: string, card: Copy, notes: readonly Note[] = []): void {
  draft.news.push({ seat, verb, card: withMarks(card, null), notes, isPrivate: true });
}

export function ask(
  play: BoosterPlay,
  question: Omit<Question, "prompt">,
  prompt: Pick<ChoicePrompt, "question" | "cards" | "options">,
): void {
  play.questions.push({ ...question, prompt: { type: "choice", id: `choice-${play.asked++}`, ...prompt } });
}
