// Magic's cards as lines of a list, and the charts that decks and cubes share.

import type { ReactElement } from "react";
import { COLOR_GROUPS, type ColorGroup } from "../../../../core/cards/classify.ts";
import { imageUrl } from "../../../../core/cards/printings.ts";
import { addUp, countCopies } from "../../../../core/decks/deck.ts";
import type { MagicEntry } from "../../../../services/static-site/magic.ts";
import { type Sides, sidesOf } from "../../../web/cards/face.ts";
import { ManaCost } from "../../../web/cards/mana-cost.tsx";
import { ColorChart, colorGroupStyle } from "../../../web/charts/color-chart.tsx";
import { ManaCurve } from "../../../web/charts/mana-curve.tsx";
import type { CardLine } from "../../pages/cards.tsx";
import { byName } from "../../pages/deck-table.tsx";
import { Panel } from "../../pages/parts.tsx";

/**
 * The mana curve's last column counts its value and all higher ones. That value is the highest card's, kept within this
 * range.
 */
const TOP_OF_CURVE = { least: 7, most: 11 };

/** Copies of a card, as the charts count them. */
export interface ChartCard {
  count: number;
  manaValue: number;
  group: ColorGroup;
}

/** Returns one line for each printing, sorted by name. */
export function linesOf(entries: readonly MagicEntry[]): CardLine[] {
  return byName(addUp(entries, ({ name, pictured }) => `${name} ${pictured?.id}`)).map((entry) => ({
    count: entry.count,
    name: entry.card && entry.card.layout !== "split" ? entry.card.faces[0].name : entry.name,
    sides: sidesOfEntry(entry),
    detail: <ManaCost cost={entry.card?.layout === "split" ? entry.card.manaCost : entry.card?.faces[0].manaCost} />,
  }));
}

function sidesOfEntry({ name, card, pictured }: MagicEntry): Sides {
  if (!card) return [{ name }];
  const [image_uris, back_image_uris] = [0, 1].map((side) => {
    const normal = pictured && imageUrl(pictured, "normal", side);
    return normal ? { normal } : null;
  });
  return sidesOf({ ...card, rarity: pictured?.rarity, image_uris, back_image_uris });
}

export function Charts({ cards }: { cards: readonly ChartCard[] }): ReactElement | null {
  const spells = cards.filter(({ group }) => group !== "land");
  if (spells.length === 0) return null;
  const highest = spells.reduce((most, { manaValue }) => Math.max(most, Math.floor(manaValue)), TOP_OF_CURVE.least);
  const top = Math.min(highest, TOP_OF_CURVE.most);
  const columns = Array.from({ length: top + 1 }, (_, value) =>
    spells.filter(({ manaValue }) => Math.min(Math.floor(manaValue), top) === value),
  );
  return (
    <>
      <Panel title="Mana curve">
        <ManaCurve curve={columns.map(countCopies)} fills={columns.map(stackedByColor)} />
      </Panel>
      <Panel title="Colours">
        <ColorChart colors={byColor(cards)} />
      </Panel>
    </>
  );
}

function byColor(cards: readonly ChartCard[]): { color: ColorGroup; count: number }[] {
  return COLOR_GROUPS.map((color) => ({
    color,
    count: countCopies(cards.filter(({ group }) => group === color)),
  })).filter(({ count }) => count > 0);
}

function stackedByColor(cards: readonly ChartCard[]): string {
  let below = 0;
  const bands = byColor(cards).map(({ color, count }) => {
    below += count;
    return `${colorGroupStyle(color).fill} 0 ${Math.round((100 * below) / countCopies(cards))}%`;
  });
  return bands.length > 0 ? `linear-gradient(to top, ${bands.join(", ")})` : "none";
}
