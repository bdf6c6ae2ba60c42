import type { ReactElement } from "react";
import type { Card } from "../../../adapters/client/api/paths.ts";

/** Links to the card on Scryfall, and to a search for it in each shop. */
export function CardLinks({ card: { set, number, faces, name: fullName } }: { card: Card }): ReactElement {
  const name = encodeURIComponent(faces[0]?.name ?? fullName);
  const links = {
    // The starter cards have no real printing.
    Scryfall:
      set === "starter"
        ? `https://scryfall.com/search?q=!%22${name}%22`
        : `https://scryfall.com/card/${encodeURIComponent(set)}/${encodeURIComponent(number)}`,
    TCGplayer: `https://www.tcgplayer.com/search/magic/product?productLineName=magic&q=${name}`,
    Cardmarket: `https://www.cardmarket.com/en/Magic/Products/Search?searchString=${name}`,
    "Card Kingdom": `https://www.cardkingdom.com/catalog/search?filter%5Bname%5D=${name}`,
    Cardhoarder: `https://www.cardhoarder.com/cards?data%5Bsearch%5D=${name}`,
  };
  return (
    <ul className="row" aria-label="Elsewhere">
      {Object.entries(links).map(([site, href]) => (
        <li key={site}>
          <a className="button small" href={href} target="_blank" rel="noreferrer">
            {site}
          </a>
        </li>
      ))}
    </ul>
  );
}
