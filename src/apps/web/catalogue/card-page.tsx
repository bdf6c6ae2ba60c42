import type { ReactElement } from "react";
import { Link, useParams } from "wouter";
import type { Card as CardData } from "../../../adapters/client/api/paths.ts";
import { cornerOf, sidesOf } from "../cards/face.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { RulesText } from "../cards/rules-text.tsx";
import { AddToButton } from "../lists/add-to-button.tsx";
import { useParam } from "../ui/address.ts";
import { Card } from "../ui/card.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Loaded } from "../ui/states.tsx";
import { CardDetails } from "./card-details.tsx";
import { CardLinks } from "./card-links.tsx";
import { Legalities } from "./legalities.tsx";
import { Printings } from "./printings.tsx";
import { useCard } from "./queries.ts";
import "./card-page.css";

export default function CardPage(): ReactElement {
  const { id } = useParams<{ id: string }>();
  return (
    <Loaded query={useCard(useParam("printing") || id)} what="card" page>
      {(card) => (
        <>
          <PageHeading title={card.name} about={<Origin card={card} />}>
            <AddToButton name={card.name} look="primary" />
          </PageHeading>
          <div className="card-page">
            <div className="card-page-sides" aria-hidden="true">
              {sidesOf(card).map((face) => (
                <Card key={face.name + face.image} face={face} />
              ))}
            </div>
            <div className="stack">
              <section className="panel" aria-label="Rules">
                {card.faces.map((face) => (
                  <FaceText key={face.name + face.text} face={face} />
                ))}
              </section>
              <CardLinks card={card} />
              <Legalities legalities={card.legalities} />
              <CardDetails card={card} />
              <Printings card={card} />
            </div>
          </div>
        </>
      )}
    </Loaded>
  );
}

function Origin({ card: { set, setName, number, rarity, artist } }: { card: CardData }): ReactElement {
  const searching = (q: string): string => `/cards?${new URLSearchParams({ q })}`;
  return (
    <>
      <Link href={searching(`e:${set} order:set`)}>{setName}</Link> #{number} · {rarity}
      {artist && (
        <>
          {" "}
          · illustrated by <Link href={searching(`a:${JSON.stringify(artist)}`)}>{artist}</Link>
        </>
      )}
    </>
  );
}

function FaceText({ face }: { face: CardData["faces"][number] }): ReactElement {
  const corner = cornerOf(face);
  return (
    <div className="face-text stack">
      <div>
        <h2 className="row spread">
          {face.name} <ManaCost cost={face.manaCost} />
        </h2>
        <p className="row spread faint">
          {face.typeLine} {corner && <strong>{corner}</strong>}
        </p>
      </div>
      {face.text && <RulesText text={face.text} />}
      {face.flavorText && <i className="faint">{face.flavorText}</i>}
    </div>
  );
}
