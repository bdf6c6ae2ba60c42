import type { ReactElement, ReactNode } from "react";
import { COLOR_GROUPS } from "../../../core/cards/classify.ts";
import { type Cube, copiesIn, type Layout, packSizeOf, shownName, totalWeight } from "../../../core/cube/cube.ts";
import { cubeStats } from "../../../core/cube/stats.ts";
import { counted, formatCount, listed, titleCase } from "../../../core/text/words.ts";
import { type Bar, BarChart } from "../charts/bar-chart.tsx";
import { ColorChart } from "../charts/color-chart.tsx";
import { ManaCurve } from "../charts/mana-curve.tsx";

const barsOf = (counts: Record<string, number>): Bar[] =>
  Object.entries(counts).flatMap(([label, count]) => (count > 0 ? { label: titleCase(label), count } : []));

export function StatsTab({ cube }: { cube: Cube }): ReactElement {
  const { copies, names, unknown, colors, curve, types, rarities } = cubeStats(cube);
  return (
    <div className="stack">
      <p className="faint">
        {counted(copies, "card")} of {counted(names, "name")}.
        {unknown > 0 && ` The charts leave out ${formatCount(unknown)} that the catalogue lacks.`}
      </p>
      <div className="tiles cube-stats">
        <Figure title="Colours">
          <ColorChart colors={COLOR_GROUPS.map((color) => ({ color, count: colors[color] }))} />
        </Figure>
        <Figure title="Mana curve">
          <ManaCurve curve={Object.values(curve)} />
        </Figure>
        <Figure title="Types">
          <BarChart bars={barsOf(types)} />
        </Figure>
        <Figure title="Rarities">
          <BarChart bars={barsOf(rarities)} />
        </Figure>
        {cube.sheets.length > 1 && (
          <Figure title="Sheets">
            <BarChart bars={cube.sheets.map(({ name, entries }) => ({ label: name, count: copiesIn(entries) }))} />
          </Figure>
        )}
        {cube.layoutSource !== "none" && cube.layouts.map((layout) => <Slots key={layout.name} layout={layout} />)}
      </div>
    </div>
  );
}

function Figure({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="panel padded stack">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Slots({ layout }: { layout: Layout }): ReactElement {
  const bars = layout.slots.map(({ name, count, foil, sheets }) => {
    const shares = sheets.map(
      (sheet) => `${Math.round((1000 * sheet.weight) / totalWeight(sheets)) / 10}% ${sheet.name}`,
    );
    const notes = [...(foil ? ["foil"] : []), ...(sheets.length > 1 ? [listed(shares, "or")] : [])];
    return { label: shownName(name) + (notes.length > 0 ? ` (${notes.join(", ")})` : ""), count };
  });
  return (
    <Figure title={`${layout.name === "default" ? "A" : layout.name} pack: ${counted(packSizeOf(layout), "card")}`}>
      <BarChart bars={bars} />
    </Figure>
  );
}
