import { expect, it } from "vitest";
import { eachMeasure } from "../../core/games/keyforge.ts";
import { dokStatistics, vaultDeck } from "./keyforge.ts";

it("keeps the cards that come with a deck apart from its houses", () => {
  const cards = [
    { id: "a", card_title: "Abacus", house: "Logos" },
    { id: "p", card_title: "Omen", house: "Prophecy", is_non_deck: true },
    { id: "t", card_title: "Drone", house: "Logos", is_non_deck: true },
  ];
  const deck = vaultDeck("", "id").read({
    data: { name: "Baron", _links: { cards: ["p", "a", "a", "t"] } },
    _linked: { houses: [{ id: "Logos", name: "Logos" }], cards },
  });
  expect(deck).toMatchObject({
    houses: [{ name: "Logos", cards: [{ title: "Abacus" }, { title: "Abacus" }] }],
    extras: [{ title: "Drone" }, { title: "Omen" }],
  });
});

it.each([
  [41, 100],
  [40, 100],
  [25, 60],
  [20, 60],
  [-3, 1],
  [-9, 0],
])("ranks a measure of %d by the nearest value in the table that is no higher", (value, percentile) => {
  const percentileForValue = { "-5": 1, 10: 5, 20: 60, 40: 100 };
  const rank = dokStatistics("", "").read({ expectedAmberStats: { percentileForValue } });
  expect(rank(eachMeasure(() => value)).expectedAmber).toBe(percentile);
});
