import type { ReactElement } from "react";
import { type KeyForgeDeck, MEASURES, type Measures } from "../../../../core/games/keyforge.ts";
import { listed } from "../../../../core/text/words.ts";
import type { Page } from "../../game.ts";
import { CardGroup, picturesOf, Stacks } from "../../pages/cards.tsx";
import { Figures, Heading, Panel, WithSidebar } from "../../pages/parts.tsx";
import { RadarChart } from "../../pages/radar-chart.tsx";
import { HouseIcon, linesOf } from "./houses.tsx";

export function pathOf({ id }: KeyForgeDeck): string {
  return `keyforge/${id}.html`;
}

export function deckPage(deck: KeyForgeDeck): Page {
  const { id, name, houses, rating, percentiles, adventures } = deck;
  const all = houses.flatMap(linesOf);
  const extras = linesOf({ name: "", image: undefined, cards: deck.extras });
  const axes = Object.entries(MEASURES).map(([key, label]) => ({
    label,
    percent: percentiles?.[key as keyof Measures] ?? 0,
  }));
  const sidebar = (
    <>
      {percentiles && (
        <Panel title="Percentiles">
          <RadarChart axes={axes} />
        </Panel>
      )}
      {adventures.length > 0 && (
        <Panel title="Adventures">
          {adventures.map(({ name, won, difficulty }) => (
            <p key={name} className="row spread">
              <span>
                {name} <small className="faint">{difficulty}</small>
              </span>
              <span className={won ? "tag good" : "tag"}>{won ? "Won" : "Not won"}</span>
            </p>
          ))}
        </Panel>
      )}
    </>
  );
  const body = (): ReactElement => (
    <>
      <Heading title={name} about={houses.map((house) => house.name)}>
        <a className="button" href={`https://www.keyforgegame.com/deck-details/${id}`}>
          Master Vault
        </a>
        <a className="button" href={`https://decksofkeyforge.com/decks/${id}`}>
          Decks of KeyForge
        </a>
      </Heading>
      {rating && <Figures figures={{ SAS: rating.sas, AERC: rating.aerc, Percentile: rating.percentile.toFixed(1) }} />}
      <WithSidebar sidebar={sidebar}>
        <Panel title="Cards">
          {houses.length === 0 && <p className="faint">They could not be fetched. The Master Vault has them.</p>}
          <div className="card-columns by-house">
            {houses.map((house) => (
              <CardGroup key={house.name} title={house.name} mark={<HouseIcon {...house} />} lines={linesOf(house)} />
            ))}
            <CardGroup title="Outside the deck" lines={extras} />
          </div>
        </Panel>
      </WithSidebar>
      <Stacks title="On the table" lines={all} />
    </>
  );
  const description = `A KeyForge deck${houses[0] ? ` of ${listed(houses.map((house) => house.name))}` : ""}.`;
  return { path: pathOf(deck), title: name, description, pictures: picturesOf([...all, ...extras]), body };
}
