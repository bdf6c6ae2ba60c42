// Groups and sorts a cube's cards for the Spoiler tab.
import {
  CARD_TYPES,
  COLOR_GROUP_NAMES,
  COLOR_GROUPS,
  colorGroupOf,
  isLand,
  mainTypeOf,
} from "../../../core/cards/classify.ts";
import { foldName } from "../../../core/cards/names.ts";
import { type Cube, type CubeCard, RARITIES, shownName } from "../../../core/cube/cube.ts";
import { compareText } from "../../../core/text/order.ts";
import { titleCase } from "../../../core/text/words.ts";

export interface SpoilerRow {
  group: string;
  card: CubeCard;
  copies: number;
}

/** Returns the name of a card's group and that group's sort position. */
type Grouping = (card: CubeCard, sheet: [name: string, at: number]) => [name: string, rank: number];

const GROUPINGS = {
  color({ type, colors }) {
    const group = colorGroupOf(type, colors);
    return [COLOR_GROUP_NAMES[group], COLOR_GROUPS.indexOf(group)];
  },
  type(card) {
    const type = mainTypeOf(card.type);
    return type ? [type, CARD_TYPES.indexOf(type)] : ["Other", CARD_TYPES.length];
  },
  cost(card) {
    const value = Math.min(Math.floor(card.manaValue), 7);
    return isLand(card.type) ? ["Land", 8] : [`Mana value ${value === 7 ? "7+" : value}`, value];
  },
  rarity: ({ rarity }) => [titleCase(rarity), -RARITIES.indexOf(rarity)],
  sheet: (_, [name, at]) => [shownName(name) || name, at],
} satisfies Record<string, Grouping>;

export type GroupedBy = keyof typeof GROUPINGS;

/** Returns the cards whose name, type or text has every word of `filter`, sorted by group, mana value and name. */
export function spoilerOf({ cards, sheets }: Cube, by: GroupedBy, filter: string): SpoilerRow[] {
  const words = foldName(filter).split(" ");
  const rows = new Map<string, SpoilerRow & { rank: number }>();
  sheets.forEach(({ name, entries }, sheetAt) => {
    for (const { card: at, copies } of entries) {
      const card = cards[at] as CubeCard;
      const isUnknown = card.source === "unknown" && by !== "sheet";
      const [group, rank] = isUnknown ? ["Not in the catalogue", 99] : GROUPINGS[by](card, [name, sheetAt]);
      const key = `${at} ${group}`;
      rows.set(key, { group, rank, card, copies: copies + (rows.get(key)?.copies ?? 0) });
    }
  });
  return [...rows.values()]
    .filter(({ card: { name, type, subtypes, text }, copies }) => {
      const said = filter && foldName([name, type, ...subtypes, text].join(" "));
      return copies > 0 && words.every((word) => said.includes(word));
    })
    .sort((a, b) => a.rank - b.rank || a.card.manaValue - b.card.manaValue || compareText(a.card.name, b.card.name));
}
