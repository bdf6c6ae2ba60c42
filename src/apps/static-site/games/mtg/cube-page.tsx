import type { ReactElement } from "react";
import { COLOR_GROUPS, colorGroupOf } from "../../../../core/cards/classify.ts";
import { type CubeCard, packSizeOf, shownName } from "../../../../core/cube/cube.ts";
import { cubeStats } from "../../../../core/cube/stats.ts";
import { addUp } from "../../../../core/decks/deck.ts";
import type { MagicCube } from "../../../../services/static-site/magic.ts";
import { cubeSidesOf } from "../../../web/cards/face.ts";
import { ManaCost } from "../../../web/cards/mana-cost.tsx";
import { BarChart } from "../../../web/charts/bar-chart.tsx";
import { colorGroupStyle } from "../../../web/charts/color-chart.tsx";
import { Icon } from "../../../web/ui/icon.tsx";
import { slugOf } from "../../addresses.ts";
import type { Page } from "../../game.ts";
import { CardGroup, picturesOf } from "../../pages/cards.tsx";
import { byName } from "../../pages/deck-table.tsx";
import { Figures, Heading, Panel, WithSidebar } from "../../pages/parts.tsx";
import { Charts } from "./lines.tsx";

const MAX_LAYOUTS = 12;

export type CubeWithPath = MagicCube & { path: string };

export function cubePage({ name, path, cube, list, extension }: CubeWithPath): Page {
  const copies = cube.sheets.flatMap(({ entries }) => entries.map(({ card, copies }) => ({ card, count: copies })));
  const lines = addUp(copies, ({ card }) => String(card)).flatMap(({ card: at, count }) => {
    const card = cube.cards[at] as CubeCard;
    const group = card.source === "unknown" ? undefined : colorGroupOf(card.type, card.colors);
    const detail = <ManaCost cost={card.manaCost} />;
    return count > 0 ? { ...card, count, group, sides: cubeSidesOf(card), detail } : [];
  });
  const sorted = byName(lines).sort((a, b) => a.manaValue - b.manaValue);
  const stats = cubeStats(cube);
  const types = Object.entries(stats.types).flatMap(([label, count]) => (count > 0 ? { label, count } : []));
  const fileName = slugOf(name) + extension;
  const sidebar = (
    <>
      <Charts cards={lines.flatMap(({ group, ...line }) => (group ? { ...line, group } : []))} />
      {types.length > 0 && (
        <Panel title="Types">
          <BarChart bars={types} />
        </Panel>
      )}
      {cube.layoutSource !== "none" && (
        <Panel title="Packs">
          {cube.layouts.slice(0, MAX_LAYOUTS).map((layout) => (
            <p key={layout.name}>
              <b>{cube.layoutSource === "declared" ? shownName(layout.name) : `${packSizeOf(layout)} cards`}:</b>{" "}
              {layout.slots.map((slot) => `${slot.count} ${shownName(slot.name)}`).join(", ")}
            </p>
          ))}
          {cube.layouts.length > MAX_LAYOUTS && <p className="faint">And {cube.layouts.length - MAX_LAYOUTS} more.</p>}
        </Panel>
      )}
    </>
  );
  const body = (): ReactElement => (
    <>
      <Heading title={name} about={["Cube"]}>
        <a className="button" href={encodeURIComponent(fileName)} download>
          <Icon name="download" /> The list
        </a>
      </Heading>
      <Figures
        figures={{
          Cards: stats.copies,
          "Different cards": stats.names,
          "Packs a player": cube.settings.boostersPerPlayer,
        }}
      />
      <WithSidebar sidebar={sidebar}>
        <Panel title="Cards">
          {[...COLOR_GROUPS, undefined].map((group) => (
            <div key={group ?? ""} className="long-group">
              <CardGroup
                title={group ? colorGroupStyle(group).label : "Unknown"}
                lines={sorted.filter((line) => line.group === group)}
              />
            </div>
          ))}
        </Panel>
      </WithSidebar>
    </>
  );
  return {
    path,
    title: name,
    description: `A cube of ${stats.copies} cards for Magic: The Gathering.`,
    pictures: picturesOf(lines).filter(isOfficial),
    // A custom card's picture can be on any host, so it is linked to and never fetched.
    linkedPictures: new Set(picturesOf(lines).filter((url) => !isOfficial(url))),
    downloads: { [fileName]: () => list },
    body,
  };
}

function isOfficial(picture: string | null | undefined): boolean {
  return picture?.startsWith("https://cards.scryfall.io/") === true;
}
