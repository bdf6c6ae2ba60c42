import { hashDeck, legacyHash } from "../../core/budget/hash.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { readDeck } from "../../core/decks/read.ts";
import { refuseErrors } from "../refusal.ts";

/**
 * Hashes a deck list. A list with errors is refused, because a hash of part of it would look like a hash of the whole.
 */
export function hashList(list: string | Uint8Array, catalogue: Catalogue): { hash: string; legacyHash: string } {
  const { value: deck, diagnostics } = readDeck(list, catalogue, { printings: false });
  refuseErrors(diagnostics);
  return { hash: hashDeck(deck, catalogue), legacyHash: legacyHash(deck) };
}
