import {
  CARD_TYPES,
  type CardType,
  COLOR_GROUPS,
  type ColorGroup,
  colorGroupOf,
  hasType,
  isLand,
} from "../cards/classify.ts";
import { type Cube, type CubeCard, RARITIES } from "./cube.ts";

const CURVE = ["0", "1", "2", "3", "4", "5", "6", "7+"] as const;

/** Counts of copies over all sheets. Cards that the catalogue lacks count in `unknown` but not in the breakdowns. */
export interface CubeStats {
  copies: number;
  names: number;
  unknown: number;
  colors: Record<ColorGroup, number>;
  /** By mana value, without lands. */
  curve: Record<(typeof CURVE)[number], number>;
  /** A card of two types counts for both. */
  types: Record<CardType | "Other", number>;
  rarities: Record<CubeCard["rarity"], number>;
}

export function cubeStats({ cards, sheets }: Cube): CubeStats {
  const stats: CubeStats = {
    copies: 0,
    names: 0,
    unknown: 0,
    colors: zeroes(COLOR_GROUPS),
    curve: zeroes(CURVE),
    types: zeroes([...CARD_TYPES, "Other"]),
    rarities: zeroes(RARITIES),
  };
  const byCard = new Map<CubeCard, number>();
  for (const { card: at, copies } of sheets.flatMap(({ entries }) => entries)) {
    const card = cards[at] as CubeCard;
    if (copies > 0) byCard.set(card, (byCard.get(card) ?? 0) + copies);
  }
  stats.names = new Set([...byCard.keys()].map(({ name }) => name)).size;
  for (const [card, copies] of byCard) {
    const { source, type, manaValue, rarity } = card;
    stats.copies += copies;
    if (source === "unknown") {
      stats.unknown += copies;
      continue;
    }
    const types = CARD_TYPES.filter((each) => hasType(type, each));
    stats.colors[colorGroupOf(type, card.colors)] += copies;
    if (!isLand(type)) stats.curve[CURVE[Math.floor(manaValue)] ?? "7+"] += copies;
    for (const each of types.length > 0 ? types : ["Other" as const]) stats.types[each] += copies;
    stats.rarities[rarity] += copies;
  }
  return stats;
}

function zeroes<Key extends string>(keys: readonly Key[]): Record<Key, number> {
  return Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;
}
