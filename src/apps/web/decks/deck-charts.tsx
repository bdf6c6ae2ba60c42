import type { ReactElement, ReactNode } from "react";
import type { ListReport } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { BarChart } from "../charts/bar-chart.tsx";
import { ColorChart } from "../charts/color-chart.tsx";
import { ManaCurve } from "../charts/mana-curve.tsx";
import { Empty } from "../ui/states.tsx";

const percent = (chance: number): string => `${Math.round(100 * chance)}%`;

export function DeckCharts({ stats }: Pick<ListReport, "stats">): ReactElement {
  const { cards, lands, curve, averageManaValue, types, colors, openingLands } = stats;
  if (cards === 0) return <Empty title="The main deck is empty" />;
  const keepable = openingLands.slice(2, 5).reduce((sum, chance) => sum + chance);
  return (
    <div className="tiles deck-charts">
      <Chart
        title="Mana curve"
        about={averageManaValue === null ? "No spells" : `Spells average ${averageManaValue.toFixed(2)} mana`}
      >
        <ManaCurve curve={curve} />
      </Chart>
      <Chart title="Types" about={`${counted(lands, "land")} in ${counted(cards, "card")}`}>
        <BarChart bars={types.map(({ type, count }) => ({ label: type, count }))} />
      </Chart>
      {colors.length > 0 && (
        <Chart title="Colours" about="Symbols in the spells' costs">
          <ColorChart colors={colors.map(({ color, pips }) => ({ color, count: pips }))} />
          <small className="faint">Lands and other cards that make each</small>
          <ColorChart
            colors={colors.map(({ color, landSources, otherSources }) => ({
              color,
              count: landSources + otherSources,
              figure: otherSources > 0 ? `${landSources} + ${otherSources}` : undefined,
            }))}
          />
        </Chart>
      )}
      <Chart title="Opening hand" about={`${percent(keepable)} of hands have two to four lands`}>
        <BarChart
          bars={openingLands.map((chance, count) => ({
            label: counted(count, "land"),
            count: chance,
            figure: percent(chance),
          }))}
        />
      </Chart>
    </div>
  );
}

function Chart({ title, about, children }: { title: string; about: string; children: ReactNode }): ReactElement {
  return (
    <section className="panel padded stack">
      <div>
        <h2>{title}</h2>
        <small className="faint">{about}</small>
      </div>
      {children}
    </section>
  );
}
