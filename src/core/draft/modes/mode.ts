import type { Cube } from "../../cube/cube.ts";
import { counted } from "../../text/words.ts";
import type { Board } from "../board.ts";
import {
  type Action,
  type ChoiceAction,
  type ChoicePrompt,
  type Copy,
  DRAFT_LIMITS,
  type Draft,
  type DraftOptions,
  type ModeSettings,
  type Prompt,
  type RecordedRandom,
} from "../draft.ts";
import type { SettingsOf } from "./settings.ts";

/** A seat's progress, which the whole table can see. Rounds and turns count from 0. */
export interface SeatProgress {
  round: number;
  turn: number;
  /** Which way packs go. */
  passing: "left" | "right" | null;
  /** How many packs are waiting at the seat. */
  holding: number;
  /** The seat's team, in the modes that have teams. */
  team?: number;
}

/** The host's choices, with every default filled in. */
export interface Setup<Settings = ModeSettings> {
  seats: number;
  packs: number;
  settings: Settings;
}

/** The cards that a mode needs. */
export type Supply =
  /** Packs as the cube makes them. With `isStack` they are shuffled together, and may lose their basic lands. */
  | { from: "packs"; count: number; isStack?: boolean; dropBasics?: boolean }
  /** An exact number of shuffled cards for each round. */
  | { from: "cards"; rounds: number; each: number; dropBasics?: boolean }
  /** One of each card in the cube, cut at random to `most`. */
  | { from: "list"; least: number; most: number };

/** All that a mode's bot may use. */
export interface BotView {
  seat: number;
  pool: readonly Copy[];
  prompt: ChoicePrompt;
  board: Board;
  /** How much the seat wants each of these cards, given its pool: about 0 for none, and 5 or more for the best. */
  score(cards: readonly Copy[]): number[];
}

/** A way to turn a cube into pools. `Play` is the state that it keeps beside the seats' pools. */
export interface Mode<Play = unknown, Settings = ModeSettings> {
  name: string;
  /** How it is played, in two short lines for the lobby. */
  about: readonly [string, string];
  /** With a `step` of 2, only every second number of seats is allowed. */
  seats: { least: number; most: number; usual: number; step?: number };
  /** What players call a round, such as "Pack" or "Grid". */
  roundName: string;
  /** The `type` of its JSON log, if that is not "Draft". */
  logType?: string;
  /** Whether pools are opened instead of drafted. A table then adds no bots, and keeps the pools private afterwards. */
  isSealed?: boolean;
  /** Whether it is a booster draft, where picks, burns, draft effects and the review between packs apply. */
  passesPacks?: boolean;
  /** Picks and burns that replace those of the cube's list. */
  presetTurns?: DraftOptions["boosterSettings"];
  /** Whether a player may list picks ahead of their turn. */
  hasQueue?: boolean;
  settings: SettingsOf<Settings>;
  /** The number of teams, if it has any. The seats are dealt into them in turn. */
  teams?(settings: Settings): number;
  /** The default number of packs for each seat. A mode that does not count in packs leaves it out. */
  usualPacks?(cube: Cube): number;
  /** What the number of packs is called, if they are not counted for each seat. */
  packsLabel?: string;
  /** Throws a `Failure` if the settings do not go together. */
  supply(setup: Setup<Settings>): Supply;
  /** Returns the mode's initial state. Throws a `Failure` if the packs do not suit the mode. */
  start(draft: Omit<Draft, "play">, packs: Copy[][]): Play;
  /** What a seat may do now. Cards that lie face up for it to choose from go in its prompts. */
  prompts(draft: Draft<Play>, seat: number): Prompt[];
  /** Changes the draft in place. If it throws an `IllegalAction`, it must not have changed anything. */
  act(draft: Draft<Play>, action: Action, prompt: Prompt, recordedRandom: RecordedRandom): void;
  /** The table as a seat sees it, or as an onlooker does if `seat` is null. */
  board?(draft: Draft<Play>, seat: number | null): Omit<Board, "mode">;
  /** Answers the mode's choices. Picks need nothing of the mode, since a bot takes the card that it wants most. */
  bot?(view: BotView): Pick<ChoiceAction, "option" | "cards" | "bids">;
  progress(play: Play, seat: number): SeatProgress;
  /** The cards of a seat's pool that the table can see, without their marks. */
  faceUp?(play: Play, seat: number): Copy[];
  /** The ids of the cards in a seat's pool that it did not choose, and that start in its sideboard. */
  sideboard?(play: Play, seat: number): readonly number[];
  isOver(play: Play): boolean;
  /** A copy that `act` can change without changing the original. */
  copy(play: Play): Play;
}

export function seatCountsOf({ seats: { least, most, step = 1 } }: Pick<Mode, "seats">): number[] {
  return Array.from({ length: Math.floor((most - least) / step) + 1 }, (_, at) => least + at * step);
}

export function seatsInWords({ seats: { least, most, step } }: Pick<Mode, "seats">): string {
  if (step) return "an even number of players";
  if (least === most) return counted(least, "player");
  return most === DRAFT_LIMITS.seats ? `${least} or more players` : `${least} to ${most} players`;
}
