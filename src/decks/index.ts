export type { Diagnostic, Reading } from "../text/diagnostic.ts";
export { type Deck, type DeckEntry, type Zone, zoneCounts } from "./deck.ts";
export { type ReadOptions, readDeck } from "./read.ts";
