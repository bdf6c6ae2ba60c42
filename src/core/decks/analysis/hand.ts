import { randomBelow, rngFrom, type Seed } from "../../cards/random.ts";
import { compareText } from "../../text/order.ts";
import { addUp, countCopies, type Deck, entriesIn } from "../deck.ts";
import { OPENING_HAND } from "./odds.ts";

/**
 * Shuffles the main deck and returns the names of its top cards. The result does not depend on the order of the deck's
 * lines.
 */
export function dealHand(deck: Deck, seed: Seed, cards = OPENING_HAND): string[] {
  const library = addUp(entriesIn(deck, "main"), ({ name }) => name).sort((a, b) => compareText(a.name, b.name));
  const rng = rngFrom(seed);
  const hand: string[] = [];
  for (let left = countCopies(library); left > 0 && hand.length < cards; left--) {
    let position = randomBelow(rng, left);
    for (const entry of library) {
      position -= entry.count;
      if (position >= 0) continue;
      entry.count--;
      hand.push(entry.name);
      break;
    }
  }
  return hand;
}
