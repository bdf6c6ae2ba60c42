import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { starter } from "../../../../test/support/cards.ts";
import { cubeWith } from "../../../../test/support/drafts.ts";
import { readCube } from "../../cube/index.ts";
import { newBot, rankPack, scoreCards, simulate } from "../index.ts";
import { packTensor, unpackTable, unpackValues } from "./model/weights-file.ts";

const starterCube = readCube(readFileSync("examples/cubes/starter-cube.txt"), starter).value;

/** The names of `cards`, best first for a drafter who holds copies of those named in `pool`. */
function ranked(cards, pool = []) {
  const cube = cubeWith([], cards, {}, `[Main]\n${Object.keys(cards).join("\n")}`);
  const named = (name) => cube.cards.find((card) => card.name === name);
  const pack = cube.cards.filter(({ name }) => !pool.includes(name));
  return rankPack(cube, { pack, pool: pool.map(named) }).map((at) => pack[at].name);
}

const instant = (mana_cost, oracle_text) => ({ type: "Instant", mana_cost, oracle_text });
const creature = (mana_cost, power, toughness, oracle_text = "") => ({
  type: "Creature",
  mana_cost,
  power,
  toughness,
  oracle_text,
});

describe("rankPack", () => {
  it("reads the text, cost and size of cards that it has never seen", () => {
    const [life, removal] = ["You gain 3 life.", "Destroy target creature."];
    expect(ranked({ Life: instant("1B", life), Removal: instant("1B", removal) })).toEqual(["Removal", "Life"]);
    expect(ranked({ Dear: instant("5B", removal), Cheap: instant("1B", removal) })).toEqual(["Cheap", "Dear"]);
    const bodies = { Small: creature("3W", 1, 2), Large: creature("3W", 4, 4), Flier: creature("3W", 4, 4, "Flying") };
    expect(ranked(bodies)).toEqual(["Flier", "Large", "Small"]);
  });

  it("keeps to the colours of the pool", () => {
    const cards = { Green: creature("2G", 3, 3), Red: creature("2R", 3, 3), Held: creature("1R", 2, 2) };
    expect(ranked(cards, Array(12).fill("Held"))).toEqual(["Red", "Green"]);
    expect(ranked({ ...cards, Held: creature("1G", 2, 2) }, Array(12).fill("Held"))).toEqual(["Green", "Red"]);
  });

  it("goes by a list's own ratings, whatever the text says", () => {
    const cards = {
      Bomb: { ...creature("W", 9, 9, "Flying"), rating: 2 },
      Dud: { ...instant("6UB", "You gain 1 life."), rating: 2.1 },
    };
    expect(ranked(cards)).toEqual(["Dud", "Bomb"]);
  });

  it("goes by rarity where a list gives neither text nor ratings", () => {
    const blank = (rarity) => ({ mana_cost: "2", rarity });
    expect(ranked({ C: blank("common"), M: blank("mythic"), U: blank("uncommon") })).toEqual(["M", "U", "C"]);
  });

  it("gives every card a finite score, however odd it is, and takes an empty pack", () => {
    const odd = {
      A: creature("XX", "*", "1+*", "(((".repeat(900)),
      B: creature("999", "-1", "∞", "{T}: ".repeat(500)),
    };
    const cube = cubeWith([], odd, {}, "[Main]\nA\nB");
    expect(scoreCards(cube, { pack: cube.cards, pool: cube.cards }).map(Number.isFinite)).toEqual([true, true]);
    expect(rankPack(cube, { pack: [], pool: [] })).toEqual([]);
  });

  it("is what a bot with no seed picks by, in long drafts too", () => {
    for (const { turns, pool } of simulate(starterCube, { seats: 2, packs: 4, seed: 1 }, newBot()).seats) {
      const best = turns.map(({ pack }, at) => {
        const choice = { pack: pack.map(({ card }) => card), pool: pool.slice(0, at).map(({ card }) => card) };
        return pack[rankPack(starterCube, choice)[0]];
      });
      expect(best).toEqual(pool);
    }
  });
});

describe("bots with a seed", () => {
  it("favour different colours from seat to seat, but never a clearly worse card", () => {
    const colors = Object.fromEntries([..."WUBRG"].map((color) => [color, { mana_cost: color, rating: 3 }]));
    const cube = cubeWith([], { ...colors, Best: { mana_cost: "G", rating: 3.4 } }, {}, "[Main]\nW\nU\nB\nR\nG\nBest");
    const firstPicks = (cards, bot) => {
      const pack = cards.map((card, id) => ({ id, card }));
      const prompts = [{ type: "pick", id: "1", pack, picks: 1, burns: 0, blind: 0, offers: [] }];
      return [0, 1, 2, 3, 4, 5, 6, 7].map((seat) => cards[bot({ seat, pool: [], prompts }).picks[0]].name);
    };
    const equals = cube.cards.filter(({ name }) => name !== "Best");
    expect(new Set(firstPicks(equals, newBot(1))).size).toBeGreaterThan(1);
    expect(firstPicks(equals, newBot(1))).toEqual(firstPicks(equals, newBot("1")));
    expect(firstPicks(equals, newBot(1))).not.toEqual(firstPicks(equals, newBot(2)));
    expect(new Set(firstPicks(cube.cards, newBot(1)))).toEqual(new Set(["Best"]));
  });
});

describe("the weights", () => {
  it("come back from their packed form", () => {
    const values = Float32Array.of(1, -0.5, 0, 0, 30, 12);
    const table = unpackTable(packTensor({ values, names: ["a", "b", "c"] }));
    const sum = new Float32Array(2);
    expect(["a", "b", "c", "d"].map((name) => table.addRow(sum, name, 2))).toEqual([true, true, true, false]);
    expect([...sum]).toEqual([expect.closeTo(62, 3), expect.closeTo(23, 0)]);
    expect([...unpackValues(packTensor({ values }))]).toEqual([...values].map((value) => expect.closeTo(value, 4)));
  });

  it("take less than 3 MB", () => {
    expect(readFileSync("src/core/draft/bots/model/weights.ts").length).toBeLessThan(3_000_000);
  });
});
