import type { DraftEffect } from "../../../../cube/cube.ts";
import type { Copy, Note, Offer } from "../../../draft.ts";
import type { Lasting, Move, Question } from "../play.ts";

/** A turn in progress, which effects may change. */
export interface Picking extends Move {
  readonly picked: readonly Copy[];
  /** The picks that join the pool. */
  kept: readonly Copy[];
  /** What will be passed on. */
  rest: readonly Copy[];
}

interface Usable extends Partial<Pick<Offer, "extraPicks" | "takesPack" | "needsCreature" | "removesPicks">> {
  label: string;
  /** It is offered only while its card is face up, and turns the card face down. */
  once?: true;
  /** Its use is not announced. */
  isQuiet?: true;
  use(picking: Picking, source: Copy): "no effect" | undefined;
}

/** `declared` is the effect as the card has it, with any parameters. */
interface Stages<Declared> {
  /** Writes on the card. */
  mark?(picking: Picking, source: Copy, declared: Declared): void;
  /** Announces it, with what was written. */
  tell?(picking: Picking, source: Copy, declared: Declared): void;
  act?(picking: Picking, source: Copy, declared: Declared): void;
  /** Takes it out of the pool. */
  leave?(picking: Picking, source: Copy, declared: Declared): void;
}

export interface Effect<Declared extends DraftEffect = DraftEffect> {
  /** When its card is picked. Each stage is run for all the card's effects before the next. */
  onPick?: Stages<Declared>;
  /** Makes `onPick` happen only if the player asks for it. */
  optional?: { label: string };
  /** Declared with a later pick. */
  usable?: Usable;
  /** While it is in `lasting`: when its seat picks another card. */
  onLaterPick?(picking: Picking, lasting: Lasting, picked: Copy): void;
  /** While it is in `lasting`: when any seat is about to pass. True if it has dealt with the pack. */
  onPass?(picking: Picking): boolean;
  /** `move` is of the seat that the question was asked for. */
  onAnswer?(move: Move, question: Question, chosen: Note): void;
  /** What its owner is shown of the cards that it has removed. */
  tracks?(removed: readonly Copy[]): Note;
}
