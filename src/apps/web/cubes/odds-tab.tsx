import type { ReactElement } from "react";
import { foldName } from "../../../core/cards/names.ts";
import type { Cube, CubeCard } from "../../../core/cube/cube.ts";
import type { Odds } from "../../../core/cube/odds/odds.ts";
import { describeOdds, howOften } from "../../../core/cube/wording.ts";
import { useOption, useParam } from "../ui/address.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { Select } from "../ui/choosers.tsx";
import { Pagination, usePageOf } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { facesIn } from "./cube-card.tsx";
import { useJob } from "./use-job.ts";

const TABLES = Object.fromEntries([2, 3, 4, 5, 6, 7, 8, 10, 12, 16].map((seats) => [seats, `${seats} players`]));

export function OddsTab({ cube }: { cube: Cube }): ReactElement {
  const players = useOption("players", TABLES, "8");
  const order = useOption("order", { likeliest: "Likeliest", rarest: "Rarest" });
  return (
    <div className="stack">
      <div className="row">
        <SearchField label="Filter by name" />
        <Select label="Table" {...players} />
        <Select label="Sort" {...order} />
      </div>
      <Loaded query={useJob("odds", cube, { players: Number(players.value) })} what="odds">
        {(odds) => <OddsTable cube={cube} odds={odds} isRarestFirst={order.value === "rarest"} />}
      </Loaded>
    </div>
  );
}

function OddsTable({ cube, odds, isRarestFirst }: { cube: Cube; odds: Odds; isRarestFirst: boolean }): ReactElement {
  const filter = foldName(useParam("q"));
  const matching = odds.cards.filter(({ name }) => foldName(name).includes(filter));
  const page = usePageOf(isRarestFirst ? matching.toSorted((a, b) => a.perPack - b.perPack) : matching, 100);
  const byName = new Map(cube.cards.map((card) => [card.name, card]));
  const most = odds.cards[0]?.perPack || 1;
  if (matching.length === 0) return <Empty title="No cards match" />;
  return (
    <>
      <p className="faint">{describeOdds(odds)}.</p>
      <div className="panel">
        <table className="table odds" aria-label="Odds">
          <thead>
            <tr>
              <th>Card</th>
              <td className="wide-only" />
              <th className="number">A pack</th>
              <th className="number wide-only">How often</th>
              <th className="number">A draft</th>
            </tr>
          </thead>
          <tbody>
            {page.data.map(({ name, perPack, exact }) => (
              <tr key={name}>
                <th scope="row">
                  <ZoomableCard faces={facesIn(cube, byName.get(name) as CubeCard)} asName />
                </th>
                <td className="wide-only odds-bar">
                  <i style={{ width: `${(100 * perPack) / most}%` }} />
                </td>
                <td className="number">{(exact ? "" : "≈ ") + perPack.toFixed(4)}</td>
                <td className="number wide-only faint">{howOften(perPack)}</td>
                <td className="number">{(perPack * odds.players * odds.packs).toFixed(2)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pagination {...page.meta} />
    </>
  );
}
