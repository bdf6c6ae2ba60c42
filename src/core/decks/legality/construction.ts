// The rules of deck building that every format has, the budget ones included. Each gives a message if it is broken.
import { type Card, isDeckCard } from "../../cards/card.ts";
import { copyLimit } from "../../cards/copy-limit.ts";
import { isMeldResult, isSupplementary } from "../../cards/deck-building.ts";
import { counted } from "../../text/words.ts";

export function notADeckCard(card: Card): string | undefined {
  if (isMeldResult(card)) return `${card.name} is what two cards meld into, not a card. List those two instead.`;
  return isDeckCard(card) && !isSupplementary(card)
    ? undefined
    : `${card.name} (${card.typeLine}) cannot be in a deck. Take it out.`;
}

export function tooManyCopies(card: Card, count: number, usualLimit: number): string | undefined {
  const limit = copyLimit(card, usualLimit);
  return count > limit
    ? `${count} copies of ${card.name} over main deck and sideboard; the limit is ${limit}. Cut ${count - limit}.`
    : undefined;
}

export function wrongDeckSize(count: number, least: number, most: number | null = null): string | undefined {
  if (count >= least && count <= (most ?? count)) return undefined;
  const advice = count < least ? `Add ${least - count}` : `Cut ${count - (most ?? count)}`;
  return `The main deck has ${counted(count, "card")}; it needs ${least === most ? "exactly" : "at least"} ${least}. ${advice}.`;
}

export function sideboardTooLarge(count: number, most: number): string | undefined {
  return count > most
    ? `The sideboard has ${counted(count, "card")}; it may have at most ${most}. Cut ${count - most}.`
    : undefined;
}
