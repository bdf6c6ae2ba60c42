import type { Cube } from "../../cube/cube.ts";
import type { Action, Copy, Draft, Prompt, RecordedRandom } from "../draft.ts";

/** A seat's progress, which the whole table can see. Rounds and turns count from 0. */
export interface SeatProgress {
  round: number;
  turn: number;
  /** Which way packs go. */
  passing: "left" | "right" | null;
  /** How many packs are waiting at the seat. */
  holding: number;
}

/** A way to turn packs into pools. `Play` is the state that it keeps beside the seats' pools. */
export interface Mode<Play = unknown> {
  leastSeats: number;
  /** The default number of packs for each seat. */
  usualPacks(cube: Cube): number;
  /** Returns the mode's initial state. Throws a `Failure` if the packs do not suit the mode. */
  start(draft: Omit<Draft, "play">, packs: Copy[][]): Play;
  /** What a seat may do now. Cards that lie face up for it to choose from go in its prompts. */
  prompts(draft: Draft<Play>, seat: number): Prompt[];
  /** Changes the draft in place. If it throws an `IllegalAction`, it must not have changed anything. */
  act(draft: Draft<Play>, action: Action, prompt: Prompt, recordedRandom: RecordedRandom): void;
  progress(play: Play, seat: number): SeatProgress;
  /** The cards of a seat's pool that the table can see, without their marks. */
  faceUp?(play: Play, seat: number): Copy[];
  isOver(play: Play): boolean;
  /** A copy that `act` can change without changing the original. */
  copy(play: Play): Play;
}
