// The properties by which a bot judges a card. A set of colours is a bit mask, in the order of COLORS.

import { COLORS } from "../../cards/card.ts";
import { hasType, isLand } from "../../cards/classify.ts";
import type { CubeCard } from "../../cube/cube.ts";
import { givesColor } from "../../decks/analysis/mana.ts";

export interface Traits {
  /** From 0 to 5. */
  rating: number;
  kind: "creature" | "spell" | "land" | "unplayable";
  /** The colours in a spell's cost, or the colours that a land produces. */
  colors: number;
  /** Bit `n` is set if a deck with the colour mask `n` can cast this spell or has a use for this land. */
  suits: number;
  /** A position in `CURVE`. */
  cost: number;
}

/** The spells that a deck wants at each mana value: up to 1, then 2, 3, 4, 5, and more. */
export const CURVE = [3, 6, 6, 4, 3, 2] as const;

export const PAIRS = COLORS.flatMap((_, a) => COLORS.slice(a + 1).map((_, b) => (1 << a) | (2 << (a + b))));

export const ALL_COLORS = 0b11111;

export type LandCard = Pick<CubeCard, "type"> & Partial<Pick<CubeCard, "text" | "subtypes" | "back">>;

const landColors = new WeakMap<LandCard, number>();

const MAX_LAND_TEXT = 1_000;
/** Mana that costs mana, that depends on the board or that only some spells may use is no source of its colour. */
const UNRELIABLE_MANA = /^\{\d\}.*any color|spend this mana only|add \{\w\} for each|commander|could produce/i;
const FETCHES = /(?:^|\n)(?:\{T\}|When)[^\n.]*sacrifice [^\n]*?search your library for an? ([^.]*?) card/i;

const BY_RARITY: Record<CubeCard["rarity"], number> = {
  common: 2,
  uncommon: 2.4,
  rare: 2.8,
  mythic: 3.1,
  special: 2.6,
};
const WORST_RANK = 30_000;
const NO_DECK_CARD = /\b(Conspiracy|Scheme|Vanguard|Plane|Phenomenon|Emblem|Token|Dungeon|Stickers|Attraction)\b/;

/** Returns the cube list's rating of a card, or else estimates one from its rarity and popularity. */
function ratingOf({ rating, rarity, edhrecRank, type }: CubeCard): number {
  if (rating !== null) return rating;
  const popularity = edhrecRank === null ? 0.15 : Math.max(0, 1 - Math.log(edhrecRank) / Math.log(WORST_RANK));
  if (type.includes("Basic")) return 0;
  // The rank is from Commander, which plays far more lands and mana rocks than a draft deck does.
  if (isLand(type)) return 1.2 + popularity;
  const body = hasType(type, "Creature") || hasType(type, "Planeswalker") ? 0.3 : hasType(type, "Artifact") ? -0.5 : 0;
  return BY_RARITY[rarity] + body + 1.5 * popularity;
}

export function traitsOf(card: CubeCard): Traits {
  const rating = ratingOf(card);
  const cost = Math.max(0, Math.min(CURVE.length, Math.floor(card.manaValue)) - 1);
  if (NO_DECK_CARD.test(card.type)) return { rating, kind: "unplayable", colors: 0, suits: 0, cost };
  if (isLand(card.type)) {
    const colors = landColorsOf(card);
    const suits = card.type.includes("Basic") ? 0 : setsWhere((set) => countOf(set & colors) >= 2);
    return { rating, kind: "land", colors, suits, cost };
  }
  const needs = colorNeeds(card);
  const colors = needs.reduce((all, need) => all | need, 0);
  const suits = setsWhere((set) => needs.every((need) => need & set));
  return { rating, kind: hasType(card.type, "Creature") ? "creature" : "spell", colors, suits, cost };
}

/** The colours that a land makes, on either face, or that the basic lands which it fetches make. */
export function landColorsOf(card: LandCard): number {
  const colors = landColors.get(card) ?? readLandColors(card);
  landColors.set(card, colors);
  return colors;
}

function readLandColors(card: LandCard): number {
  const text = `${card.text}\n${card.back?.text ?? ""}`.slice(0, MAX_LAND_TEXT);
  const fetched = fetchedBy(card);
  if (/\bland$/.test(fetched) || /mana of the chosen color|choose a basic land type/.test(text)) return ALL_COLORS;
  const lines = text.split("\n").filter((line) => !UNRELIABLE_MANA.test(line));
  const face = { typeLine: `${(card.subtypes ?? []).join(" ")} ${card.type} ${fetched}`, text: lines.join("\n") };
  return bitsOf(COLORS.filter((color) => givesColor(face, color)).join(""));
}

/** What a fetchland searches for, such as "Mountain or Plains" or "basic land". It is empty for any other land. */
export function fetchedBy({ text = "" }: LandCard): string {
  return FETCHES.exec(text.slice(0, MAX_LAND_TEXT))?.[1] ?? "";
}

/** Lists, for each coloured mana symbol, the colours that can pay it. A card with no cost uses its own colours. */
export function colorNeeds({ manaCost, colors }: Pick<CubeCard, "manaCost" | "colors">): number[] {
  const symbols = manaCost.split("//", 1)[0]?.match(/\{[^}]+\}/g) ?? colors;
  return symbols.map((symbol) => (/\/P|2\//.test(symbol) ? 0 : bitsOf(symbol))).filter(Boolean);
}

export function suits(traits: Traits, colors: number): boolean {
  return ((traits.suits >>> colors) & 1) === 1;
}

export function countOf(colors: number): number {
  return colors === 0 ? 0 : 1 + countOf(colors & (colors - 1));
}

export function bitsOf(letters: string): number {
  return COLORS.reduce((bits, color, at) => (letters.includes(color) ? bits | (1 << at) : bits), 0);
}

function setsWhere(test: (colors: number) => boolean): number {
  let sets = 0;
  for (let set = 0; set < 32; set++) if (test(set)) sets |= 1 << set;
  return sets;
}
