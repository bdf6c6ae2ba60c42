import type { ReactElement } from "react";
import { Link } from "wouter";
import type { Card as CardData } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { sidesOf } from "../cards/face.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { AddToButton } from "../lists/add-to-button.tsx";
import { Card, CardPreview } from "../ui/card.tsx";

function priceOf({ prices: { usd, usdFoil, usdEtched } }: CardData): string {
  const cents = usd ?? usdFoil ?? usdEtched;
  return cents === null ? "no price" : formatDollars(cents) + (usd === null ? " foil" : "");
}

export function CardGrid({ cards }: { cards: CardData[] }): ReactElement {
  return (
    <ul className="card-grid" aria-label="Cards">
      {cards.map((card) => (
        <li key={card.id}>
          <Link className="card-button" href={`/cards/${card.id}`}>
            <Card face={sidesOf(card)[0]} />
          </Link>
          <p className="card-caption">
            <span title={card.setName}>{card.set.toUpperCase()}</span>
            {priceOf(card)}
          </p>
          <AddToButton name={card.name} look="small quiet" />
        </li>
      ))}
    </ul>
  );
}

export function CardTable({ cards }: { cards: CardData[] }): ReactElement {
  return (
    <div className="panel">
      <table className="table" aria-label="Cards">
        <thead>
          <tr>
            <th>Name</th>
            <th>Cost</th>
            <th className="wide-only">Type</th>
            <th className="wide-only">Set</th>
            <th className="wide-only">Rarity</th>
            <th className="number">Price</th>
            <th>
              <span className="visually-hidden">Add</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {cards.map((card) => (
            <tr key={card.id}>
              <th scope="row">
                <CardPreview face={sidesOf(card)[0]}>
                  <Link href={`/cards/${card.id}`}>{card.name}</Link>
                </CardPreview>
              </th>
              <td>
                <ManaCost cost={card.faces[0]?.manaCost} />
              </td>
              <td className="wide-only">{card.faces[0]?.typeLine}</td>
              <td className="wide-only faint" title={card.setName}>
                {card.set.toUpperCase()}
              </td>
              <td className="wide-only faint">{card.rarity}</td>
              <td className="number">{priceOf(card)}</td>
              <td className="number">
                <AddToButton name={card.name} look="small quiet" />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
