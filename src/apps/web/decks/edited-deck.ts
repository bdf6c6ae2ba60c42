// A deck as the builder holds it, and the changes that it can make to one.
import type { Deck, DeckCard, Paths } from "../../../adapters/client/api/paths.ts";
import { addUp, type Deck as ReadDeck } from "../../../core/decks/deck.ts";
import { text } from "../../../core/decks/formats/text.ts";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import { entryKey } from "../../../core/decks/merge.ts";

export type Merge = Paths["/decks/{id}/merge"]["post"]["requestBody"]["content"]["application/json"];
export type EditedDeck = Merge["after"];
export type Change = (draft: EditedDeck) => EditedDeck;

export function editedDeckOf({ name, format, description, coverCardId, cards }: Deck): EditedDeck {
  return { name, format: format as EditedDeck["format"], description, coverCardId, cards };
}

/** For the rules that need no catalogue. */
export function asDeck(cards: readonly DeckCard[]): ReadDeck {
  return { entries: cards.map((card) => ({ ...card, line: 0, written: card.name })) };
}

export function listOf(cards: readonly DeckCard[]): string {
  return text.write(asDeck(cards));
}

/** Adds each entry's count, which may be negative, to the deck's. */
export function adding(...entries: DeckCard[]): Change {
  return (draft) => ({
    ...draft,
    cards: addUp([...draft.cards, ...entries], entryKey)
      .filter(({ count }) => count > 0)
      .map((card) => ({ ...card, count: Math.min(card.count, DECK_LIMITS.copies) })),
  });
}

/** A card that is added by name joins the printing that its zone already has. */
export function addingByName(card: DeckCard): Change {
  return (draft) => {
    const held = draft.cards.find(({ zone, name }) => zone === card.zone && name === card.name);
    return adding({ ...held, ...card })(draft);
  };
}

/** Gives some copies of an entry, or all, another zone, printing, finish or tags. */
export function altering(entry: DeckCard, changes: Partial<DeckCard>, count = entry.count): Change {
  return adding({ ...entry, count: -count }, { ...entry, ...changes, count });
}

/** Puts one card in the place of every copy of another in a zone. */
export function swapping(swaps: readonly { zone: DeckCard["zone"]; name: string; to: string }[]): Change {
  return (draft) => {
    const cards = draft.cards.map((card) => {
      const swap = swaps.find(({ zone, name }) => zone === card.zone && name === card.name);
      return swap ? { zone: card.zone, count: card.count, name: swap.to, tags: card.tags } : card;
    });
    return adding()({ ...draft, cards });
  };
}
