// The deck as it is being edited in the builder, and the functions that create changes to it.
import type { Deck, DeckCard, Paths } from "../../../adapters/client/api/paths.ts";
import { addUp, type Deck as ReadDeck } from "../../../core/decks/deck.ts";
import { text } from "../../../core/decks/formats/text.ts";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import { entryKey } from "../../../core/decks/merge.ts";

export type Merge = Paths["/decks/{id}/merge"]["post"]["requestBody"]["content"]["application/json"];
export type EditedDeck = Merge["after"];
export type Change = (edited: EditedDeck) => EditedDeck;

export function editedDeckOf({ name, format, description, coverCardId, cards }: Deck): EditedDeck {
  return { name, format: format as EditedDeck["format"], description, coverCardId, cards };
}

/** Converts entries to the library's deck type, for functions that need no catalogue. */
export function asDeck(cards: readonly DeckCard[]): ReadDeck {
  return { entries: cards.map((card) => ({ ...card, line: 0, written: card.name })) };
}

export function listOf(cards: readonly DeckCard[]): string {
  return text.write(asDeck(cards));
}

/** Adds each entry's count, which may be negative, to the deck's. */
export function addCards(...entries: DeckCard[]): Change {
  return (edited) => ({
    ...edited,
    cards: addUp([...edited.cards, ...entries], entryKey)
      .filter(({ count }) => count > 0)
      .map((card) => ({ ...card, count: Math.min(card.count, DECK_LIMITS.copies) })),
  });
}

/** Adds a card by name. If its zone already has that card, the new copies get the same printing. */
export function addCardByName(card: DeckCard): Change {
  return (edited) => {
    const held = edited.cards.find(({ zone, name }) => zone === card.zone && name === card.name);
    return addCards({ ...held, ...card })(edited);
  };
}

/** Changes the zone, printing, finish or tags of `count` copies of an entry (by default, all of them). */
export function changeEntry(entry: DeckCard, changes: Partial<DeckCard>, count = entry.count): Change {
  return addCards({ ...entry, count: -count }, { ...entry, ...changes, count });
}

/** Changes many entries in one step. `changesTo` returns nothing for an entry that stays as it is. */
export function changeEntries(changesTo: (entry: DeckCard) => Partial<DeckCard> | undefined): Change {
  return (edited) => addCards()({ ...edited, cards: edited.cards.map((card) => ({ ...card, ...changesTo(card) })) });
}

/** Replaces every copy of a card in a zone with another card. */
export function swapCards(swaps: readonly { zone: DeckCard["zone"]; name: string; to: string }[]): Change {
  return (edited) => {
    const cards = edited.cards.map((card) => {
      const swap = swaps.find(({ zone, name }) => zone === card.zone && name === card.name);
      return swap ? { zone: card.zone, count: card.count, name: swap.to, tags: card.tags } : card;
    });
    return addCards()({ ...edited, cards });
  };
}
