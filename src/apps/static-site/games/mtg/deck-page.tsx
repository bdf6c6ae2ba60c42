import type { ReactElement } from "react";
import type { Catalogue } from "../../../../core/cards/catalogue.ts";
import { colorGroupOf } from "../../../../core/cards/classify.ts";
import { formatDollars } from "../../../../core/cards/money.ts";
import { byType } from "../../../../core/decks/analysis/by-type.ts";
import { dealHand } from "../../../../core/decks/analysis/hand.ts";
import { countCopies, entriesIn, ZONE_NAMES } from "../../../../core/decks/deck.ts";
import type { DeckFormat } from "../../../../core/decks/formats/format.ts";
import { DECK_FORMATS } from "../../../../core/decks/formats/registry.ts";
import { writeDeck } from "../../../../core/decks/write.ts";
import type { MagicDeck } from "../../../../services/static-site/magic.ts";
import type { MagicDeckReport } from "../../../../services/static-site/magic-report.ts";
import { CommanderPanels } from "../../../web/cards/commander-panels.tsx";
import { ColorPips } from "../../../web/cards/mana-cost.tsx";
import { Icon } from "../../../web/ui/icon.tsx";
import { slugOf } from "../../addresses.ts";
import type { Page } from "../../game.ts";
import { CardGroup, picturesOf, SiteCard, Stacks } from "../../pages/cards.tsx";
import { Description, Figures, Heading, Panel, WithSidebar } from "../../pages/parts.tsx";
import { Legality, PriceNote } from "./legality-and-price.tsx";
import { Charts, linesOf } from "./lines.tsx";

/** A .dek file leaves out the cards that have no Magic Online id, so a deck with any gets the text list instead. */
function downloadsOf({ entries }: MagicDeck, catalogue: Catalogue): DeckFormat[] {
  const hasIds = entries.every(({ card }) => card && catalogue.printings(card).some(({ mtgoId }) => mtgoId));
  const ids = ["text", "arena", hasIds ? "mtgo" : "mtgo-text", "mwdeck", "cockatrice"];
  return DECK_FORMATS.filter(({ id }) => ids.includes(id));
}

export type DeckWithPath = MagicDeck & MagicDeckReport & { path: string };

export function deckPage(deck: DeckWithPath, catalogue: Catalogue): Page {
  return {
    path: deck.path,
    title: deck.name,
    description: `A ${deck.format} deck for Magic: The Gathering${deck.author ? `, by ${deck.author}` : ""}.`,
    pictures: picturesOf(linesOf(deck.entries)),
    downloads: Object.fromEntries(
      downloadsOf(deck, catalogue).map((format) => [
        fileName(deck, format),
        () => writeDeck(deck, format.id, catalogue).value,
      ]),
    ),
    body: () => <DeckPage deck={deck} catalogue={catalogue} />,
  };
}

function fileName({ name }: MagicDeck, { id, extension }: DeckFormat): string {
  return `${slugOf(name)}${id === "arena" || id === "mtgo-text" ? `-${id}` : ""}${extension}`;
}

function DeckPage({ deck, catalogue }: { deck: DeckWithPath; catalogue: Catalogue }): ReactElement {
  const { name, format, author, colors, price, stats } = deck;
  const [commanders, groups] = [entriesIn(deck, "commander"), byType(entriesIn(deck, "main"))];
  const sideboard = entriesIn(deck, "companion", "sideboard");
  const charted = entriesIn(deck, "commander", "main").flatMap(({ card, count }) =>
    card ? { count, manaValue: card.manaValue, group: colorGroupOf(card.faces[0].typeLine, card.colors) } : [],
  );
  const figures = {
    Cards: stats.cards,
    Lands: stats.lands,
    "Mean cost": stats.averageManaValue?.toFixed(2),
    Price: price.cents > 0 ? formatDollars(price.cents) + (price.unpriced > 0 ? "+" : "") : undefined,
  };
  const sidebar = (
    <>
      <Charts cards={charted} />
      <Legality legality={deck.legality} />
      <CommanderPanels {...deck.legality?.check} />
      <PriceNote price={price} origin={catalogue.origin} />
    </>
  );
  return (
    <>
      <Heading title={name} about={[<ColorPips key="" colors={colors} />, format, author && `by ${author}`]} />
      <Figures figures={figures} />
      <WithSidebar sidebar={sidebar}>
        {stats.unknown > 0 && <p className="note caution">Some cards have no data, so the figures are incomplete.</p>}
        <Panel title={ZONE_NAMES.main}>
          <div className="card-columns">
            <CardGroup title={ZONE_NAMES.commander} lines={linesOf(commanders)} />
            {groups.map(([type, entries]) => (
              <CardGroup key={type} title={type} lines={linesOf(entries)} isLibrary />
            ))}
          </div>
        </Panel>
        {countCopies(entriesIn(deck, "companion", "sideboard", "maybeboard")) > 0 && (
          <Panel title="On the side">
            {(["companion", "sideboard", "maybeboard"] as const).map((zone) => (
              <div key={zone} className="long-group">
                <CardGroup title={ZONE_NAMES[zone]} lines={linesOf(entriesIn(deck, zone))} />
              </div>
            ))}
          </Panel>
        )}
        <Description text={deck.notes} />
        <div className="row downloads">
          {downloadsOf(deck, catalogue).map((format) => (
            <a key={format.id} className="button small" href={encodeURIComponent(fileName(deck, format))} download>
              <Icon name="download" /> {format.label}
            </a>
          ))}
        </div>
      </WithSidebar>
      <SampleHand deck={deck} />
      <Stacks title="On the table" lines={[commanders, ...groups.map(([, entries]) => entries)].flatMap(linesOf)} />
      <Stacks title="The sideboard" lines={linesOf(sideboard)} />
    </>
  );
}

/**
 * The first hand is seeded by the deck's name, so that builds are repeatable. The browser script deals further hands.
 */
function SampleHand({ deck }: { deck: DeckWithPath }): ReactElement | null {
  const library = entriesIn(deck, "main");
  const hand = dealHand(deck, deck.name).flatMap((name) =>
    linesOf(library.filter((entry) => entry.name === name)).slice(0, 1),
  );
  if (hand.length === 0) return null;
  return (
    <section className="felt sample-hand">
      <div className="row spread">
        <h2>Sample hand</h2>
        <div className="row needs-script">
          <button type="button" className="button small" name="draw">
            Draw a card
          </button>
          <button type="button" className="button small" name="deal">
            New hand
          </button>
        </div>
      </div>
      <ul className="card-grid" aria-live="polite">
        {[...hand.entries()].map(([at, { name, sides }]) => (
          <li key={at} data-name={name}>
            <SiteCard face={sides[0]} />
          </li>
        ))}
      </ul>
    </section>
  );
}
