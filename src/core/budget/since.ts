// What has changed since a list was stamped: its cards, and their prices.

import type { Catalogue } from "../cards/catalogue.ts";
import { cheapestPaperPrice } from "../cards/price.ts";
import { type DeckChange, diffDecks } from "../decks/analysis/diff.ts";
import { boards, type Deck, type DeckEntry } from "../decks/deck.ts";
import { asPlayed } from "../decks/legality/check.ts";
import { identity } from "./hash.ts";
import { sumCents } from "./items.ts";
import { pricesOf } from "./judge.ts";
import { playFormatOf } from "./rules.ts";
import type { Board, Item, Verdict } from "./verdict.ts";

type Stamped = Pick<Verdict, "items">;
type Copies = Pick<DeckEntry, "zone" | "name" | "count">;

/** Lists the changes to a deck since its stamp. A companion counts as sideboard, and the maybeboard is ignored. */
export function changesSince(
  { items, rules }: Stamped & Pick<Verdict, "rules">,
  deck: Deck,
  catalogue: Catalogue,
): DeckChange[] {
  // The catalogue may lack cards that it had when the stamp was made, so names are matched as the deck hash matches
  // them.
  const spellings = new Map<string, string>();
  const comparable = ({ zone, name, count }: Copies): Copies => {
    const key = identity({ name, card: catalogue.find(name) }, catalogue);
    if (!spellings.has(key)) spellings.set(key, name);
    return { zone: zone === "companion" ? "sideboard" : zone, name: spellings.get(key) ?? name, count };
  };
  const { main, sideboard } = boards(asPlayed(deck, playFormatOf(rules)).deck);
  return diffDecks({ entries: items.map(comparable) }, { entries: [...main, ...sideboard].map(comparable) });
}

export interface PricesNow extends Pick<Verdict, "mainCents" | "sideboardCents" | "prices"> {
  /** The current price of each of the stamp's items, in order, or null where there is none. */
  unitCents: (number | null)[];
}

export function pricesNow({ items }: Stamped, catalogue: Catalogue): PricesNow {
  const repriced = items.map((item): Item => {
    const isFree = item.unitCents === 0 && !item.printing;
    const card = catalogue.find(item.name, item.printing ?? {});
    const unitCents = isFree ? 0 : ((card && cheapestPaperPrice(card, catalogue))?.cents ?? null);
    return { ...item, unitCents, totalCents: unitCents === null ? null : unitCents * item.count };
  });
  const total = (board: Board): number => sumCents(repriced.filter((item) => item.board === board));
  return {
    mainCents: total("main"),
    sideboardCents: total("sideboard"),
    unitCents: repriced.map(({ unitCents }) => unitCents),
    prices: pricesOf(catalogue),
  };
}
