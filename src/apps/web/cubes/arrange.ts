// Lays out a cube's cards as its owners know it: a column for each colour, and in it a group for each type.
import {
  CARD_TYPES,
  COLOR_GROUP_NAMES,
  COLOR_GROUPS,
  colorGroupOf,
  isLand,
  mainTypeOf,
} from "../../../core/cards/classify.ts";
import { type CubeCard, RARITIES, shownName } from "../../../core/cube/cube.ts";
import type { CardChange } from "../../../core/cube/edit/change.ts";
import { compareText, groupBy } from "../../../core/text/order.ts";
import { titleCase } from "../../../core/text/words.ts";
import type { CubeContents } from "../../../services/cubes/reports.ts";

export interface Row extends Omit<CubeContents["entries"][number], "card"> {
  key: string;
  card: CubeCard;
}

export interface Group {
  name: string;
  rows: Row[];
}

/** Returns the name of a row's group and that group's sort position. */
type Grouping = (row: Row) => [name: string, rank: number];

const PAIR_NAMES: Record<string, string> = {
  WU: "Azorius",
  UB: "Dimir",
  BR: "Rakdos",
  RG: "Gruul",
  WG: "Selesnya",
  WB: "Orzhov",
  UR: "Izzet",
  BG: "Golgari",
  WR: "Boros",
  UG: "Simic",
};

const GROUPINGS = {
  color({ card: { type, colors } }) {
    const group = colorGroupOf(type, colors);
    return [COLOR_GROUP_NAMES[group], COLOR_GROUPS.indexOf(group)];
  },
  type({ card }) {
    const type = mainTypeOf(card.type);
    return type ? [type, CARD_TYPES.indexOf(type)] : ["Other", CARD_TYPES.length];
  },
  cost({ card }) {
    const value = Math.min(Math.floor(card.manaValue), 7);
    return isLand(card.type) ? ["Land", 8] : [`Mana value ${value === 7 ? "7+" : value}`, value];
  },
  rarity: ({ card: { rarity } }) => [titleCase(rarity), -RARITIES.indexOf(rarity)],
  sheet: ({ sheet }) => [sheet === null ? "Maybeboard" : shownName(sheet) || sheet, 0],
} satisfies Record<string, Grouping>;

export type GroupedBy = keyof typeof GROUPINGS;

export function rowsOf({ cards, entries }: CubeContents): Row[] {
  return entries
    .map(({ card: at, ...entry }) => {
      const card = cards[at] as CubeCard;
      return { ...entry, card, key: JSON.stringify([entry.sheet, card.id]) };
    })
    .sort((a, b) => a.card.manaValue - b.card.manaValue || compareText(a.card.name, b.card.name));
}

export function columnsOf(rows: readonly Row[], by: GroupedBy): Group[] {
  return split(rows, (row) =>
    row.card.source === "unknown" && by !== "sheet" ? ["Not in the catalogue", 99] : GROUPINGS[by](row),
  );
}

/** Splits a column by type. Gold cards go by their colour pair instead, and a type's own column by colour. */
export function groupsOf({ name, rows }: Group, by: GroupedBy): Group[] {
  if (by !== "color" || name !== COLOR_GROUP_NAMES.multicolor)
    return split(rows, GROUPINGS[by === "type" ? "color" : "type"]);
  const pairs = Object.keys(PAIR_NAMES);
  return split(rows, ({ card }) => {
    const pair = pairs.find((each) => card.colors.length === 2 && card.colors.every((color) => each.includes(color)));
    return pair ? [PAIR_NAMES[pair] as string, pairs.indexOf(pair)] : ["Three or more", pairs.length];
  });
}

function split(rows: readonly Row[], grouping: Grouping): Group[] {
  return [...groupBy(rows, (row) => grouping(row)[0])]
    .sort(([, [a]], [, [b]]) => grouping(a)[1] - grouping(b)[1])
    .map(([name, own]) => ({ name, rows: own }));
}

export function colorsName(colors: string): string {
  return PAIR_NAMES[colors] ?? COLOR_GROUP_NAMES[(colors || "colorless") as keyof typeof COLOR_GROUP_NAMES];
}

/** A change to a row's own printing, where it is now. */
export function changeTo({ card, sheet }: Row, count: number): CardChange {
  const hasPrinting = /^\w+$/.test(card.set) && card.set !== "starter";
  return {
    name: card.name,
    count,
    ...(hasPrinting && { set: card.set, number: /^[^\s+()]+$/.test(card.number) ? card.number : undefined }),
    ...(sheet === null ? { maybeboard: true } : { sheet }),
  };
}

/** The changes that move all of a row's copies to a sheet or, if `sheet` is null, to the maybeboard. */
export function moveTo(row: Row, sheet: string | null): CardChange[] {
  return [changeTo({ ...row, sheet }, row.copies), changeTo(row, -row.copies)];
}
