export type { Diagnostic, Reading } from "../text/diagnostic.ts";
export { type DeckChange, diffDecks } from "./analysis/diff.ts";
export { dealHand } from "./analysis/hand.ts";
export { type DeckStats, type DrawOdds, deckStats, drawOdds } from "./analysis/stats.ts";
export { type Deck, type DeckEntry, type Zone, zoneCounts } from "./deck.ts";
export { checkDeck } from "./legality/check.ts";
export type { DeckCheck, DeckProblem } from "./legality/problem.ts";
export { readDeck } from "./read.ts";
export { writeDeck } from "./write.ts";
