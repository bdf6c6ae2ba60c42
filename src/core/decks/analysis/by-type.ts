import { mainTypeOf } from "../../cards/classify.ts";
import { groupBy } from "../../text/order.ts";

const GROUPS = {
  Creature: "Creatures",
  Planeswalker: "Planeswalkers",
  Battle: "Battles",
  Instant: "Instants",
  Sorcery: "Sorceries",
  Artifact: "Artifacts",
  Enchantment: "Enchantments",
  Other: "Other",
  Land: "Lands",
} as const;

const SHOWN = [...Object.values(GROUPS), "Unknown"] as const;

export type TypeGroup = (typeof SHOWN)[number];

interface Typed {
  faces: readonly { typeLine: string }[];
}

export function typeGroup(card: Typed | undefined): TypeGroup {
  return card ? GROUPS[mainTypeOf(card.faces[0]?.typeLine ?? "") ?? "Other"] : "Unknown";
}

/** Entries grouped as players lay out a deck: creatures first and lands last. */
export function byType<Entry extends { card?: Typed }>(entries: readonly Entry[]): [TypeGroup, Entry[]][] {
  return [...groupBy(entries, ({ card }) => typeGroup(card))].sort(([a], [b]) => SHOWN.indexOf(a) - SHOWN.indexOf(b));
}
