import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import type { Card } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { counted } from "../../../core/text/words.ts";
import { sidesOf } from "../cards/face.ts";
import { CardPreview } from "../ui/card.tsx";
import { Segmented } from "../ui/choosers.tsx";
import { Loaded } from "../ui/states.tsx";
import { usePrintings } from "./queries.ts";

const INITIAL_ROWS = 12;
const ORDERS = { newest: "Newest", cheapest: "Cheapest" };

const leastDollars = ({ prices: { usd, usdFoil, usdEtched } }: Card): number =>
  Math.min(...[usd, usdFoil, usdEtched].map((cents) => cents ?? Number.MAX_VALUE));

const amount = (cents: number | null, sign: string): string =>
  cents === null ? "–" : formatDollars(cents).replace("$", sign);

export function Printings({ card }: { card: Card }): ReactElement {
  const [order, setOrder] = useState<keyof typeof ORDERS>("newest");
  const [showsAll, setShowsAll] = useState(false);
  return (
    <Loaded query={usePrintings(card.oracleId)} what="printings">
      {(all) => {
        const sorted = order === "newest" ? all : all.toSorted((a, b) => leastDollars(a) - leastDollars(b));
        const shown = sorted.filter(({ id }, at) => showsAll || at < INITIAL_ROWS || id === card.id);
        return (
          <section className="panel printings">
            <div className="row spread">
              <h2>{counted(all.length, "printing")}</h2>
              {card.set === "starter" && <span className="tag caution">Sample prices</span>}
              {all.length > 1 && <Segmented label="Order" options={ORDERS} value={order} onChange={setOrder} />}
            </div>
            <table className="table" aria-label="Printings and prices">
              <thead>
                <tr>
                  <th>Set</th>
                  <th className="number">USD</th>
                  <th className="number">Foil</th>
                  <th className="number wide-only">EUR</th>
                  <th className="number wide-only">Tix</th>
                </tr>
              </thead>
              <tbody>
                {shown.map((printing) => (
                  <PrintingRow key={printing.id} printing={printing} isCurrent={printing.id === card.id} />
                ))}
              </tbody>
            </table>
            {shown.length < all.length && (
              <div>
                <button type="button" className="button" onClick={() => setShowsAll(true)}>
                  Show them all
                </button>
              </div>
            )}
          </section>
        );
      }}
    </Loaded>
  );
}

function PrintingRow({ printing, isCurrent }: { printing: Card; isCurrent: boolean }): ReactElement {
  const { id, setName, number, releasedAt, prices } = printing;
  return (
    <tr aria-current={isCurrent}>
      <th scope="row">
        <CardPreview face={sidesOf(printing)[0]}>
          <Link href={`${location.pathname}?printing=${id}`} replace>
            {setName}
          </Link>
        </CardPreview>{" "}
        <small className="faint">{[`#${number}`, releasedAt.slice(0, 4)].filter(Boolean).join(" · ")}</small>
      </th>
      <td className="number">{amount(prices.usd, "$")}</td>
      <td className="number">{amount(prices.usdFoil ?? prices.usdEtched, "$")}</td>
      <td className="number wide-only">{amount(prices.eur ?? prices.eurFoil, "€")}</td>
      <td className="number wide-only">{amount(prices.tix, "")}</td>
    </tr>
  );
}
