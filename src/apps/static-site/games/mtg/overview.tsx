import type { ReactElement } from "react";
import { COLORS } from "../../../../core/cards/card.ts";
import { formatDollars } from "../../../../core/cards/money.ts";
import { copiesIn } from "../../../../core/cube/cube.ts";
import { groupBy } from "../../../../core/text/order.ts";
import { ColorPips, ManaSymbol } from "../../../web/cards/mana-cost.tsx";
import { colorGroupStyle } from "../../../web/charts/color-chart.tsx";
import { folderName } from "../../addresses.ts";
import { byName, DeckTable, type Row } from "../../pages/deck-table.tsx";
import { Figures, Heading } from "../../pages/parts.tsx";
import type { CubeWithPath } from "./cube-page.tsx";
import type { DeckWithPath } from "./deck-page.tsx";

type MagicRow = Row & { format: string; size: number; cents?: number };

export function Overview({
  title,
  decks,
  cubes,
}: {
  title: string;
  decks: DeckWithPath[];
  cubes: CubeWithPath[];
}): ReactElement {
  const formats = byName([...groupBy(decks, ({ format }) => format)].map(([name, group]) => ({ name, group })));
  const groups = [
    ...formats.map(({ name, group }) => ({
      title: name,
      id: `format-${folderName(name, "Other")}`,
      rows: byName(group.map(deckRow)),
    })),
    ...(cubes.length > 0 ? [{ title: "Cubes", id: "cubes", rows: byName(cubes.map(cubeRow)) }] : []),
  ];
  return (
    <>
      <Heading title={title}>
        {groups.map(({ title, id, rows }) => (
          <a key={id} className="chip" href={`#${encodeURIComponent(id)}`}>
            {title} <b>{rows.length}</b>
          </a>
        ))}
      </Heading>
      <Figures figures={{ Decks: decks.length, Formats: formats.length, Cubes: cubes.length || undefined }} />
      <DeckTable<MagicRow>
        groups={groups}
        columns={[
          { label: "Format", value: ({ format }) => format, className: "wide-only" },
          {
            label: "Colours",
            value: ({ colors }) => colors,
            cell: ({ colors = "" }) => <ColorPips colors={[...colors]} />,
          },
          { label: "Cards", value: ({ size }) => size, className: "number wide-only" },
          {
            label: "Price",
            value: ({ cents }) => cents,
            cell: ({ cents }) => cents && formatDollars(cents),
            className: "number",
          },
        ]}
      >
        <fieldset className="color-filter" aria-label="With colours">
          {[...COLORS, "C" as const].map((color) => (
            <label key={color} className="mana-cost">
              <input
                type="checkbox"
                name="color"
                value={color}
                aria-label={colorGroupStyle(color === "C" ? "colorless" : color).label}
              />
              <ManaSymbol symbol={color} />
            </label>
          ))}
        </fieldset>
      </DeckTable>
    </>
  );
}

function deckRow({ name, path, format, author, colors, price, stats, entries }: DeckWithPath): MagicRow {
  return {
    name,
    path,
    format,
    about: author,
    colors: colors.join("") || "C",
    cards: entries.map((entry) => entry.name),
    size: stats.cards,
    cents: price.cents || undefined,
  };
}

function cubeRow({ name, path, cube: { cards, sheets } }: CubeWithPath): MagicRow {
  return {
    name,
    path,
    format: "Cube",
    colors: COLORS.filter((color) => cards.some(({ colors }) => colors.includes(color))).join("") || "C",
    cards: cards.map((card) => card.name),
    size: copiesIn(sheets.flatMap(({ entries }) => entries)),
  };
}
