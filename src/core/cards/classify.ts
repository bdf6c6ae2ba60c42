// Sorts cards by type and by colour, for decks, drafts, cubes and every page that shows them.
import { COLORS, type Color } from "./card.ts";

/** In the order that lists and charts show them. */
export const CARD_TYPES = [
  "Creature",
  "Planeswalker",
  "Battle",
  "Instant",
  "Sorcery",
  "Artifact",
  "Enchantment",
  "Land",
] as const;
export const COLOR_GROUPS = [...COLORS, "multicolor", "colorless", "land"] as const;

export type CardType = (typeof CARD_TYPES)[number];
export type ColorGroup = (typeof COLOR_GROUPS)[number];

export const COLOR_GROUP_NAMES: Record<ColorGroup, string> = {
  W: "White",
  U: "Blue",
  B: "Black",
  R: "Red",
  G: "Green",
  multicolor: "Multicolour",
  colorless: "Colourless",
  land: "Land",
};

// A type counts only before the subtypes and the second face. Custom cards write theirs in any letter case.
const PATTERNS = Object.fromEntries(
  CARD_TYPES.map((type) => [type, new RegExp(`^(?:(?!—| [-–] |//).)*?\\b${type}\\b`, "i")]),
) as Record<CardType, RegExp>;

/** Whether the front face has this type, among any others. */
export function hasType(typeLine: string, type: CardType): boolean {
  return PATTERNS[type].test(typeLine);
}

/** True of a land creature and an artifact land too, since they are played and not cast. */
export function isLand(typeLine: string): boolean {
  return hasType(typeLine, "Land");
}

/** The one type that a card is listed under: Land if it is a land, or else the first of `CARD_TYPES` that it has. */
export function mainTypeOf(typeLine: string): CardType | undefined {
  return isLand(typeLine) ? "Land" : CARD_TYPES.find((type) => hasType(typeLine, type));
}

export function colorGroupOf(typeLine: string, colors: readonly Color[]): ColorGroup {
  return isLand(typeLine) ? "land" : colors.length > 1 ? "multicolor" : (colors[0] ?? "colorless");
}
