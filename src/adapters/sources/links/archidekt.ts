import { z } from "zod";
import type { Zone } from "../../../core/decks/deck.ts";
import { finishNamed, type LinkSite, listOf, tryParseJson } from "./link-site.ts";

const reply = z.object({
  name: z.string(),
  categories: z.array(z.object({ name: z.string(), includedInDeck: z.boolean() })),
  cards: z.array(
    z.object({
      quantity: z.int(),
      categories: z.array(z.string()).nullish(),
      companion: z.boolean().nullish(),
      modifier: z.string().nullish(),
      card: z.object({
        collectorNumber: z.string().nullish(),
        edition: z.object({ editioncode: z.string() }).nullish(),
        oracleCard: z.object({ name: z.string() }),
      }),
    }),
  ),
});

type Reply = z.infer<typeof reply>;

export const archidekt: LinkSite = {
  id: "archidekt",
  name: "Archidekt",
  kind: "deck",
  host: "archidekt.com",
  pattern: /^\/(?:api\/)?decks\/(\d{1,12})(?:[/?]|$)/,
  page: (id) => `/decks/${id}`,
  download: (id) => `/api/decks/${id}/`,
  perMinute: 30,
  read(text) {
    const deck = reply.safeParse(tryParseJson(text)).data;
    const entries = deck?.cards.map((entry) => ({
      zone: zoneOf(entry, deck),
      count: entry.quantity,
      name: entry.card.oracleCard.name,
      set: entry.card.edition?.editioncode,
      number: entry.card.collectorNumber ?? undefined,
      finish: finishNamed(entry.modifier),
    }));
    return listOf(deck?.name ?? "", entries ?? []);
  },
};

// Archidekt models boards as categories. A card's first category decides its board, and the others are only labels.
function zoneOf({ categories, companion }: Reply["cards"][number], deck: Reply): Zone {
  const name = categories?.[0];
  const category = deck.categories.find((each) => each.name === name);
  if (companion || name === "Companion") return "companion";
  if (name === "Sideboard") return "sideboard";
  if (!(category?.includedInDeck ?? name !== "Maybeboard")) return "maybeboard";
  return categories?.includes("Commander") ? "commander" : "main";
}
