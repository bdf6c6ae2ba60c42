import { describe, expect, it } from "vitest";
import { cubeWith } from "../../../../test/support/drafts.ts";
import { buildDeck } from "../index.ts";
import { traitsOf } from "./traits.ts";

const spell = (mana_cost, rating = 3) => ({ mana_cost, rating, type: "Creature" });
const land = (oracle_text, subtypes = []) => ({ type: "Land", oracle_text, subtypes });
const fetching = (wanted) => land(`{T}, Sacrifice this land: Search your library for a ${wanted} card.`);

const CARDS = {
  White: spell("2W"),
  Blue: spell("2U"),
  CheapWhite: spell("W"),
  CheapBlue: spell("U"),
  DearWhite: spell("4W"),
  DearBlue: spell("4U"),
  RedBomb: spell("3R", 5),
  HeavyRedBomb: spell("2RR", 5),
  Mox: { type: "Artifact", mana_cost: "0", rating: 5, oracle_text: "{T}: Add {W}." },
  Dual: land("", ["Plains", "Island"]),
  BlueRed: land("", ["Island", "Mountain"]),
  BlackGreen: land("{T}: Add {B} or {G}."),
  Fetch: fetching("Mountain or Plains"),
  WrongFetch: fetching("Swamp or Forest"),
  Mine: land("{T}: Add {C}.\n{T}, Sacrifice this land: Destroy target land."),
  Blank: land("{T}: Add {C}."),
  Maze: land("{T}: Untap target attacking creature."),
};
const cube = cubeWith([], CARDS, {}, `[Main]\n${Object.keys(CARDS).join("\n")}`);

function poolOf(counts) {
  const names = Object.entries(counts).flatMap(([name, count]) => Array(count).fill(name));
  return names.map((name, id) => ({ id, card: cube.cards.find((card) => card.name === name) }));
}

/** How many copies of each card, and of each basic land by its colour, are in the deck. */
function deckOf(counts, ...more) {
  const pool = poolOf(counts);
  const { main, lands } = buildDeck(pool, ...more);
  const deck = Object.fromEntries(Object.entries(lands).filter(([, count]) => count > 0));
  for (const id of main) deck[pool[id].card.name] = (deck[pool[id].card.name] ?? 0) + 1;
  expect(Object.values(deck).reduce((sum, count) => sum + count)).toBe(40);
  return deck;
}

describe("a built deck", () => {
  const azorius = { White: 12, Blue: 11 };

  it("plays the duals, fetchlands and useful colourless lands of its colours, and no others", () => {
    const lands = { Dual: 1, Fetch: 1, Mine: 1, BlackGreen: 1, WrongFetch: 1, Blank: 1, Maze: 1 };
    expect(deckOf({ ...azorius, ...lands })).toEqual({ ...azorius, Dual: 1, Fetch: 1, Mine: 1, W: 7, U: 7 });
  });

  it("plays at most two colourless lands beside two colours", () => {
    expect(deckOf({ ...azorius, Mine: 6 }).Mine).toBe(2);
  });

  it("splashes a strong card only if its own lands help to cast it", () => {
    const withBomb = { White: 12, Blue: 10, RedBomb: 1 };
    expect(deckOf(withBomb)).toEqual({ White: 12, Blue: 10, W: 10, U: 8 });
    expect(deckOf({ ...withBomb, BlueRed: 1, Fetch: 1 })).toMatchObject({ RedBomb: 1, BlueRed: 1, Fetch: 1, R: 1 });
    expect(deckOf({ ...azorius, HeavyRedBomb: 1, BlueRed: 2 })).not.toHaveProperty("HeavyRedBomb");
  });

  it.each([
    [{ CheapWhite: 15, CheapBlue: 15 }, 15],
    [{ White: 15, Blue: 15 }, 17],
    [{ White: 15, Blue: 15, Mox: 1 }, 16],
    [{ DearWhite: 15, DearBlue: 15 }, 18],
  ])("has as many lands as its curve needs: %j", (pool, lands) => {
    const { W, U } = deckOf(pool);
    expect(W + U).toBe(lands);
  });

  it("keeps to one colour if that has enough good spells", () => {
    expect(deckOf({ White: 23, Blue: 2 })).toEqual({ White: 23, W: 17 });
  });

  it("goes by the caller's ratings, if it is given any", () => {
    const dislikingBlue = ({ card }) => ({ ...traitsOf(card), rating: card.name === "Blue" ? 0 : 3 });
    expect(deckOf({ Blue: 30, White: 30 }, dislikingBlue)).toEqual({ White: 23, W: 17 });
  });

  it("is all Wastes for an empty pool", () => {
    expect(deckOf({})).toEqual({ C: 40 });
  });
});
