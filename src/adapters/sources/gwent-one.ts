// Gwent's cards, from gwent.one. One response holds every card of one version of the game.
import { z } from "zod";
import { anyNumber, anyText, parseValidItems } from "../../core/games/fields.ts";
import type { GwentCard } from "../../core/games/gwent.ts";
import type { Resource } from "./polite-fetch.ts";

const word = anyText.transform((text) => text.toLowerCase());
const attributes = {
  power: anyNumber,
  armor: anyNumber,
  provision: anyNumber,
  faction: word,
  color: word,
  type: word,
  rarity: word,
};

const apiCard = z
  .object({
    name: z.string(),
    id: z.object({ art: anyNumber }),
    category: anyText,
    ability: anyText,
    attributes: z.object(attributes),
  })
  .transform(({ id, attributes, ...card }): GwentCard => ({ ...card, ...attributes, artId: id.art }));

/** A card in DeckLock's cache, which DeckLock scraped from a gwent.one page. */
export const deckLockGwentCard = z
  .object({ name: z.string(), art_id: anyText, category: anyText, body_ability: anyText, ...attributes })
  .transform(
    ({ art_id, body_ability, ...card }): GwentCard => ({
      ...card,
      artId: Number.parseInt(art_id, 10) || 0,
      ability: body_ability,
    }),
  );

export function gwentCards(baseUrl: string, version: string): Resource<GwentCard[]> {
  return {
    name: `gwent/${version}.json`,
    url: `${baseUrl}/?key=data&version=${version}`,
    pace: { requests: 1, perMs: 500 },
    maxBytes: 16 * 2 ** 20,
    timeoutMs: 60_000,
    read(reply) {
      const cards = parseValidItems(apiCard, z.object({ response: z.unknown() }).safeParse(reply).data?.response);
      return cards.length > 0 ? cards : undefined;
    },
  };
}

export function gwentArtUrl({ artId }: GwentCard): string | undefined {
  return artId > 0 ? `https://gwent.one/image/gwent/assets/card/art/medium/${artId}.jpg` : undefined;
}
