import type { Catalogue } from "../../cards/catalogue.ts";
import type { Deck } from "../deck.ts";
import { asPlayed } from "../legality/check.ts";
import { COMMANDER } from "../legality/play-formats.ts";
import { type Bracket, bracketOf } from "./bracket.ts";
import { type DeckCombos, listCombos } from "./combos.ts";
import { type DeckToken, tokensOf } from "./tokens.ts";

/** What Commander players ask about a deck before a game. */
export interface CommanderReport {
  bracket: Bracket;
  /** Null if the combos are not installed. */
  combos: DeckCombos | null;
  tokens: DeckToken[];
}

/** Finds a Commander deck's lowest bracket, its combos and its tokens. */
export function commanderReport(listed: Deck, catalogue: Catalogue): CommanderReport {
  const { deck } = asPlayed(listed, COMMANDER);
  return { bracket: bracketOf(deck, catalogue), combos: listCombos(deck, catalogue), tokens: tokensOf(deck) };
}
