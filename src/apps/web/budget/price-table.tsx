import type { ReactElement } from "react";
import type { Item, Verdict } from "../../../core/budget/verdict.ts";
import { describePrinting, summariseBoards } from "../../../core/budget/wording.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { ZONE_NAMES } from "../../../core/decks/deck.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import "./price-table.css";

export function PriceTable({ verdict }: { verdict: Verdict }): ReactElement {
  const boards = summariseBoards(verdict).filter(({ count }) => count > 0);
  return (
    <>
      {boards.map(({ board, count, cents }) => (
        <section key={board} className="panel prices">
          <table aria-label={`${ZONE_NAMES[board]} prices`}>
            <thead>
              <tr>
                <th scope="col" colSpan={2}>
                  {ZONE_NAMES[board]}
                </th>
                <th scope="col">Each</th>
                <th scope="col">Total</th>
              </tr>
            </thead>
            <tbody>
              {verdict.items
                .filter((item) => item.board === board)
                .map((item) => (
                  <PriceRow key={`${item.zone} ${item.line} ${item.name}`} item={item} sample={verdict.prices.sample} />
                ))}
            </tbody>
            <tfoot>
              <tr>
                <td>{count}</td>
                <td colSpan={2}>cards</td>
                <td>{formatDollars(cents)}</td>
              </tr>
            </tfoot>
          </table>
        </section>
      ))}
    </>
  );
}

function PriceRow({ item, sample }: { item: Item; sample: boolean }): ReactElement {
  const { count, name, manaCost, typeLine, unitCents, totalCents, printing } = item;
  return (
    <tr data-unpriced={totalCents === null}>
      <td>{count}</td>
      <td>
        <span className="card-name">{name}</span> <ManaCost cost={manaCost} />
        <small>{printing && !sample ? describePrinting(printing) : typeLine || "Unknown card"}</small>
      </td>
      <td>{printing && unitCents !== null && formatDollars(unitCents)}</td>
      <td>{totalCents === null ? "no price" : printing ? formatDollars(totalCents) : "free"}</td>
    </tr>
  );
}
