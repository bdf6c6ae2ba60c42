// Converts Scryfall's card object, whose fields depend on the card's layout, into a `Card` and a `Printing`.
import { type Card, COLORS, type Color, type Face, type Legality, type Playability, type Printing } from "./card.ts";
import { parseCents } from "./money.ts";
import type { ScryfallCard, ScryfallFace } from "./scryfall-schema.ts";

const NONE: readonly never[] = [];
const HIDDEN_JOKE_SETS = new Set(["cmb1", "cmb2", "hho", "unk", "ulst"]);

export function oracleIdOf(record: ScryfallCard): string | undefined {
  return record.oracle_id ?? record.card_faces?.[0]?.oracle_id ?? undefined;
}

export function cardFrom(record: ScryfallCard, oracleId: string): { card: Omit<Card, "faces">; faces: Card["faces"] } {
  const reversible = record.layout === "reversible_card";
  const sides = record.card_faces ?? [];
  const distinct = reversible
    ? sides.filter((side, at) => sides.findIndex(({ name }) => name === side.name) === at)
    : sides;
  const [front = record, ...others] = distinct;
  const faces: Card["faces"] = [faceFrom(front, record), ...others.map((side) => faceFrom(side, record))];
  const card = {
    oracleId,
    name: reversible ? faces.map((face) => face.name).join(" // ") : record.name,
    layout: (reversible ? front.layout : record.layout) ?? "normal",
    manaCost: record.mana_cost ?? faces[0].manaCost,
    manaValue: record.cmc ?? front.cmc ?? 0,
    typeLine: record.type_line ?? faces.map((face) => face.typeLine).join(" // "),
    colors: colorsFrom(record.colors ?? front.colors),
    colorIdentity: colorsFrom(record.color_identity),
    keywords: record.keywords ?? NONE,
    producedMana: record.produced_mana ?? NONE,
    legalities: legalitiesFrom(record),
    reserved: record.reserved ?? false,
    gameChanger: record.game_changer ?? false,
    edhrecRank: record.edhrec_rank ?? null,
    pennyRank: record.penny_rank ?? null,
    related: relatedFrom(record),
  };
  return { card, faces };
}

/**
 * Scores how completely a printing's record describes its card, so that the best record can be used. A reversible
 * printing hides the real layout, only some printings are legal in Old School, and some lack ranks or tokens.
 */
export function completeness(record: ScryfallCard): number {
  return (
    (record.layout === "reversible_card" ? 0 : 32) +
    ((record.legalities?.oldschool ?? "not_legal") !== "not_legal" ? 16 : 0) +
    (record.game_changer ? 8 : 0) +
    (record.edhrec_rank ? 4 : 0) +
    (record.all_parts ? 2 : 0) +
    (record.penny_rank ? 1 : 0)
  );
}

