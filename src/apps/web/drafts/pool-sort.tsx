// The ways to sort a pool into seven piles. The choice is kept in the browser, so it holds from drafting to building.
import { type ReactElement, useSyncExternalStore } from "react";
import type { DraftCard, DraftCopy } from "../../../adapters/client/api/paths.ts";
import { COLORS } from "../../../core/cards/card.ts";
import { isLand } from "../../../core/cards/classify.ts";
import { compareText, groupBy } from "../../../core/text/order.ts";
import { Select } from "../ui/choosers.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { useLookup } from "./copies.tsx";

const TYPES = ["Creature", "Instant", "Sorcery", "Artifact", "Enchantment"];

const SORTS = {
  cost: {
    headings: ["0–1", "2", "3", "4", "5", "6+", "Lands"],
    pileOf: ({ type, manaValue }: DraftCard) =>
      isLand(type) ? 6 : Math.max(1, Math.min(6, Math.floor(manaValue))) - 1,
  },
  color: {
    headings: ["White", "Blue", "Black", "Red", "Green", "Gold", "Colourless"],
    pileOf: ({ colors: [first, second] }: DraftCard) => (second ? 5 : first ? COLORS.indexOf(first) : 6),
  },
  type: {
    headings: ["Creatures", "Instants", "Sorceries", "Artifacts", "Enchantments", "Other", "Lands"],
    pileOf({ type }: DraftCard) {
      const at = TYPES.findIndex((each) => type.includes(each));
      return isLand(type) ? 6 : at < 0 ? 5 : at;
    },
  },
};
const LABELS = { cost: "Mana value", color: "Colour", type: "Type" };

type Sort = keyof typeof SORTS;

const stored = readStorage("localStorage", "pool sort") ?? "";
let current = (Object.hasOwn(SORTS, stored) ? stored : "cost") as Sort;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function setSort(sort: Sort): void {
  current = sort;
  writeStorage("localStorage", "pool sort", sort);
  for (const listener of listeners) listener();
}

export function SortChoice(): ReactElement {
  return (
    <Select
      label="Sort by"
      options={LABELS}
      value={useSyncExternalStore(subscribe, () => current)}
      onChange={setSort}
    />
  );
}

/** Sorts copies into the chosen piles. Some of the piles may be empty. */
export function usePiles(copies: readonly DraftCopy[]): { heading: string; copies: DraftCopy[] }[] {
  const { cardOf } = useLookup();
  const { headings, pileOf } = SORTS[useSyncExternalStore(subscribe, () => current)];
  const piles = groupBy(byColor(copies, cardOf), (copy) => pileOf(cardOf(copy)));
  return headings.map((heading, at) => ({ heading, copies: piles.get(at) ?? [] }));
}

/** Sorts by colour, then by mana value, then by name. */
export function byColor(copies: readonly DraftCopy[], cardOf: (copy: DraftCopy) => DraftCard): DraftCopy[] {
  const keyed = copies.map((copy) => {
    const { colors, manaValue, name } = cardOf(copy);
    return {
      copy,
      manaValue,
      name,
      key: `${colors.length || 9}${colors.map((each) => COLORS.indexOf(each)).join("")}`,
    };
  });
  keyed.sort((a, b) => compareText(a.key, b.key) || a.manaValue - b.manaValue || compareText(a.name, b.name));
  return keyed.map(({ copy }) => copy);
}
