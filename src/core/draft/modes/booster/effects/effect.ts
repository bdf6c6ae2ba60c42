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
  /** The effect is offered only while its card is face up, and using it turns the card face down. */
  once?: true;
  /** Using the effect is not announced. */
  isQuiet?: true;
  use(picking: Picking, source: Copy): "no effect" | undefined;
}

/** The stages of an on-pick effect, in order. `declared` is the effect as the card declares it, with its parameters. */
interface Stages<Declared> {
  /** Adds notes or other marks to the card. */
  mark?(picking: Picking, source: Copy, declared: Declared): void;
  /** Announces the card, with its notes. */
  tell?(picking: Picking, source: Copy, declared: Declared): void;
  act?(picking: Picking, source: Copy, declared: Declared): void;
  /** Takes the card out of the pool. */
  leave?(picking: Picking, source: Copy, declared: Declared): void;
}

export interface Effect<Declared extends DraftEffect = DraftEffect> {
  /** Runs when the effect's card is picked. Each stage runs for all of the card's effects before the next stage. */
  onPick?: Stages<Declared>;
  /** Makes `onPick` happen only if the player asks for it. */
  optional?: { label: string };
  /** Lets the player use the effect with a later pick. */
  usable?: Usable;
  /** Runs when the effect's seat picks another card, as long as the effect is in `play.lasting`. */
  onLaterPick?(picking: Picking, lasting: Lasting, picked: Copy): void;
  /**
   * Runs before any seat passes, as long as the effect is in `play.lasting`. Returns true if it has routed the pack.
   */
  onPass?(picking: Picking): boolean;
  /**
   * Runs when the effect's question is answered. `move.seat` is the card's owner, who may not be the seat that
   * answered.
   */
  onAnswer?(move: Move, question: Question, chosen: Note): void;
  /** Returns the note that tells the card's owner about the cards it has removed. */
  tracks?(removed: readonly Copy[]): Note;
}
