// A seat's cards as a deck list.
import { LAND_TYPES } from "../decks/analysis/mana.ts";
import { addUp, type ListedDeck, type ListedEntry } from "../decks/deck.ts";
import type { Build } from "./bots/build.ts";
import type { Lands } from "./bots/lands.ts";
import type { Copy } from "./draft.ts";

export const BASIC_LANDS: Record<keyof Lands, string> = { ...LAND_TYPES, C: "Wastes" };

/** Turns a pool into a deck list. Without `build`, the whole pool is the main deck. */
export function listDeck(pool: readonly Copy[], build?: Build): ListedDeck {
  const main = build && new Set(build.main);
  const cards = pool.map(
    ({ id, card, dealt }): ListedEntry => ({
      zone: !main || main.has(id) ? "main" : "sideboard",
      count: 1,
      name: card.name,
      line: 0,
      ...(card.source === "catalogue" && { printingId: card.id }),
      ...(dealt.foil && { finish: "foil" }),
    }),
  );
  const lands = Object.entries(build?.lands ?? {}).flatMap(([color, count]): ListedEntry[] =>
    count > 0 ? [{ zone: "main", count, name: BASIC_LANDS[color as keyof Lands], line: 0 }] : [],
  );
  const keyOf = ({ zone, name, printingId, finish }: ListedEntry): string => [zone, name, printingId, finish].join();
  return { entries: addUp([...cards, ...lands], keyOf) };
}
