import { isLand } from "../cards/classify.ts";
import type { Build } from "./bots/build.ts";
import { DECK_SIZE, suggestLands } from "./bots/lands.ts";
import type { Copy } from "./draft.ts";

const LEAST_LANDS = 14;

/** The whole pool, if it is a deck already, lands and all. Two Jumpstart packs are. */
export function readyMadeDeck(pool: readonly Copy[]): Build | undefined {
  if (pool.length !== DECK_SIZE || pool.filter(({ card }) => isLand(card.type)).length < LEAST_LANDS) return undefined;
  return { main: pool.map(({ id }) => id), lands: suggestLands(pool.map(({ card }) => card)) };
}
