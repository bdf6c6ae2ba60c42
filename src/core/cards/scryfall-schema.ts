// The part of Scryfall's card object that we keep. Only what identifies a printing is required, and words such as
// layouts and rarities are open, because Scryfall adds new ones without notice.
import { z } from "zod";

const text = z.string().nullish();
const words = z.array(z.string()).nullish();
const flag = z.boolean().nullish();
const number = z.number().nullish();
const price = z
  .string()
  .regex(/^\d{1,12}(\.\d{1,2}0*)?$/, "not an amount of money")
  .nullish();

const face = z.object({
  name: z.string().min(1),
  oracle_id: text,
  layout: text,
  mana_cost: text,
  cmc: number,
  type_line: text,
  oracle_text: text,
  colors: words,
  color_indicator: words,
  power: text,
  toughness: text,
  loyalty: text,
  defense: text,
  flavor_name: text,
  printed_name: text,
  flavor_text: text,
  artist: text,
  illustration_id: text,
  watermark: text,
  image_uris: z.object({ normal: text }).nullish(),
});

const scryfallCard = z.compile(
  face.extend({
    id: z.string().min(1),
    set: z.string().min(1),
    collector_number: z.string(),
    card_faces: z.array(face).nullish(),
    color_identity: words,
    keywords: words,
    produced_mana: words,
    // Checked value by value when it is read: a record schema here would double the time of an import.
    legalities: z.custom<Record<string, unknown>>((value) => typeof value === "object", "not an object").nullish(),
    all_parts: z.array(z.object({ component: z.string(), name: z.string() })).nullish(),
    reserved: flag,
    game_changer: flag,
    content_warning: flag,
    edhrec_rank: number,
    penny_rank: number,
    set_name: text,
    set_type: text,
    rarity: text,
    released_at: text,
    lang: text,
    border_color: text,
    frame: text,
    frame_effects: words,
    security_stamp: text,
    promo_types: words,
    games: words,
    finishes: words,
    digital: flag,
    oversized: flag,
    promo: flag,
    reprint: flag,
    variation: flag,
    booster: flag,
    full_art: flag,
    textless: flag,
    story_spotlight: flag,
    highres_image: flag,
    image_status: text,
    multiverse_ids: z.array(z.number()).nullish(),
    mtgo_id: number,
    arena_id: number,
    tcgplayer_id: number,
    cardmarket_id: number,
    prices: z
      .object({ usd: price, usd_foil: price, usd_etched: price, eur: price, eur_foil: price, tix: price })
      .nullish(),
  }),
);

export type ScryfallCard = z.infer<typeof scryfallCard>;
export type ScryfallFace = z.infer<typeof face>;

const BLANK: Record<string, unknown> = Object.fromEntries(
  Object.keys(scryfallCard.shape).map((key) => [key, undefined]),
);
const KEPT = new Set(Object.keys(BLANK));

/** Validates a Scryfall card object. Returns the record, or a message about its first invalid field. */
export function checkRecord(object: unknown): ScryfallCard | string {
  if (typeof object !== "object" || object === null) return "not an object";
  // Records come in thousands of object shapes, which slows property access. Copies that share a shape are read four
  // times as fast.
  const record = { ...BLANK };
  for (const key in object) if (KEPT.has(key)) record[key] = (object as Record<string, unknown>)[key];
  if (z.validate(scryfallCard, record)) return record;
  const issue = scryfallCard.safeParse(record).error?.issues[0];
  return `${issue?.path.join(".")}: ${issue?.message}`;
}
