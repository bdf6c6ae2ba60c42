import type { Catalogue } from "../cards/catalogue.ts";
import { type Deck, entriesIn } from "../decks/deck.ts";
import { asPlayed, knowsPoolOf } from "../decks/legality/check.ts";
import { CHOSEN_COLOR } from "../decks/legality/command-zone.ts";
import type { PlayFormat } from "../decks/legality/play-formats.ts";
import { identityOf } from "../decks/recognise.ts";
import type { BudgetRules } from "./rules.ts";

/** Two card searches that a card must match to join a deck. Each is "" if it would match any card. */
export interface SearchScope {
  /** The cards that the format and the budget rules allow. */
  pool: string;
  /** The cards in the commanders' colours. */
  colors: string;
}

export function searchScope(
  deck: Deck,
  format: PlayFormat | undefined,
  rules: BudgetRules | undefined,
  catalogue: Catalogue,
): SearchScope {
  const commanders = format?.leader ? entriesIn(asPlayed(deck, format).deck, "commander") : [];
  const hasColors =
    commanders.length > 0 && commanders.every(({ card }) => card && !CHOSEN_COLOR.test(card.faces[0].text));
  const pools = [
    format?.pool && knowsPoolOf(format, catalogue) && `f:${format.pool}`,
    rules?.pool?.trim() && `((${rules.pool}) or t:basic)`,
  ];
  return {
    pool: pools.filter(Boolean).join(" "),
    colors: hasColors ? `id<=${identityOf(commanders).toLowerCase() || "c"}` : "",
  };
}
