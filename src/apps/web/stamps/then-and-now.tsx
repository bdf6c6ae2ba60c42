import type { ReactElement } from "react";
import type { StampView } from "../../../adapters/client/api/paths.ts";
import { describePrices, describePrinting, summariseBoards } from "../../../core/budget/wording.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { ZONE_NAMES } from "../../../core/decks/deck.ts";
import { counted } from "../../../core/text/words.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { faceFor, useKnownCards } from "../catalogue/known-cards.ts";
import { CardPreview } from "../ui/card.tsx";

/** Each card's price on the stamp, beside today's. */
export function ThenAndNow({ view: { stamp, now } }: { view: StampView }): ReactElement {
  const rows = stamp.items.map((item, at) => {
    const unitCents = now.unitCents[at] ?? null;
    return { ...item, cardId: item.printing?.id, nowCents: unitCents === null ? null : unitCents * item.count };
  });
  const known = useKnownCards(rows);
  const boards = summariseBoards(stamp).filter(({ count }) => count > 0);
  return (
    <>
      {boards.map(({ board, count, cents }) => {
        const own = rows.filter((row) => row.board === board);
        const isWhole = own.every(({ totalCents, nowCents }) => nowCents !== null || totalCents === null);
        return (
          <div key={board} className="panel">
            <table className="table then-and-now">
              <caption>{ZONE_NAMES[board]}</caption>
              <thead>
                <tr>
                  <th>Card</th>
                  <th className="number">Then</th>
                  <th className="number">Now</th>
                  <th className="number wide-only">Change</th>
                </tr>
              </thead>
              <tbody>
                {own.map((row) => (
                  <tr key={`${row.zone} ${row.name}`}>
                    <th scope="row">
                      <CardPreview face={faceFor(row, known.find(row))}>
                        {row.count} {row.name}
                      </CardPreview>{" "}
                      <ManaCost cost={row.manaCost} />
                      {row.printing && !stamp.prices.sample && (
                        <small className="faint">{describePrinting(row.printing)}</small>
                      )}
                    </th>
                    <Prices was={row.totalCents} is={row.nowCents} />
                  </tr>
                ))}
              </tbody>
              <tfoot>
                <tr>
                  <th scope="row">{counted(count, "card")}</th>
                  <Prices was={cents} is={isWhole ? now[`${board}Cents`] : null} />
                </tr>
              </tfoot>
            </table>
          </div>
        );
      })}
      <small className="faint">Now: {describePrices(now.prices)} The stamp holds whatever prices do.</small>
    </>
  );
}

function Prices({ was, is }: { was: number | null; is: number | null }): ReactElement {
  const amount = (cents: number | null): string =>
    cents === null ? "unknown" : cents === 0 ? "free" : formatDollars(cents);
  const change = was === null || is === null ? 0 : is - was;
  return (
    <>
      <td className="number">{amount(was)}</td>
      <td className="number" data-trend={Math.sign(change)}>
        {amount(is)}
      </td>
      <td className="number wide-only" data-trend={Math.sign(change)}>
        {change === 0 ? (
          <span className="faint">–</span>
        ) : (
          `${change > 0 ? "+" : "−"}${formatDollars(Math.abs(change))}`
        )}
      </td>
    </>
  );
}
