import { expect, it } from "vitest";
import { frameOf } from "../../src/apps/web/cards/frame.ts";
import { columnsOf } from "../../src/apps/web/cubes/arrange.ts";
import { readCube } from "../../src/core/cube/read.ts";
import { cubeStats } from "../../src/core/cube/stats.ts";
import { deckStats } from "../../src/core/decks/analysis/stats.ts";
import { readDeck } from "../../src/core/decks/read.ts";
import { traitsOf } from "../../src/core/draft/bots/traits.ts";
import { catalogueOf, record } from "../support/cards.ts";

it.each(["Land Creature — Dryad", "Artifact Land", "Enchantment Land — Saga"])(
  "takes %j for a land in decks, drafts and cubes",
  (typeLine) => {
    const catalogue = catalogueOf(record("Arbor", { type_line: typeLine }));
    const cube = readCube("Arbor", catalogue).value;
    expect({
      deck: deckStats(readDeck("1 Arbor", catalogue).value, catalogue).lands,
      cube: cubeStats(cube).colors.land,
      bot: traitsOf(cube.cards[0]).kind,
      columns: ["type", "color", "cost"].map((by) => columnsOf([{ card: cube.cards[0] }], by)[0].name),
      emblem: frameOf({ name: "Arbor", typeLine }).emblem,
    }).toEqual({ deck: 1, cube: 1, bot: "land", columns: ["Land", "Land", "Land"], emblem: "land" });
  },
);
