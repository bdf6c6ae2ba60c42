import type { ReactElement } from "react";
import { COLORS } from "../../cards/card.ts";
import { ADVENTURES, type KeyForgeCard, type KeyForgeDeck, MEASURES, type Measures } from "../../games/keyforge.ts";
import { keyForgeDecks } from "../../services/collection/keyforge.ts";
import { counted, listed } from "../../text/words.ts";
import type { Game, Page } from "../game.ts";
import { CardGroup, type CardLine, picturesOf, Stacks } from "../pages/cards.tsx";
import { byName, DeckTable } from "../pages/deck-table.tsx";
import { Figures, Heading, Panel, WithSidebar } from "../pages/parts.tsx";
import { usePlace } from "../pages/place.ts";
import { RadarChart } from "../pages/radar-chart.tsx";

type House = KeyForgeDeck["houses"][number];

/** The frame nearest to each house's own colour, as an index of `COLORS`. */
const FRAMES = [
  /sanctum|star|redemption/i,
  /logos|saurian|unfathomable|skyborn/i,
  /dis|shadows|geistoid/i,
  /brobnar|ekwidon/i,
  /mars|untamed/i,
];
const EMBLEMS = new Map(Object.entries({ Action: "instant", Upgrade: "enchantment" }));

export const keyforge: Game = {
  id: "keyforge",
  name: "KeyForge",
  notice:
    "This is an unofficial fan site, not produced or endorsed by Ghost Galaxy, which owns KeyForge and its cards. Decks come from the Master Vault, and ratings from Decks of KeyForge.",
  async read(collection) {
    const decks = byName(await keyForgeDecks(collection));
    if (!decks[0]) return undefined;
    const summary = counted(decks.length, "deck");
    const pictures = decks.flatMap(({ houses }) => houses.map(({ image }) => image));
    return {
      decks: decks.length,
      summary,
      covers: decks[0].houses.flatMap((house) => linesOf(house)[0]?.sides ?? []),
      overview: { description: `KeyForge: ${summary}.`, pictures, body: () => <Overview decks={decks} /> },
      pages: decks.map(deckPage),
    };
  },
};

function Overview({ decks }: { decks: KeyForgeDeck[] }): ReactElement {
  const ratings = decks.flatMap(({ rating }) => rating?.sas ?? []);
  const wonBy = ({ adventures }: KeyForgeDeck): string[] => adventures.flatMap(({ name, won }) => (won ? name : []));
  const shortly = (adventure: string): string => adventure.split(" ").at(-1) ?? adventure;
  const wins = Object.values(ADVENTURES).map((name) => [
    `${shortly(name)} wins`,
    decks.filter((deck) => wonBy(deck).includes(name)).length,
  ]);
  const meanSas =
    ratings.length > 0 ? (ratings.reduce((sum, sas) => sum + sas) / ratings.length).toFixed(1) : undefined;
  const rows = decks.map((deck) => ({
    ...deck,
    path: pathOf(deck),
    cards: deck.houses.flatMap(({ cards }) => cards.map(({ title }) => title)),
  }));
  return (
    <>
      <Heading title={keyforge.name} />
      <Figures figures={{ Decks: decks.length, "Mean SAS": meanSas, ...Object.fromEntries(wins) }} />
      <DeckTable
        groups={[{ rows }]}
        columns={[
          {
            label: "Houses",
            value: ({ houses }) => houses.map(({ name }) => name).join(", "),
            cell: ({ houses }) => (
              <span className="houses">
                {houses.map((house) => (
                  <HouseIcon key={house.name} {...house} />
                ))}
              </span>
            ),
          },
          {
            label: "Adventures won",
            value: (deck) => wonBy(deck).join(", "),
            cell: (deck) =>
              wonBy(deck).map((name) => (
                <span key={name} className="tag good">
                  {shortly(name)}
                </span>
              )),
            className: "wide-only",
          },
          { label: "SAS", value: ({ rating }) => rating?.sas, className: "number" },
          { label: "AERC", value: ({ rating }) => rating?.aerc, className: "number wide-only" },
          { label: "Percentile", value: ({ rating }) => rating?.percentile.toFixed(1), className: "number wide-only" },
        ]}
      />
    </>
  );
}

function pathOf({ id }: KeyForgeDeck): string {
  return `keyforge/${id}.html`;
}

function deckPage(deck: KeyForgeDeck): Page {
  const { id, name, houses, rating, percentiles, adventures } = deck;
  const all = houses.flatMap(linesOf);
  const axes = (of: Measures) =>
    Object.entries(MEASURES).map(([key, label]) => ({ label, percent: of[key as keyof Measures] }));
  const sidebar = (
    <>
      {percentiles && (
        <Panel title="Percentiles">
          <RadarChart axes={axes(percentiles)} />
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
          </div>
        </Panel>
      </WithSidebar>
      <Stacks title="On the table" lines={all} />
    </>
  );
  const description = `A KeyForge deck${houses[0] ? ` of ${listed(houses.map((house) => house.name))}` : ""}.`;
  return { path: pathOf(deck), title: name, description, pictures: picturesOf(all), body };
}

/** The house's emblem lies over its initials, which show when there is no picture. */
function HouseIcon({ name, image }: House): ReactElement {
  const { picture } = usePlace();
  const [source, color = "c"] = [image && picture(image), colorsOf(name)[0]];
  return (
    <span
      className="house"
      role="img"
      aria-label={name}
      title={name}
      style={{ borderColor: `var(--mana-${color.toLowerCase()})` }}
    >
      {name.slice(0, 2)}
      {source && <img src={source} alt="" loading="lazy" referrerPolicy="no-referrer" />}
    </span>
  );
}

function colorsOf(house: string): typeof COLORS {
  return COLORS.filter((_, at) => FRAMES[at]?.test(house));
}

function linesOf({ name: house, cards }: House): CardLine[] {
  return cards.map((card) => ({
    name: card.title,
    sides: [{ ...faceOf(card), colors: colorsOf(house) }],
    detail: marksOf(card),
  }));
}

function faceOf({ title, type, traits, text, amber, power, armor, image }: KeyForgeCard): CardLine["sides"][0] {
  return {
    name: title,
    image,
    typeLine: traits ? `${type} — ${traits}` : type,
    text: amber > 0 ? `(${amber} Æmber)\n${text}` : text,
    loyalty: power > 0 ? `${power} power${armor > 0 ? ` · ${armor} armor` : ""}` : "",
    emblem: EMBLEMS.get(type),
  };
}

function marksOf({ rarity, enhanced, maverick }: KeyForgeCard): ReactElement {
  return (
    <small className="faint">
      {enhanced && <span className="tag good">Enhanced</span>}{" "}
      {maverick && <span className="tag caution">Maverick</span>} {rarity}
    </small>
  );
}
