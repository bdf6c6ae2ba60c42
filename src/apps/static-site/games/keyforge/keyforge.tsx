import type { ReactElement } from "react";
import { ADVENTURES, type KeyForgeDeck } from "../../../../core/games/keyforge.ts";
import { counted } from "../../../../core/text/words.ts";
import { keyForgeDecks } from "../../../../services/static-site/keyforge.ts";
import type { Game } from "../../game.ts";
import { byName, DeckTable } from "../../pages/deck-table.tsx";
import { Figures, Heading } from "../../pages/parts.tsx";
import { deckPage, pathOf } from "./deck-page.tsx";
import { HouseIcon, linesOf } from "./houses.tsx";

export const keyforge: Game = {
  id: "keyforge",
  name: "KeyForge",
  notice:
    "This is an unofficial fan site, not produced or endorsed by Ghost Galaxy, which owns KeyForge and its cards. Decks come from the Master Vault, and ratings from Decks of KeyForge.",
  async read(content) {
    const decks = byName(await keyForgeDecks(content));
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
  const shortName = (adventure: string): string => adventure.split(" ").at(-1) ?? adventure;
  const wins = Object.values(ADVENTURES).map((name) => [
    `${shortName(name)} wins`,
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
                  {shortName(name)}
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
