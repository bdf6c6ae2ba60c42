import { LRUCache } from "lru-cache";
import { z } from "zod";
import { COLORS, type Printing } from "../../../core/cards/card.ts";
import { imageUrl } from "../../../core/cards/printings.ts";
import type { Hit } from "../../../core/search/index.ts";

const colors = z.array(z.enum(COLORS)).readonly();
const words = z.array(z.string()).readonly();
const cents = z.int().nullable();
const images = z
  .object({ small: z.string(), normal: z.string(), large: z.string(), art_crop: z.string() })
  .nullable()
  .describe("Links to Scryfall's own pictures.");

export const cardSchema = z
  .object({
    id: z.string().describe("Scryfall's id of this printing."),
    oracleId: z.string().describe("Scryfall's id of the card."),
    name: z.string(),
    layout: z.string(),
    manaCost: z.string(),
    manaValue: z.number(),
    typeLine: z.string(),
    colors,
    colorIdentity: colors,
    keywords: words,
    legalities: z.record(z.string(), z.enum(["legal", "not_legal", "banned", "restricted"])),
    edhrecRank: z.number().nullable(),
    faces: z.array(
      z.object({
        name: z.string(),
        manaCost: z.string(),
        typeLine: z.string(),
        text: z.string(),
        flavorText: z.string(),
        colors,
        power: z.string().nullable(),
        toughness: z.string().nullable(),
        loyalty: z.string().nullable(),
        defense: z.string().nullable(),
      }),
    ),
    set: z.string(),
    setName: z.string(),
    number: z.string(),
    rarity: z.string(),
    releasedAt: z.string(),
    artist: z.string(),
    finishes: words,
    prices: z
      .object({ usd: cents, usdFoil: cents, usdEtched: cents, eur: cents, eurFoil: cents, tix: cents })
      .describe("Whole cents, or null when unknown. Those of the set `starter` are samples."),
    image_uris: images,
    back_image_uris: images,
  })
  .meta({ id: "Card" });

type CardView = z.infer<typeof cardSchema>;

/**
 * The JSON of recently sent cards, each with a leading comma. An entry counts as three times its length, because it
 * also keeps its `Hit` in memory.
 */
const jsonCache = new LRUCache<Hit, Buffer>({ maxSize: 32 * 2 ** 20, sizeCalculation: ({ length }) => 3 * length });

/** Returns a card and its printing in the shape that the API sends. */
export function cardView(hit: Hit): CardView {
  const { related, reserved, gameChanger, pennyRank, producedMana, faces, printing, ...card } = hit;
  const { id, set, setName, number, rarity, releasedAt, artist, finishes, usd, usdFoil, usdEtched, eur, eurFoil, tix } =
    printing;
  return {
    id,
    ...card,
    faces: faces.map(({ colorIndicator, ...face }, at) => ({
      ...face,
      flavorText: printing.flavorTexts[at] ?? "",
    })),
    set,
    setName,
    number,
    rarity,
    releasedAt,
    artist,
    finishes,
    prices: { usd, usdFoil, usdEtched, eur, eurFoil, tix },
    image_uris: imagesOf(printing, 0),
    back_image_uris: imagesOf(printing, 1),
  };
}

/**
 * Returns a page of cards as pieces of JSON. Each card's JSON is cached, because serialising takes far longer than
 * searching.
 */
export function cardPageParts({ data, meta }: { data: Hit[]; meta: object }): Buffer[] {
  const cards = data.map((hit, at) => {
    const json = jsonCache.get(hit) ?? cacheCardJson(hit);
    return at === 0 ? json.subarray(1) : json;
  });
  return [Buffer.from('{"data":['), ...cards, Buffer.from(`],"meta":${JSON.stringify(meta)}}`)];
}

function cacheCardJson(hit: Hit): Buffer {
  const text = `,${JSON.stringify(cardView(hit))}`;
  // `Buffer.from` may return a slice of Node's shared pool, and caching the slice would keep the whole pool in memory.
  const json = Buffer.alloc(Buffer.byteLength(text), text);
  jsonCache.set(hit, json);
  return json;
}

function imagesOf(printing: Printing, side: number): CardView["image_uris"] {
  const [small, normal, large, art_crop] = (["small", "normal", "large", "art_crop"] as const).map((size) =>
    imageUrl(printing, size, side),
  );
  return small && normal && large && art_crop ? { small, normal, large, art_crop } : null;
}
