// The ways to group and sort a zone's cards.

import type { Card, DeckCard } from "../../../adapters/client/api/paths.ts";
import { COLOR_GROUP_NAMES, COLOR_GROUPS, colorGroupOf } from "../../../core/cards/classify.ts";
import { byType, typeGroup } from "../../../core/decks/analysis/by-type.ts";
import { ROLE_NAMES, ROLES, type Role } from "../../../core/decks/analysis/role-names.ts";
import { groupBy } from "../../../core/text/order.ts";

/** A deck entry together with its catalogue card and price. */
export interface Line extends DeckCard {
  card?: Card;
  /** The price of one copy, or null if it is unknown. */
  cents: number | null;
  roles?: Role[];
}

type Groups = [title: string, lines: Line[]][];

const RARITIES = ["mythic", "rare", "uncommon", "common"];
const TOP_OF_CURVE = 7;

/** Groups spells by `placeOf`. Lands and unknown cards get groups of their own at the end. */
function spellsBy(placeOf: (card: Card) => [rank: number, title: string]): (lines: Line[]) => Groups {
  const place = ({ card }: Line): [number, string] =>
    !card ? [101, "Unknown"] : typeGroup(card) === "Lands" ? [100, "Lands"] : placeOf(card);
  return (lines) => [...groupBy(lines, (line) => place(line)[1])].sort(([, [a]], [, [b]]) => place(a)[0] - place(b)[0]);
}

const GROUPINGS = {
  type: byType<Line>,
  mana: spellsBy(({ manaValue }) => {
    const value = Math.min(Math.floor(manaValue), TOP_OF_CURVE);
    return [value, `${value}${value === TOP_OF_CURVE ? "+" : ""} mana`];
  }),
  colour: spellsBy(({ faces, colors }) => {
    const group = colorGroupOf(faces[0]?.typeLine ?? "", colors);
    return [COLOR_GROUPS.indexOf(group), COLOR_GROUP_NAMES[group]];
  }),
  rarity: spellsBy(({ rarity }) => [RARITIES.indexOf(rarity), rarity.replace(/^./, (first) => first.toUpperCase())]),
  // A card with several roles appears in several groups.
  role(lines: Line[]): Groups {
    const others = byType(lines.filter(({ roles }) => !roles?.length));
    return [
      ...ROLES.map((role): Groups[number] => [ROLE_NAMES[role], lines.filter(({ roles }) => roles?.includes(role))]),
      ...others.map(([type, group]): Groups[number] => [
        /^(Lands|Other|Unknown)$/.test(type) ? type : `Other ${type.toLowerCase()}`,
        group,
      ]),
    ];
  },
  // A card with several tags appears in several groups.
  tag(lines: Line[]): Groups {
    const uses = lines.flatMap((line) => (line.tags ?? []).map((tag) => ({ tag, line })));
    const tagged = [...groupBy(uses, ({ tag }) => tagKey(tag))]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([, group]): Groups[number] => [`#${group[0].tag}`, [...new Set(group.map(({ line }) => line))]]);
    return [...tagged, ["No tag", lines.filter(({ tags }) => !tags?.length)]];
  },
  none: (lines: Line[]): Groups => [["", lines]],
};

const ORDERS = {
  mana: ({ card }: Line) => card?.manaValue ?? 0,
  name: () => 0,
  price: ({ cents, count }: Line) => -(cents ?? 0) * count,
  count: ({ count }: Line) => -count,
};

export type Grouping = keyof typeof GROUPINGS;
export type Order = keyof typeof ORDERS;

export const GROUPING_NAMES: Record<Grouping, string> = {
  type: "Type",
  mana: "Mana",
  colour: "Colour",
  rarity: "Rarity",
  role: "Role",
  tag: "Tag",
  none: "Nothing",
};

export const ORDER_NAMES: Record<Order, string> = { mana: "Mana", name: "Name", price: "Price", count: "Copies" };

export function arrange(lines: readonly Line[], grouping: Grouping, order: Order): Groups {
  const rank: (line: Line) => number = ORDERS[order];
  const sorted = lines.toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
  return GROUPINGS[grouping](sorted).filter(([, group]) => group.length > 0);
}

/** Returns a key that is equal for tags that differ only in letter case. */
export function tagKey(tag: string): string {
  return tag.normalize().toUpperCase().toLowerCase();
}

/** Reads tags that are separated by commas or "#", and drops repeats. Returns undefined if there are none. */
export function tagsIn(text: string): string[] | undefined {
  const typed = text.split(/[,#]/).flatMap((tag) => tag.trim() || []);
  return typed.length > 0 ? [...groupBy(typed, tagKey).values()].map(([first]) => first) : undefined;
}

export function centsOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { cents, count }) => sum + (cents ?? 0) * count, 0);
}

export function entryOf({ card: _, cents: __, roles: ___, ...entry }: Line): DeckCard {
  return entry;
}
