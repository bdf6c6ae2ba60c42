import { z } from "zod";
import { COLORS, type Printing } from "../../cards/card.ts";
import { imageUrl } from "../../cards/printings.ts";
import type { Hit } from "../../search/index.ts";

/** How many cards are kept ready as JSON. It is many pages of results, and about 15 MB. */
const MOST_READY = 4096;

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

export type CardView = z.infer<typeof cardSchema>;

const views = new WeakMap<Hit, CardView>();
const ready = new Map<CardView, Buffer>();

export function cardView(hit: Hit): CardView {
  const known = views.get(hit);
  if (known) return known;
  const { related, reserved, gameChanger, pennyRank, producedMana, faces, printing, ...card } = hit;
  const { id, set, setName, number, rarity, releasedAt, artist, finishes, usd, usdFoil, usdEtched, eur, eurFoil, tix } =
    printing;
  const view = {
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
  views.set(hit, view);
  return view;
}

/** A page of cards as pieces of JSON. Turning cards into bytes would take far longer than finding them. */
export function cardPageParts({ data, meta }: { data: CardView[]; meta: object }): Buffer[] {
  if (ready.size > MOST_READY) ready.clear();
  const cards = data.map((view, at) => {
    if (!ready.has(view)) ready.set(view, Buffer.from(`,${JSON.stringify(view)}`));
    const json = ready.get(view) as Buffer;
    return at === 0 ? json.subarray(1) : json;
  });
  return [Buffer.from('{"data":['), ...cards, Buffer.from(`],"meta":${JSON.stringify(meta)}}`)];
}

function imagesOf(printing: Printing, side: number): CardView["image_uris"] {
  const [small, normal, large, art_crop] = (["small", "normal", "large", "art_crop"] as const).map((size) =>
    imageUrl(printing, size, side),
  );
  return small && normal && large && art_crop ? { small, normal, large, art_crop } : null;
}
