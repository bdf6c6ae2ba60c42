import { groupBy } from "../../text/order.ts";

// A card of several types goes under the first of them here.
const GROUPS = [
  ["Land", "Lands"],
  ["Creature", "Creatures"],
  ["Planeswalker", "Planeswalkers"],
  ["Battle", "Battles"],
  ["Instant", "Instants"],
  ["Sorcery", "Sorceries"],
  ["Artifact", "Artifacts"],
  ["Enchantment", "Enchantments"],
] as const;

const SHOWN = [...GROUPS.slice(1).map(([, group]) => group), "Other", "Lands", "Unknown"] as const;

export type TypeGroup = (typeof SHOWN)[number];

interface Typed {
  faces: readonly { typeLine: string }[];
}

export function typeGroup(card: Typed | undefined): TypeGroup {
  if (!card) return "Unknown";
  const [types = ""] = card.faces[0]?.typeLine.split("—") ?? [];
  return GROUPS.find(([type]) => types.includes(type))?.[1] ?? "Other";
}

/** Entries grouped as players lay out a deck: creatures first and lands last. */
export function byType<Entry extends { card?: Typed }>(entries: readonly Entry[]): [TypeGroup, Entry[]][] {
  return [...groupBy(entries, ({ card }) => typeGroup(card))].sort(([a], [b]) => SHOWN.indexOf(a) - SHOWN.indexOf(b));
}
