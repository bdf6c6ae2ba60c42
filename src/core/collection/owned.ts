import type { Catalogue } from "../cards/catalogue.ts";
import type { OwnedCards } from "../search/owned.ts";
import { type Collection, isOwned } from "./collection.ts";
import { locatorOf } from "./locate.ts";

/** Makes the `owned` option of `search`, which `is:owned` needs. It holds only for this catalogue. */
export function ownedCards({ rows }: Collection, catalogue: Catalogue): OwnedCards {
  const { locate } = locatorOf(catalogue);
  const owned = new Uint8Array(catalogue.cardCount);
  for (const row of rows) {
    const found = isOwned(row) && locate(row);
    if (found) owned[found.card] = 1;
  }
  return owned;
}
