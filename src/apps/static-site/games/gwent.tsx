import type { ReactElement } from "react";
import { gwentArtUrl } from "../../../adapters/sources/gwent-one.ts";
import type { Color } from "../../../core/cards/card.ts";
import { factionName, type GwentDeck, type GwentEntry } from "../../../core/games/gwent.ts";
import { formatCount } from "../../../core/text/words.ts";
import { gwentDecks } from "../../../services/static-site/gwent.ts";
import { RulesText } from "../../web/cards/rules-text.tsx";
import { BarChart } from "../../web/charts/bar-chart.tsx";
import { pagePaths, slugOf } from "../addresses.ts";
import type { Game, Page } from "../game.ts";
import { CardGroup, type CardLine, picturesOf, Stacks } from "../pages/cards.tsx";
import { byName, DeckTable, decksIn } from "../pages/deck-table.tsx";
import { usePageLinks } from "../pages/page-links.ts";
import { Description, Figures, Heading, Panel, WithSidebar } from "../pages/parts.tsx";

const FRAMES = new Map<string, Color[]>([
  ["Monsters", ["R"]],
  ["Nilfgaard", ["W"]],
  ["Northern Realms", ["U"]],
  ["Scoia'tael", ["G"]],
  ["Skellige", ["B"]],
  ["Syndicate", ["R", "W"]],
]);
const EMBLEMS = new Map(Object.entries({ unit: "power", special: "instant", artifact: "artifact" }));

type DeckWithPath = GwentDeck & { path: string };

export const gwent: Game = {
  id: "gwent",
  name: "Gwent",
  notice:
    "This is an unofficial fan work under the Gwent Fan Content Guidelines, and is not approved or endorsed by CD PROJEKT RED, which owns Gwent and its cards. Card data comes from gwent.one.",
  async read(content) {
    const pathFor = pagePaths();
    const placed = (await gwentDecks(content)).map((deck) => ({
      ...deck,
      path: pathFor(`gwent/${deck.version}/${slugOf(`${deck.name}_${deck.version}`)}`),
    }));
    const decks = byName(placed).sort((a, b) => b.version.localeCompare(a.version, "en", { numeric: true }));
    if (!decks[0]) return undefined;
    const versions = decks.map(({ version }) => version);
    const summary = decksIn(decks.length, versions, "version");
    return {
      decks: decks.length,
      summary,
      covers: decks[0].cards.map((entry) => lineOf(entry).sides[0]),
      overview: { description: `Gwent: ${summary}.`, body: () => <Overview decks={decks} /> },
      pages: decks.map(deckPage),
    };
  },
};

function Overview({ decks }: { decks: DeckWithPath[] }): ReactElement {
  const distinct = (field: "version" | "faction"): number => new Set(decks.flatMap((deck) => deck[field] || [])).size;
  const rows = decks.map((deck) => ({
    ...deck,
    about: deck.leader?.name,
    cards: entriesOf(deck).map(({ name }) => name),
  }));
  return (
    <>
      <Heading title={gwent.name} />
      <Figures figures={{ Decks: decks.length, Versions: distinct("version"), Factions: distinct("faction") }} />
      <DeckTable
        groups={[{ rows }]}
        columns={[
          { label: "Faction", value: ({ faction }) => faction || undefined },
          { label: "Creator", value: ({ author }) => author || undefined, className: "wide-only" },
          {
            label: "Scraps",
            value: ({ totals }) => totals.scraps,
            cell: ({ totals }) => formatCount(totals.scraps),
            className: "number wide-only",
          },
          { label: "Version", value: ({ version }) => version, className: "number" },
        ]}
      />
    </>
  );
}

function deckPage(deck: DeckWithPath): Page {
  const { path, name, faction, version, author, leader, stratagem, cards, totals } = deck;
  const linesOf = (...entries: (GwentEntry | undefined)[]): CardLine[] =>
    entries.flatMap((entry) => (entry ? lineOf(entry) : []));
  const all = linesOf(...entriesOf(deck));
  const hasAllCardData = cards.every(({ card }) => card);
  const bars = cards.flatMap(({ name, card }) =>
    card ? { label: name, count: card.provision, fill: `var(--mana-${card.color === "gold" ? "gold" : "land"})` } : [],
  );
  const body = (): ReactElement => (
    <>
      <Heading title={name} about={[faction, `Version ${version}`, author && `by ${author}`]} />
      <Figures
        figures={{ Scraps: totals.scraps, Cards: totals.cards, Units: totals.units, Provisions: totals.provisions }}
      />
      <WithSidebar
        sidebar={
          bars.length > 0 && (
            <Panel title="Provisions">
              <BarChart bars={bars} />
            </Panel>
          )
        }
      >
        {!hasAllCardData && <p className="note caution">Some cards have no data, so the totals are incomplete.</p>}
        <Panel title="Deck">
          <div className="card-columns">
            <CardGroup title="Leader" lines={linesOf(leader)} />
            <CardGroup title="Stratagem" lines={linesOf(stratagem)} />
          </div>
          <div className="long-group">
            <CardGroup title="Cards" lines={linesOf(...cards)} />
          </div>
        </Panel>
        <Description text={deck.description} />
      </WithSidebar>
      <Stacks title="On the table" lines={all} />
    </>
  );
  return { path, title: name, description: `A ${faction} deck for Gwent ${version}.`, pictures: picturesOf(all), body };
}

function entriesOf({ leader, stratagem, cards }: GwentDeck): GwentEntry[] {
  return [leader, stratagem, ...cards].flatMap((entry) => entry ?? []);
}

function lineOf({ count, name, card }: GwentEntry): CardLine {
  if (!card) return { count, name, sides: [{ name }] };
  const { type, category, provision, power, armor, ability } = card;
  const strength = type === "unit" ? `Power ${power} · Armor ${armor}` : "";
  const image = gwentArtUrl(card);
  const face = {
    name,
    image,
    manaCost: provision > 0 ? `{${provision}}` : "",
    typeLine: category || type.replace(/^./, (letter) => letter.toUpperCase()),
    text: ability,
    loyalty: strength,
    colors: FRAMES.get(factionName(card.faction)) ?? [],
    emblem: EMBLEMS.get(type),
  };
  return {
    count,
    name,
    sides: [face],
    detail: provision > 0 && (
      <span className="provision" data-color={card.color} title="Provisions">
        {card.color === "leader" && "+"}
        {provision}
      </span>
    ),
    caption: image && <Ability image={image} strength={strength} ability={ability} />,
  };
}

/**
 * Shows a card's text under its picture, because Gwent's art has none. A card without a picture is drawn with its text.
 */
function Ability({ image, strength, ability }: Record<"image" | "strength" | "ability", string>): ReactElement | null {
  if (!usePageLinks().picture(image)) return null;
  return (
    <>
      {strength && <b>{strength}</b>}
      <RulesText text={ability} />
    </>
  );
}
