/** One of Magic's five colours, by its letter. "U" is blue. */
export type Color = "W" | "U" | "B" | "R" | "G";
/** A card's status in one format. */
export type Legality = "legal" | "not_legal" | "banned" | "restricted";
export type Finish = "nonfoil" | "foil" | "etched";

export const COLORS: readonly Color[] = ["W", "U", "B", "R", "G"];

/** One side or half of a card. An ordinary card has a single face. */
export interface Face {
  name: string;
  manaCost: string;
  typeLine: string;
  text: string;
  colors: readonly Color[];
  colorIndicator: readonly Color[];
  power: string | null;
  toughness: string | null;
  loyalty: string | null;
  defense: string | null;
}

/** A card's name, rules and legality, which are the same for all its printings. */
export interface Card {
  oracleId: string;
  /** The full name, with faces joined by " // ". */
  name: string;
  layout: string;
  manaCost: string;
  manaValue: number;
  typeLine: string;
  /** The colours of the card outside the game: those of the front, for a double-faced card. */
  colors: readonly Color[];
  colorIdentity: readonly Color[];
  keywords: readonly string[];
  producedMana: readonly string[];
  /** The keys are Scryfall's format names. */
  legalities: Readonly<Record<string, Legality>>;
  reserved: boolean;
  gameChanger: boolean;
  edhrecRank: number | null;
  pennyRank: number | null;
  /** The tokens that the card makes and its meld partners. `component` is Scryfall's name for the relation. */
  related: readonly { component: string; name: string }[];
  faces: readonly [Face, ...Face[]];
}

/** One card in one set. Prices are whole cents (hundredths of a ticket for `tix`), or null when unknown. */
export interface Printing {
  /** Scryfall's id. */
  id: string;
  set: string;
  setName: string;
  setType: string;
  number: string;
  rarity: string;
  /** yyyy-mm-dd. */
  releasedAt: string;
  lang: string;
  /** Other names that this printing goes by, such as a crossover title. */
  aliases: readonly string[];
  artist: string;
  illustrationId: string | null;
  /** One text for each face, or an empty list if no face has any. */
  flavorTexts: readonly string[];
  watermark: string | null;
  border: string;
  frame: string;
  frameEffects: readonly string[];
  securityStamp: string | null;
  promoTypes: readonly string[];
  games: readonly string[];
  finishes: readonly string[];
  digital: boolean;
  oversized: boolean;
  promo: boolean;
  reprint: boolean;
  variation: boolean;
  booster: boolean;
  fullArt: boolean;
  textless: boolean;
  storySpotlight: boolean;
  highresImage: boolean;
  /** Whether the printing shows the same card on both sides. */
  reversible: boolean;
  /** Left out of Scryfall's searches unless asked for: tokens, memorabilia, playtest cards and the like. */
  extra: boolean;
  /** How many sides Scryfall has a picture of. */
  imageSides: number;
  /** The query string that Scryfall changes when it replaces a picture. */
  imageVersion: string;
  multiverseIds: readonly number[];
  mtgoId: number | null;
  arenaId: number | null;
  /** The shops' own ids. A catalogue that an earlier release wrote lacks them. */
  tcgplayerId?: number | null;
  cardmarketId?: number | null;
  usd: number | null;
  usdFoil: number | null;
  usdEtched: number | null;
  eur: number | null;
  eurFoil: number | null;
  tix: number | null;
}

/** Where a catalogue came from. Times are ISO 8601. */
export interface CatalogueOrigin {
  /** "starter" is the small catalogue that ships with Deckwright. Its prices are samples. */
  kind: "starter" | "sync" | "import";
  /** When it was synced or imported; null for the starter. */
  installedAt: string | null;
  /** When Scryfall exported the data, where that is known. */
  exportedAt: string | null;
}

const NOT_DECK_LAYOUTS = new Set([
  "token",
  "double_faced_token",
  "emblem",
  "art_series",
  "planar",
  "scheme",
  "vanguard",
  "front_card",
]);

/** False for tokens, emblems, art cards, planes and other things that are printed but never shuffled in. */
export function isDeckCard(card: Pick<Card, "layout" | "typeLine">): boolean {
  return !NOT_DECK_LAYOUTS.has(card.layout) && !/^(Card|Stickers|Dungeon)\b|\bToken\b/.test(card.typeLine);
}

/** Whether a card can be in a deck, and whether any format includes it. */
export interface Playability {
  playable: boolean;
  /** Whether some format has the card in its pool, even if only to ban it. */
  inSomeFormat: boolean;
}

export function playabilityOf(card: Omit<Card, "faces">): Playability {
  return {
    playable: isDeckCard(card),
    inSomeFormat: Object.values(card.legalities).some((status) => status !== "not_legal"),
  };
}