export function printingFrom(record: ScryfallCard, card: Playability): Printing {
  const sides: ScryfallFace[] = record.card_faces?.length ? record.card_faces : [record];
  const front = sides[0] ?? record;
  const pictured = (record.image_uris ? [record] : sides).filter((side) => side.image_uris);
  const flavorTexts = sides.map((side, at) => side.flavor_text ?? (at === 0 ? record.flavor_text : null) ?? "");
  return {
    id: record.id,
    set: record.set.toLowerCase(),
    setName: record.set_name ?? record.set.toUpperCase(),
    setType: record.set_type ?? "",
    number: record.collector_number,
    rarity: record.rarity ?? "common",
    releasedAt: record.released_at ?? "",
    lang: record.lang ?? "en",
    aliases: aliasesOf(record, sides),
    artist: record.artist ?? front.artist ?? "",
    illustrationId: record.illustration_id ?? front.illustration_id ?? null,
    flavorTexts: flavorTexts.some(Boolean) ? flavorTexts : NONE,
    watermark: record.watermark ?? sides.find((side) => side.watermark)?.watermark ?? null,
    border: record.border_color ?? "black",
    frame: record.frame ?? "",
    frameEffects: record.frame_effects ?? NONE,
    securityStamp: record.security_stamp ?? null,
    promoTypes: record.promo_types ?? NONE,
    games: record.games ?? NONE,
    finishes: record.finishes ?? NONE,
    digital: record.digital ?? false,
    oversized: record.oversized ?? false,
    promo: record.promo ?? false,
    reprint: record.reprint ?? false,
    variation: record.variation ?? false,
    booster: record.booster ?? false,
    fullArt: record.full_art ?? false,
    textless: record.textless ?? false,
    storySpotlight: record.story_spotlight ?? false,
    highresImage: record.highres_image ?? false,
    reversible: record.layout === "reversible_card",
    extra: isExtra(record, card),
    imageSides: record.image_status === "missing" ? 0 : pictured.length,
    imageVersion: /\?(\d+)$/.exec(pictured[0]?.image_uris?.normal ?? "")?.[1] ?? "",
    multiverseIds: record.multiverse_ids ?? NONE,
    mtgoId: record.mtgo_id ?? null,
    arenaId: record.arena_id ?? null,
    tcgplayerId: record.tcgplayer_id ?? null,
    cardmarketId: record.cardmarket_id ?? null,
    usd: priceFrom(record.prices?.usd),
    usdFoil: priceFrom(record.prices?.usd_foil),
    usdEtched: priceFrom(record.prices?.usd_etched),
    eur: priceFrom(record.prices?.eur),
    eurFoil: priceFrom(record.prices?.eur_foil),
    tix: priceFrom(record.prices?.tix),
  };
}

function faceFrom(side: ScryfallFace, record: ScryfallCard): Face {
  return {
    name: side.name,
    manaCost: side.mana_cost ?? "",
    typeLine: side.type_line ?? record.type_line ?? "",
    text: side.oracle_text ?? "",
    colors: colorsFrom(side.colors ?? record.colors),
    colorIndicator: colorsFrom(side.color_indicator),
    power: side.power ?? null,
    toughness: side.toughness ?? null,
    loyalty: side.loyalty ?? null,
    defense: side.defense ?? null,
  };
}

function relatedFrom({ all_parts: parts }: ScryfallCard): Card["related"] {
  return (parts ?? [])
    .filter(({ component }) => component !== "combo_piece")
    .map(({ component, name }) => ({ component, name }));
}

function colorsFrom(letters: readonly string[] | null | undefined): Color[] {
  return COLORS.filter((color) => letters?.includes(color));
}

function legalitiesFrom(record: ScryfallCard): Record<string, Legality> {
  const legalities = record.legalities ?? {};
  if (Object.values(legalities).every(isLegality)) return legalities as Record<string, Legality>;
  return Object.fromEntries(
    Object.entries(legalities).map(([format, status]) => [format, isLegality(status) ? status : "not_legal"]),
  );
}

function isLegality(status: unknown): status is Legality {
  return status === "not_legal" || status === "legal" || status === "banned" || status === "restricted";
}

// Scryfall writes "0.00" for a price that it lacks, and a missing price must never count as free.
function priceFrom(amount: string | null | undefined): number | null {
  return amount ? parseCents(amount) || null : null;
}

function aliasesOf(record: ScryfallCard, sides: ScryfallFace[]): readonly string[] {
  const aliasOf = (side: ScryfallFace): string | undefined => side.flavor_name ?? side.printed_name ?? undefined;
  if (sides.length === 1 && !aliasOf(record)) return NONE;
  const aliases = [aliasOf(record), ...sides.map(aliasOf)];
  if (sides.every(aliasOf)) aliases.push(sides.map(aliasOf).join(" // "));
  if (record.layout === "reversible_card") aliases.push(record.name);
  return [...new Set(aliases.filter((alias) => alias !== undefined))];
}

function isExtra(record: ScryfallCard, card: Playability): boolean {
  if (!card.playable || record.set_type === "memorabilia" || record.content_warning) return true;
  const isNovelty =
    record.digital ||
    record.promo_types?.includes("playtest") ||
    HIDDEN_JOKE_SETS.has(record.set) ||
    (record.border_color === "silver" && record.promo);
  return Boolean(isNovelty) && !card.inSomeFormat;
}
