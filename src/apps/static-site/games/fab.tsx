import type { ReactElement } from "react";
import type { Color } from "../../../core/cards/card.ts";
import { countCopies } from "../../../core/decks/deck.ts";
import { type FabDeck, type FabEntry, PITCHES, type Pitch } from "../../../core/games/fab.ts";
import { counted } from "../../../core/text/words.ts";
import { fabDecks } from "../../../services/static-site/fab.ts";
import { BarChart } from "../../web/charts/bar-chart.tsx";
import { pagePaths, slugOf } from "../addresses.ts";
import type { Game, Page } from "../game.ts";
import { CardGroup, type CardLine, picturesOf, SiteCard, Stacks } from "../pages/cards.tsx";
import { byName, DeckTable, decksIn } from "../pages/deck-table.tsx";
import { Description, Figures, Heading, Panel, WithSidebar } from "../pages/parts.tsx";

const PITCH_STYLES: Record<Pitch | "none", { label: string; colors: Color[]; fill: string }> = {
  red: { label: "Red", colors: ["R"], fill: "var(--mana-r)" },
  yellow: { label: "Yellow", colors: ["W"], fill: "var(--mana-gold)" },
  blue: { label: "Blue", colors: ["U"], fill: "var(--mana-u)" },
  none: { label: "No pitch", colors: [], fill: "var(--mana-c)" },
};
const SYMBOLS = new Map(
  Object.entries({ p: "power", d: "defense", h: "life", i: "intellect", c: "chi", t: "tap", u: "untap" }),
);

type DeckWithPath = FabDeck & { path: string };

export const fab: Game = {
  id: "fab",
  name: "Flesh and Blood",
  notice:
    "This site is in no way affiliated with Legend Story Studios. Legend Story Studios®, Flesh and Blood™ and set names are trademarks of Legend Story Studios. Flesh and Blood characters, cards, logos and art are property of Legend Story Studios. Card data comes from The FaB Cube.",
  async read(content) {
    const pathFor = pagePaths();
    const decks = byName(
      (await fabDecks(content)).map((deck) => ({ ...deck, path: pathFor(`fab/${slugOf(deck.name)}`) })),
    );
    if (!decks[0]) return undefined;
    const formats = decks.map(({ format }) => format);
    const summary = decksIn(decks.length, formats, "format");
    const { hero, cards } = decks[0];
    return {
      decks: decks.length,
      summary,
      covers: [...cards.slice(0, 1), ...cards.slice(-2, -1), ...hero].map((entry) => lineOf(entry).sides[0]),
      overview: { description: `Flesh and Blood: ${summary}.`, body: () => <Overview decks={decks} /> },
      pages: decks.map(deckPage),
    };
  },
};

function Overview({ decks }: { decks: DeckWithPath[] }): ReactElement {
  const distinct = (field: "format" | "class"): number => new Set(decks.flatMap((deck) => deck[field] || [])).size;
  const rows = decks.map((deck) => ({ ...deck, cards: entriesOf(deck).map(({ name }) => name) }));
  return (
    <>
      <Heading title={fab.name} />
      <Figures figures={{ Decks: decks.length, Formats: distinct("format"), Classes: distinct("class") }} />
      <DeckTable
        groups={[{ rows }]}
        columns={[
          { label: "Hero", value: ({ hero }) => hero[0]?.name },
          { label: "Class", value: (deck) => deck.class || undefined, className: "wide-only" },
          { label: "Format", value: ({ format }) => format },
        ]}
      />
    </>
  );
}

function deckPage(deck: DeckWithPath): Page {
  const { path, name, format, hero, weapons, equipment, cards, source } = deck;
  const all = entriesOf(deck).map(lineOf);
  const pitches = [...PITCHES, undefined].map((pitch) => {
    const entries = cards.filter((entry) => entry.pitch === pitch);
    return { ...PITCH_STYLES[pitch ?? "none"], lines: entries.map(lineOf), count: countCopies(entries) };
  });
  const body = (): ReactElement => (
    <>
      <Heading title={name} about={[hero[0]?.name, deck.class, format]}>
        {source && (
          <a className="button" href={source} rel="noreferrer">
            The original list
          </a>
        )}
      </Heading>
      <Figures
        figures={{
          Cards: countCopies(cards),
          ...Object.fromEntries(pitches.map(({ label, count }) => [label, count])),
        }}
      />
      <WithSidebar
        sidebar={
          <>
            <div className="portrait" aria-hidden="true">
              {all[0] && <SiteCard face={all[0].sides[0]} />}
            </div>
            <Panel title="Pitch">
              <BarChart bars={pitches} />
            </Panel>
          </>
        }
      >
        <Panel title="Arena">
          <div className="card-columns">
            <CardGroup title="Hero" lines={hero.map(lineOf)} />
            <CardGroup title="Weapons" lines={weapons.map(lineOf)} />
            <CardGroup title="Equipment" lines={equipment.map(lineOf)} />
          </div>
        </Panel>
        <Panel title="Deck">
          <div className="card-columns">
            {pitches.map(({ label, lines, fill }) => (
              <CardGroup
                key={label}
                title={label}
                lines={lines}
                mark={<i className="dot" style={{ background: fill }} />}
              />
            ))}
          </div>
        </Panel>
        <Description text={deck.description} />
      </WithSidebar>
      <Stacks title="On the table" lines={all} />
    </>
  );
  return { path, title: name, description: `A ${format} deck for ${hero[0]?.name}.`, pictures: picturesOf(all), body };
}

function entriesOf({ hero, weapons, equipment, cards }: FabDeck): FabEntry[] {
  return [...hero, ...weapons, ...equipment, ...cards];
}

function lineOf({ count, name, pitch, card }: FabEntry): CardLine {
  const { colors } = PITCH_STYLES[pitch ?? "none"];
  if (!card) return { count, name, sides: [{ name, colors }] };
  const { power, defense, health: life, intellect, cost, typeLine, image } = card;
  const figures = Object.entries({ power, defense, life, intellect }).filter(([, figure]) => figure !== "");
  const face = {
    name,
    colors,
    typeLine,
    image,
    manaCost: cost && `{${cost}}`,
    text: inWords(card.text),
    loyalty: figures.map(([label, figure]) => `${figure} ${label}`).join(" · "),
    emblem: /hero/i.test(typeLine)
      ? "multicolor"
      : power
        ? "power"
        : /equipment|defense/i.test(typeLine)
          ? "toughness"
          : "instant",
  };
  return { count, name, sides: [face], detail: cost && <small className="faint">cost {cost}</small> };
}

// Flesh and Blood writes its symbols like Magic's mana symbols. They are spelt out so that they are not drawn as mana.
function inWords(text: string): string {
  return text
    .replaceAll("**", "")
    .replace(/(\{r\})+/g, (run) => counted(run.length / 3, "resource"))
    .replace(/ ?\{([a-z])\}/g, (symbol, letter: string) => ` ${SYMBOLS.get(letter) ?? symbol}`);
}
