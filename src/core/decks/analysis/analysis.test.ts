import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../../test/support/cards.ts";
import { readDeck } from "../read.ts";
import { diffDecks } from "./diff.ts";
import { dealHand } from "./hand.ts";
import { chanceOfExactly } from "./odds.ts";
import { deckStats, drawOdds } from "./stats.ts";

const catalogue = catalogueOf(
  record("Island", { type_line: "Basic Land — Island", produced_mana: ["U"] }),
  record("Dual", { type_line: "Land — Island Mountain" }),
  record("Fetch", { type_line: "Land", oracle_text: "Search your library for a Mountain or Forest card." }),
  record("Wilds", { type_line: "Land", oracle_text: "Search your library for a basic land card." }),
  record("Rock", { type_line: "Artifact", cmc: 2, mana_cost: "{2}", oracle_text: "{T}: Add {R}." }),
  record("Charm", { type_line: "Instant", cmc: 2, mana_cost: "{U/R}{U}" }),
  record("Titan", { type_line: "Artifact Creature", cmc: 9, mana_cost: "{8}{R}", prices: {} }),
);
const deckOf = (list) => readDeck(list, catalogue).value;

const choose = (n, k) =>
  k < 0 || k > n ? 0n : Array.from({ length: k }).reduce((ways, _, at) => (ways * BigInt(n - at)) / BigInt(at + 1), 1n);

describe("odds", () => {
  it("agree with counting the hands in whole numbers", () => {
    fc.assert(
      fc.property(
        fc.nat(40),
        fc.integer({ min: 12, max: 250 }),
        fc.nat(12),
        fc.nat(12),
        (copies, others, draws, hits) => {
          const exact =
            Number(choose(copies, hits) * choose(others, draws - hits)) / Number(choose(copies + others, draws));
          expect(chanceOfExactly(hits, copies, copies + others, draws)).toBeCloseTo(exact, 12);
        },
      ),
    );
  });

  it("give a four-of in sixty its known chance, one card later on the draw", () => {
    const [first, second] = drawOdds(deckOf("4 Charm\n56 Island"), 4, 2);
    expect(first.onThePlay).toBeCloseTo(0.3995, 4);
    expect(first.onTheDraw).toBe(second.onThePlay);
  });
});

describe("deckStats", () => {
  it("gives the curve, the pips against their sources, and the price", () => {
    expect(
      deckStats(
        deckOf(
          "Commander\n1 Titan\nDeck\n5 Island\n1 Dual\n2 Fetch\n3 Wilds\n2 Rock\n4 Charm\n1 Mystery\nSideboard\n9 Charm",
        ),
        catalogue,
      ),
    ).toMatchObject({
      cards: 19,
      lands: 11,
      unknown: 1,
      curve: [0, 0, 6, 0, 0, 0, 0, 1],
      averageManaValue: 3,
      colors: [
        { color: "U", pips: 8, landSources: 11, otherSources: 0 },
        { color: "R", pips: 5, landSources: 3, otherSources: 2 },
      ],
      price: { cents: 170, unpriced: 2 },
    });
  });

  it("deals the whole of a deck of under seven cards", () => {
    expect(
      deckStats(deckOf("2 Island\n1 Charm"), catalogue).openingLands.map((chance) => Number(chance.toFixed(9))),
    ).toEqual([0, 0, 1, 0, 0, 0, 0, 0]);
  });
});

describe("dealHand", () => {
  it("deals by the seed and not by the file's order", () => {
    const hand = dealHand(deckOf("20 Island\n20 Charm\n20 Rock"), 7);
    expect(dealHand(deckOf("20 Rock\n20 Charm\n20 Island"), "7")).toEqual(hand);
    expect(dealHand(deckOf("20 Island\n20 Charm\n20 Rock"), 8)).not.toEqual(hand);
  });

  it("deals each copy of the main deck once, and each card at its odds", () => {
    expect(dealHand(deckOf("2 Island\n1 Charm\n\n4 Rock"), 1).sort()).toEqual(["Charm", "Island", "Island"]);
    const deck = deckOf("4 Charm\n56 Island");
    const seen = Array.from({ length: 4000 }, (_, seed) => dealHand(deck, seed)).filter((hand) =>
      hand.includes("Charm"),
    );
    expect(Math.abs(seen.length / 4000 - 0.3995)).toBeLessThan(0.025);
  });
});

it("diffDecks tells changes by zone, and ignores spelling and printings", () => {
  expect(
    diffDecks(deckOf("4 Charm\n2 Rock\n1 mystery"), deckOf("2 charm (TST)\n2 Charm\n1 Mystery\n\n2 Rock")),
  ).toEqual([
    { zone: "main", name: "Rock", before: 2, after: 0 },
    { zone: "sideboard", name: "Rock", before: 0, after: 2 },
  ]);
});
