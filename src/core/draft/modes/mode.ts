import type { Cube } from "../../cube/cube.ts";
import type { Action, Copy, Draft, Prompt, RecordedRandom } from "../draft.ts";

/** Where a seat stands, which the whole table can see. Rounds and turns count from 0. */
export interface SeatProgress {
  round: number;
  turn: number;
  /** Which way packs go. */
  passing: "left" | "right" | null;
  /** Packs waiting at the seat. */
  holding: number;
}

/** A way to turn packs into pools. `Play` is the state that it keeps beside the seats' pools. */
export interface Mode<Play = unknown> {
  leastSeats: number;
  /** For each seat, unless the host says otherwise. */
  usualPacks(cube: Cube): number;
  /** Throws a `Failure` if the packs do not suit the mode. */
  start(draft: Omit<Draft, "play">, packs: Copy[][]): Play;
  /** What a seat may do now. Cards that lie face up for it to choose from go in its prompts. */
  prompts(draft: Draft<Play>, seat: number): Prompt[];
  /** Changes the draft in place. If it throws an `IllegalAction`, it must not have changed anything. */
  act(draft: Draft<Play>, action: Action, prompt: Prompt, luck: RecordedRandom): void;
  progress(play: Play, seat: number): SeatProgress;
  /** The cards of a seat's pool that the table can see, without their marks. */
  faceUp?(play: Play, seat: number): Copy[];
  isOver(play: Play): boolean;
  /** A copy that `act` can change without changing the original. */
  copy(play: Play): Play;
}
