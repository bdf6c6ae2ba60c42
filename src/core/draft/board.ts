// The board: the cards that lie on the table between the seats. Every mode that has one describes it in this shape.
import type { Copy } from "./draft.ts";

/** One place in a pile or a grid. A card that the viewer may not see is "faceDown". */
export type Cell = Copy | "faceDown" | "empty";

export interface Pile {
  name: string;
  cells: readonly Cell[];
  /** Set if the cells are a grid, listed row by row. */
  columns?: number;
  /** The seat that holds the pile, if it is a hand or a pool. */
  seat?: number;
  /** Whether this is the pile that a player is looking through. */
  isCurrent?: boolean;
}

/** Something that a seat did, shown as "SEAT TEXT" followed by the cards. */
export interface PublicMove {
  seat: number;
  text: string;
  cards: readonly Copy[];
}

/** How a card was auctioned. */
export interface Sale {
  card: Copy;
  /** By seat. */
  bids: readonly number[];
  /** Null if no bid reached the reserve. */
  winner: number | null;
  price: number;
}

export interface Board {
  mode: string;
  piles: readonly Pile[];
  /** How many cards are still to come, or are out of this viewer's sight, apart from the piles and the pools. */
  stack: number;
  /** How many cards have left the draft. */
  discarded: number;
  /** The number of rounds, if the mode has rounds. */
  rounds?: number;
  /** The latest moves, oldest first. */
  moves: readonly PublicMove[];
  /** Every seat's pool, in the modes where all picks are made in the open. */
  pools?: readonly (readonly Copy[])[];
  /** In an auction: what each seat has left, the lowest bid that can win, and the sales of the last pack. */
  funds?: readonly number[];
  reserve?: number;
  sales?: readonly Sale[];
}

export function isCopy(cell: Cell | undefined): cell is Copy {
  return typeof cell === "object";
}

export function faceDown(cards: readonly unknown[]): Cell[] {
  return cards.map(() => "faceDown");
}
