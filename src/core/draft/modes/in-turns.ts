// What the modes share in which one seat acts at a time.
import { Failure } from "../../text/failure.ts";
import { counted } from "../../text/words.ts";
import type { Board, PublicMove } from "../board.ts";
import { optionOf } from "../choice.ts";
import {
  type Action,
  type ChoicePrompt,
  type Copy,
  DRAFT_LIMITS,
  type Draft,
  IllegalAction,
  type PickPrompt,
  type Prompt,
  type RecordedRandom,
  type Seat,
} from "../draft.ts";
import type { Mode } from "./mode.ts";

const MOVES_KEPT = 8;

/** A mode replaces its arrays instead of changing them, so that a shallow copy of its state is enough. */
export interface TurnPlay {
  /** The seat whose turn it is, or null once the draft is over. */
  active: number | null;
  round: number;
  /** The turns taken so far in this round, by all seats together. */
  turn: number;
  discarded: number;
  moves: readonly PublicMove[];
}

export const FIRST_TURN: TurnPlay = { active: 0, round: 0, turn: 0, discarded: 0, moves: [] };

export type Question = Omit<PickPrompt, "id"> | Omit<ChoicePrompt, "id">;

type Shared = "prompts" | "board" | "progress" | "isOver" | "copy";

interface TurnRules<Play, Settings> extends Omit<Mode<Play, Settings>, Shared> {
  /** What the active seat is asked. */
  ask(play: Play, seat: number): Question;
  board(play: Play, seat: number | null): Pick<Board, "piles" | "stack" | "rounds">;
  /** Whether everyone sees every pick, and so may see the pools. */
  isOpen?: boolean;
}

export function inTurns<Play extends TurnPlay, Settings>(rules: TurnRules<Play, Settings>): Mode<Play, Settings> {
  const { ask, board, isOpen, ...mode } = rules;
  return {
    ...mode,
    prompts: ({ play, log }, seat) => (seat === play.active ? [{ ...ask(play, seat), id: `move-${log.length}` }] : []),
    board: ({ play, seats }, seat) => ({
      ...board(play, seat),
      discarded: play.discarded,
      moves: play.moves,
      ...(isOpen && { pools: seats.map(({ pool }) => pool) }),
    }),
    progress: ({ round, turn }) => ({ round, turn, passing: null, holding: 0 }),
    isOver: ({ active }) => active === null,
    copy: (play) => ({ ...play }),
  };
}

/** Adds cards to a seat's pool, and records for the logs that they were taken from among `pack`. */
export function take(
  { seats, play: { round, turn } }: Draft<Pick<TurnPlay, "round" | "turn">>,
  seat: number,
  picked: readonly Copy[],
  pack: readonly Copy[],
): void {
  const { pool, turns } = seats[seat] as Seat;
  pool.push(...picked);
  turns.push({ round, turn, pack, picked, burned: [] });
}

export function tell(play: TurnPlay, seat: number, text: string, cards: readonly Copy[] = []): void {
  play.moves = [...play.moves.slice(1 - MOVES_KEPT), { seat, text, cards }];
}

/** The seat that takes turn `turn` when the order snakes from seat `first`, going up if `direction` is 1. */
export function snakeSeat(turn: number, seats: number, first = 0, direction = 1): number {
  const place = turn % (2 * seats);
  return (first + direction * Math.min(place, 2 * seats - 1 - place) + seats) % seats;
}

export function pickOne(pack: readonly Copy[]): Question {
  return { type: "pick", pack, picks: 1, burns: 0, blind: 0, offers: [] };
}

/** The card that answers a `pickOne`. */
export function pickedCard(action: Action, prompt: Prompt): Copy {
  if (action.type !== "pick" || action.picks?.length !== 1 || action.burns?.length || action.use?.length) {
    throw new IllegalAction("Pick 1 card, with no burns or effects.");
  }
  const copy = (prompt as PickPrompt).pack.find(({ id }) => id === action.picks[0]);
  if (!copy) throw new IllegalAction("That card is not on offer.");
  return copy;
}

/** Cards that are taken together, such as a row or a pile. */
export interface Group {
  name: string;
  cards: readonly Copy[];
}

export function chooseGroup(question: string, cards: readonly Copy[], groups: readonly Group[]): Question {
  const options = groups.map(({ name }) => ({ label: name }));
  return { type: "choice", question, cards, options, takes: groups.map(({ cards }) => idsOf(cards)) };
}

/** The index of the option that answers a choice. */
export function chosenOption(action: Action, prompt: Prompt, recordedRandom: RecordedRandom): number {
  return optionOf(action.type === "choice" ? action : {}, prompt as ChoicePrompt, recordedRandom);
}

export function idsOf(cards: readonly Copy[]): number[] {
  return cards.map(({ id }) => id);
}

/** For each pack, how many cards the packs after it hold. */
export function cardsAfter(packs: readonly (readonly Copy[])[]): number[] {
  let left = packs.reduce((sum, { length }) => sum + length, 0);
  return packs.map(({ length }) => {
    left -= length;
    return left;
  });
}

export function requireSmallPacks(name: string, packs: readonly (readonly Copy[])[]): void {
  if (packs.every(({ length }) => length <= DRAFT_LIMITS.packCards)) return;
  throw new Failure(`A pack in ${name} may hold at most ${counted(DRAFT_LIMITS.packCards, "card")}.`);
}
