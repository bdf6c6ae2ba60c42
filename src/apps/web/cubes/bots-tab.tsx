// The pick order and the colours of many bot drafts of the cube.
import type { ReactElement } from "react";
import type { Color } from "../../../core/cards/card.ts";
import { COLOR_GROUP_NAMES } from "../../../core/cards/classify.ts";
import { foldName } from "../../../core/cards/names.ts";
import type { Cube, CubeCard } from "../../../core/cube/cube.ts";
import { supplyOf } from "../../../core/cube/supply.ts";
import type { BotDrafts } from "../../../core/draft/bot-drafts.ts";
import { counted, listed } from "../../../core/text/words.ts";
import { BarChart } from "../charts/bar-chart.tsx";
import { ColorChart } from "../charts/color-chart.tsx";
import { useOption, useParam } from "../ui/address.ts";
import { BotCredit } from "../ui/bot-credit.tsx";
import { ZoomableCard } from "../ui/card.tsx";
import { Select } from "../ui/choosers.tsx";
import { Pagination, usePageOf } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { facesIn } from "./cube-card.tsx";
import { useJob } from "./use-job.ts";

const SEATS = 8;
const DRAFTS = 100;
/** A list with very large packs gets fewer drafts, so that the wait stays short. */
const MOST_CARDS = 50_000;

export function BotsTab({ cube }: { cube: Cube }): ReactElement {
  const seats = Math.max(2, Math.min(SEATS, supplyOf(cube).maxPlayers));
  return (
    <div className="stack">
      <Loaded query={useJob("bots", cube, { seats, drafts: DRAFTS, mostCards: MOST_CARDS })} what="bot drafts">
        {(report) => (
          <>
            <p className="faint">
              {counted(seats, "bot")} drafted this list {counted(report.drafts, "time")}, and built{" "}
              {counted(report.decks, "deck")}.
            </p>
            <Colors report={report} />
            <PickOrder cube={cube} report={report} />
          </>
        )}
      </Loaded>
      <BotCredit />
    </div>
  );
}

function percent(part: number, whole: number): string {
  return `${Math.round((100 * part) / whole)}%`;
}

function Colors({ report: { colors, pairs, decks: all } }: { report: BotDrafts }): ReactElement {
  const amount = (decks: number): { count: number; figure: string } => ({ count: decks, figure: percent(decks, all) });
  const nameOf = (letters: string): string =>
    listed([...letters].map((letter) => COLOR_GROUP_NAMES[letter as Color])) || COLOR_GROUP_NAMES.colorless;
  return (
    <div className="tiles cube-stats">
      <section className="panel padded stack">
        <h2>Decks of each colour</h2>
        <ColorChart colors={colors.map(({ color, decks }) => ({ color, ...amount(decks) }))} />
      </section>
      <section className="panel padded stack">
        <h2>Main colours</h2>
        <BarChart bars={pairs.map(({ colors, decks }) => ({ label: nameOf(colors), ...amount(decks) }))} />
      </section>
    </div>
  );
}

function PickOrder({ cube, report }: { cube: Cube; report: BotDrafts }): ReactElement {
  const filter = foldName(useParam("q"));
  const order = useOption("order", { earliest: "Picked earliest", latest: "Picked latest" });
  const matching = report.cards.filter(({ name }) => foldName(name).includes(filter));
  const page = usePageOf(order.value === "latest" ? matching.toReversed() : matching, 100);
  const byName = new Map(cube.cards.map((card) => [card.name, card]));
  return (
    <>
      <div className="row">
        <SearchField label="Filter by name" />
        <Select label="Sort" {...order} />
      </div>
      {matching.length === 0 ? (
        <Empty title="No cards match" />
      ) : (
        <div className="panel">
          <table className="table" aria-label="Pick order">
            <thead>
              <tr>
                <th>Card</th>
                <th className="number">Average pick</th>
                <th className="number wide-only">Times picked</th>
                <th className="number">Played</th>
              </tr>
            </thead>
            <tbody>
              {page.data.map(({ name, averagePick, picked, played }) => (
                <tr key={name}>
                  <th scope="row">
                    <ZoomableCard faces={facesIn(cube, byName.get(name) as CubeCard)} asName />
                  </th>
                  <td className="number">{averagePick.toFixed(1)}</td>
                  <td className="number wide-only faint">{picked}</td>
                  <td className="number">{percent(played, picked)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Pagination {...page.meta} />
    </>
  );
}
