import { type ReactElement, useState } from "react";
import { formatCount } from "../../../../core/text/words.ts";
import { ZoomableCard } from "../../ui/card.tsx";
import { useLookup } from "../copies.tsx";
import { Felt } from "../felt.tsx";
import { copiesIn, PackGrid } from "../pack-grid.tsx";
import { type BoardProps, choosingAt, SendButton } from "./board.tsx";

export function AuctionBoard(props: BoardProps): ReactElement {
  return (
    <>
      <Bidding key={props.table.seats[0]?.round} {...props} />
      <Sales {...props} />
    </>
  );
}

function Bidding({ live, table, board }: BoardProps): ReactElement {
  const { facesOf } = useLookup();
  const choosing = choosingAt({ live, table });
  const pack = copiesIn(board.piles[0]?.cells);
  // The server refuses bids that add up to too much, so what is being typed is kept here.
  const [bids, setBids] = useState(() => pack.map((_, at) => choosing.marked.bids?.[at] ?? 0));
  const funds = board.funds?.[table.you.seat ?? -1] ?? 0;
  const leftAfter = (bids: number[]): number => bids.reduce((left, bid) => left - bid, funds);
  const left = leftAfter(bids);
  function bid(at: number, text: string): void {
    const next = bids.with(at, Number(text.replace(/\D/g, "")));
    setBids(next);
    if (leftAfter(next) >= 0) choosing.mark({ bids: next });
  }
  const reserve = board.reserve ? ` A bid under ${formatCount(board.reserve)} cannot win.` : "";
  return (
    <Felt
      live={live}
      table={table}
      advice={
        left < 0
          ? `Your bids are ${formatCount(-left)} more than your funds.`
          : `You have bid ${formatCount(funds - left)} of your ${formatCount(funds)}.${reserve}`
      }
      buttons={
        <SendButton choosing={choosing} answer={left < 0 ? undefined : { bids }}>
          Send bids
        </SendButton>
      }
    >
      <PackGrid
        copies={pack}
        fit={{ caption: 36 }}
        captionOf={(copy) =>
          table.you.seat !== null && (
            <input
              className="input bid"
              inputMode="numeric"
              maxLength={7}
              placeholder={choosing.prompt ? "0" : ""}
              aria-label={`Bid for ${facesOf(copy)[0].name}`}
              disabled={!choosing.prompt}
              value={bids[pack.indexOf(copy)] || ""}
              onChange={({ target }) => bid(pack.indexOf(copy), target.value)}
            />
          )
        }
      />
    </Felt>
  );
}

function Sales({ table: { seats }, board: { sales = [] } }: BoardProps): ReactElement | undefined {
  const { facesOf } = useLookup();
  if (sales.length === 0) return undefined;
  return (
    <section className="panel padded sales" aria-label="The last pack's sales">
      <table>
        <thead>
          <tr>
            <th>The last pack</th>
            <th>Sold to</th>
            {seats.map(({ name }) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sales.map(({ card, bids, winner, price }) => (
            <tr key={card.id}>
              <td>
                <ZoomableCard faces={facesOf(card)} asName />
              </td>
              <td>{winner === null ? "Nobody" : `${seats[winner]?.name}, for ${formatCount(price)}`}</td>
              {seats.map(({ name }, seat) => (
                <td key={name}>{bids[seat]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
