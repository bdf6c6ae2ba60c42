// A cube is plain data that needs no catalogue once read, so a draft can store it as JSON and always be replayed.
import type { Color } from "../cards/card.ts";

export const RARITIES = ["common", "uncommon", "rare", "mythic", "special"] as const;

export interface CubeFace {
  name: string;
  manaCost: string;
  /** The part of the type line before the dash, such as "Legendary Creature". */
  type: string;
  subtypes: readonly string[];
  text: string;
  power: string | null;
  toughness: string | null;
  loyalty: string | null;
  layout: string;
  /** Addresses by language, all http or https. They are for a browser to load; Deckwright never fetches them. */
  images: Readonly<Record<string, string>>;
  printedNames: Readonly<Record<string, string>>;
}

/** One printing. Everything else in a cube refers to it by its position in `Cube.cards`. */
export interface CubeCard extends CubeFace {
  /** Scryfall's id, or else the name, set and number joined by "_". */
  id: string;
  source: "catalogue" | "custom" | "unknown";
  set: string;
  number: string;
  rarity: (typeof RARITIES)[number];
  colors: readonly Color[];
  manaValue: number;
  /** From 0 to 5, where the list gives one. */
  rating: number | null;
  edhrecRank: number | null;
  foil: boolean;
  back: CubeFace | null;
  related: readonly (number | CubeFace)[];
  effects: readonly DraftEffect[];
}

export const PLAIN_EFFECTS = [
  "FaceUp",
  "Reveal",
  "NotePassingPlayer",
  "NoteDraftedCards",
  "ChooseColors",
  "AetherSearcher",
  "CanalDredger",
  "ArchdemonOfPaliano",
  "RemoveDraftCard",
  "CogworkLibrarian",
  "AgentOfAcquisitions",
  "LeovoldsOperative",
  "NoteCardName",
  "NoteCreatureName",
  "NoteCreatureTypes",
  "TrackRemovedCardsNames",
  "TrackRemovedCardsSubtypes",
  "CogworkGrinder",
  "BurnAfterPicking",
] as const;

export type DraftEffect =
  | { type: (typeof PLAIN_EFFECTS)[number] }
  /** Also written "LoreSeeker". With no `layouts`, the pack is made as any other. */
  | { type: "AddBooster"; layouts: readonly Weighted[] }
  /** Adds `count` of the cards, which is all of them unless the list says otherwise. */
  | { type: "AddCards"; count: number; cards: readonly Copies[]; duplicateProtection: boolean };

export interface Copies {
  card: number;
  copies: number;
}

/** The name of a sheet or a layout, and its weight in a random choice among several. */
export interface Weighted {
  name: string;
  weight: number;
}

export type Collation =
  | { type: "random" }
  | { type: "printRun"; groupSize: number }
  | { type: "striped"; length: number; weights: readonly number[] }
  /** Copies are only weights, and each slot is drawn by itself, as in a model of a real booster. */
  | { type: "booster"; colorBalance: boolean; allowDuplicates: boolean };

export interface Sheet {
  name: string;
  line: number;
  collation: Collation;
  /** In the order of the list, so a card may come more than once. */
  entries: readonly Copies[];
}

export interface Slot {
  name: string;
  count: number;
  foil: boolean;
  /** One of these is drawn for each pack, and fills the whole slot. */
  sheets: readonly Weighted[];
}

export interface Layout extends Weighted {
  slots: readonly Slot[];
}

export interface CubeSettings {
  name: string | null;
  cardBack: string | null;
  cardTitleHeightFactor: number;
  showSlots: boolean;
  showSheets: boolean;
  cubeCobraID: string | null;
  boostersPerPlayer: number;
  withReplacement: boolean;
  refillWhenEmpty: boolean;
  duplicateProtection: boolean;
  colorBalance: boolean;
  layoutWithReplacement: boolean;
  /** By round, repeating. Within a round the values go by turn, and the last one repeats. */
  boosterSettings: readonly { picks: readonly number[]; burns: readonly number[] }[];
}

export interface Cube {
  readonly settings: Readonly<CubeSettings>;
  readonly cards: readonly CubeCard[];
  readonly sheets: readonly Sheet[];
  readonly layouts: readonly Layout[];
  /** Where `layouts` came from. Sized headers, or a single sheet with no size, give one layout called "default". */
  readonly layoutSource: "declared" | "headers" | "none";
  /** The layouts that each round draws from, repeating. Without `predeterminedLayouts`, one entry holds all layouts. */
  readonly rounds: readonly (readonly Weighted[])[];
}

export function copiesIn(entries: readonly Pick<Copies, "copies">[]): number {
  return entries.reduce((sum, { copies }) => sum + copies, 0);
}

export function packSizeOf({ slots }: Pick<Layout, "slots">): number {
  return slots.reduce((sum, { count }) => sum + count, 0);
}

/** Counts a slot once for each sheet that it may draw on. */
export function slotCount(layouts: readonly Layout[]): number {
  return layouts.reduce((count, { slots }) => slots.reduce((sum, { sheets }) => sum + sheets.length, count), 0);
}

export function totalWeight(choices: readonly { weight: number }[]): number {
  return choices.reduce((sum, { weight }) => sum + weight, 0);
}

/** Returns a slot's or sheet's name without its "##" suffix, which only tells apart those with the same name. */
export function shownName(name: string): string {
  return (name.split("##", 1)[0] as string).trimEnd();
}
