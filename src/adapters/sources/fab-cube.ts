// Flesh and Blood's cards, from the one file that The FaB Cube publishes.
import { z } from "zod";
import { type FabCard, PITCHES } from "../../core/games/fab.ts";
import { anyText, parseValidItems, webAddress } from "../../core/games/fields.ts";
import type { Resource } from "./polite-fetch.ts";

const pitch = anyText.transform((value) => PITCHES[Number(value) - 1]);
const statFields = { cost: anyText, defense: anyText, health: anyText, intelligence: anyText };

const apiCard = z
  .object({
    name: z.string(),
    pitch,
    power: anyText,
    ...statFields,
    type_text: anyText,
    functional_text: anyText,
    printings: z.array(z.object({ image_url: webAddress })).catch([]),
  })
  .transform(
    ({ intelligence, type_text, functional_text, printings, ...card }): FabCard => ({
      ...card,
      intellect: intelligence,
      typeLine: type_text,
      text: functional_text,
      image: printings.findLast(({ image_url }) => image_url)?.image_url,
    }),
  );

const deckLockStats = z.object({ resource: pitch, attack: anyText, life: anyText, intellect: anyText, ...statFields });

/** A card in DeckLock's cache. Older caches hold FaBDB's responses, which name some fields differently. */
export const deckLockFabCard = z
  .object({
    name: z.string(),
    image: webAddress,
    type_text: anyText,
    keywords: z.array(anyText).catch([]),
    functional_text: anyText,
    text: anyText,
    stats: deckLockStats.catch(() => deckLockStats.parse({})),
  })
  .transform(
    ({ name, image, stats, ...card }): FabCard => ({
      name,
      image,
      pitch: stats.resource,
      cost: stats.cost,
      power: stats.attack,
      defense: stats.defense,
      health: stats.health || stats.life,
      intellect: stats.intelligence || stats.intellect,
      typeLine: card.type_text || card.keywords.join(" "),
      text: card.functional_text || card.text,
    }),
  );

export function fabCards(baseUrl: string): Resource<FabCard[]> {
  return {
    name: "fab/cards.json",
    url: `${baseUrl}/json/english/card.json`,
    pace: { requests: 1, perMs: 500 },
    maxBytes: 128 * 2 ** 20,
    timeoutMs: 180_000,
    read(reply) {
      const cards = parseValidItems(apiCard, reply);
      return cards.length > 0 ? cards : undefined;
    },
  };
}
