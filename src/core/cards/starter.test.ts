import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { starter } from "../../../test/support/cards.ts";
import { readDeck, zoneCounts } from "../decks/index.ts";
import { rowsOf } from "./catalogue.ts";
import { cheapestPaperPrice } from "./price.ts";

const cards = Array.from({ length: starter.cardCount }, (_, row) => rowsOf(starter).cardAt(row));

it("has some 250 cards, each with a price and a line of text on every face", () => {
  expect(cards.length).toBeGreaterThanOrEqual(250);
  expect(cards.filter((card) => !cheapestPaperPrice(card, starter) || card.faces.some(({ text }) => !text))).toEqual(
    [],
  );
});

it("covers the layouts", () => {
  const layouts = "normal split flip transform modal_dfc meld adventure saga class case leveler mutate prototype";
  expect(new Set(cards.map(({ layout }) => layout))).toEqual(new Set(layouts.split(" ")));
});

it("has every card of the example cube, which fills eight seats", () => {
  const { value, diagnostics } = readDeck(readFileSync("examples/cubes/starter-cube.txt"), starter);
  expect([zoneCounts(value).main, diagnostics]).toEqual([360, []]);
});
