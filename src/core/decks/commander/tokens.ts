// Lists the tokens that a deck's cards make.
import type { Card } from "../../cards/card.ts";
import { compareText, groupBy } from "../../text/order.ts";
import { addUp, type Deck, entriesIn } from "../deck.ts";

export interface DeckToken {
  /** The token as a card's text describes it, such as "1/1 red Goblin" or "Treasure". */
  name: string;
  /** The cards that make it. */
  cards: string[];
}

const COLOR = "(?:white|blue|black|red|green|colorless)";
const SIZE_AND_COLORS = `(?:[\\dX*]+/[\\dX*]+ )?(?:${COLOR}(?:,? and |, | ))*`;
const SUBTYPES = "(?!X )(?:\\p{Lu}[\\p{L}'-]* )+";
const TOKEN = new RegExp(
  `(${SIZE_AND_COLORS}${SUBTYPES})(?:(?:snow|enchantment|artifact|land|creature) )*tokens?\\b`,
  "gu",
);

export function tokensOf(deck: Deck): DeckToken[] {
  const made = addUp(entriesIn(deck, "commander", "companion", "main"), ({ name }) => name).flatMap(({ name, card }) =>
    card ? tokensMadeBy(card).map((token) => ({ token, name })) : [],
  );
  return [...groupBy(made, ({ token }) => token)]
    .map(([name, makers]) => ({ name, cards: makers.map((maker) => maker.name) }))
    .sort((a, b) => b.cards.length - a.cards.length || compareText(a.name, b.name));
}

// The text gives a token's size and colour. Scryfall's related cards give only its name, and fill in what the text hides.
function tokensMadeBy({ faces, related }: Card): string[] {
  const clauses = faces.flatMap(({ text }) =>
    [...text.matchAll(/\bcreates? ([^.\n]*)/gi)].map(([, rest = ""]) => rest),
  );
  const described = clauses.flatMap((clause) => [
    ...[...clause.replace(/ for each .*/, "").matchAll(TOKEN)].map(([, token = ""]) => token.trim()),
    ...(/\btokens? that(?:'s| are) (?:a |each )?cop/.test(clause) ? ["Copy"] : []),
  ]);
  const others = related
    .filter(({ component, name }) => component === "token" && !described.some((token) => token.includes(name)))
    .map(({ name }) => name);
  return [...new Set([...described, ...others])];
}
