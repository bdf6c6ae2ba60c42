import type { Bracket } from "../decks/commander/bracket.ts";
import type { Zone } from "../decks/deck.ts";
import type { BudgetRules } from "./rules.ts";

export type Board = "main" | "sideboard";

export const PROBLEM_CODES = [
  "unreadable",
  "unknown-card",
  "not-a-deck-card",
  "no-price",
  "banned",
  "not-in-pool",
  "too-many-copies",
  "too-few-cards",
  "sideboard-too-large",
  "over-budget",
  "not-legal",
  "over-bracket",
] as const;

export interface Problem {
  code: (typeof PROBLEM_CODES)[number];
  /** The line to fix, or 0 when the problem is with the deck as a whole. */
  line: number;
  message: string;
  /** For a misspelt name: what to replace on that line, and with what. */
  mend?: { from: string; to: string };
}

/** All copies of one card in one zone, with what they cost. */
export interface Item {
  zone: Zone;
  /** The budget that pays for it: a commander is part of the main deck, and a companion of the sideboard. */
  board: Board;
  count: number;
  name: string;
  line: number;
  manaCost: string;
  typeLine: string;
  /** Null when the card or its price is unknown. */
  unitCents: number | null;
  totalCents: number | null;
  /** The printing that gave the price; null for a free or unpriced card. */
  printing: { id: string; set: string; setName: string; number: string; finish: "nonfoil" | "foil" } | null;
}

/** How far a board is over its budget, and the fewest copies whose removal brings it under. */
export interface Overrun {
  board: Board;
  overCents: number;
  cuts: { count: number; name: string; savedCents: number }[];
}

export interface Verdict {
  approved: boolean;
  rules: BudgetRules;
  /** The sums of the prices that are known. A card with none blocks approval. */
  mainCents: number;
  sideboardCents: number;
  mainCount: number;
  sideboardCount: number;
  hash: string;
  legacyHash: string;
  problems: Problem[];
  /** The main deck and then the sideboard, each with its dearest line first and its unpriced ones last. */
  items: Item[];
  overruns: Overrun[];
  /** Present if the rules name a play format: what was assumed or left unchecked. */
  notes?: string[];
  /** Present if the rules name Commander or cap the bracket. */
  bracket?: Bracket;
  prices: {
    /** Whether these are the starter catalogue's sample prices rather than real ones. */
    sample: boolean;
    /** When Scryfall exported them or, if they are not `dated`, when they were imported. Null for samples. */
    asOf: string | null;
    dated: boolean;
  };
}
