import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { starter } from "../../../../test/support/cards.ts";
import { cubeWith, names, tableOf } from "../../../../test/support/drafts.ts";
import { readCube } from "../../cube/index.ts";
import { buildDeck, newBot, simulate, view } from "../index.ts";
import { suggestLands } from "./lands.ts";

const example = (name) => readCube(readFileSync(`examples/cubes/${name}.txt`), starter).value;
const spell = (mana_cost, rating, more) => ({ mana_cost, rating, ...more });

/** What a bot does in seat 0 with `pack`, having drafted `pool`. */
function turnAfter(pool, pack, cards) {
  const table = tableOf([...pool.map((name) => `${name} | x`), `${pack} | x`], cards);
  for (const name of pool) table.pick(0, name).pick(1, "x");
  table.act(newBot()(view(table.draft, 0)));
  return names(table.draft.seats[0].turns.at(-1).picked).join(" ");
}

describe("a bot", () => {
  const cards = {
    w: spell("1W", 3),
    u: spell("1U", 3),
    Red: spell("1R", 4),
    Blue: spell("3U", 2.5),
    Cheap: spell("1U", 2.5),
  };
  const settled = Array(8).fill(["w", "u"]).flat();

  it("takes the best card at first, and its own colours later", () => {
    expect([turnAfter([], "Blue Red", cards), turnAfter(settled, "Red Blue", cards)]).toEqual(["Red", "Blue"]);
  });

  it("fills a gap in its curve", () => {
    expect(turnAfter(settled, "Cheap Blue", cards)).toBe("Blue");
  });

  it("spends a Librarian on a second good card, and not on a poor one", () => {
    const withLibrarian = { ...cards, L: ["FaceUp", "CogworkLibrarian"], Poor: spell("W", 1) };
    expect(turnAfter(["L"], "w Poor Red", withLibrarian)).toBe("Red w");
    expect(turnAfter(["L"], "Poor Red", withLibrarian)).toBe("Red");
  });

  it("does not spend a Librarian on another", () => {
    const good = { ...spell("W", 5), draft_effects: ["FaceUp", "CogworkLibrarian"] };
    const { log } = simulate(cubeWith([], { L: good }, {}, "[Main]\n99 L"), { seats: 2, packSize: 10, seed: 1 });
    expect(log.flatMap(({ use = [] }) => use)).toEqual([]);
  });

  it("adds packs and answers questions", () => {
    const { log } = simulate(example("lantern-fair"), { seats: 8, seed: 1 });
    expect(log.some(({ type }) => type === "choice")).toBe(true);
    expect(log.flatMap(({ use = [] }) => use).map(({ effect }) => effect)).toContain("AddBooster");
  });

  it("builds decks of about 23 spells, with lands that cast them", () => {
    for (const { pool } of simulate(example("starter-cube"), { seats: 8, seed: 1 }).seats) {
      const { main, lands } = buildDeck(pool);
      const spells = pool.filter(({ id, card }) => main.includes(id) && !card.type.includes("Land"));
      const basics = Object.keys(lands).filter((color) => lands[color] > 0);
      expect([spells.length >= 21, basics.length <= 3]).toEqual([true, true]);
      const firm = spells.flatMap(({ card }) => card.manaCost.split("//")[0].match(/(?<=\{)[WUBRG](?=\})/g) ?? []);
      expect(basics).toEqual(expect.arrayContaining(firm));
    }
  });
});

describe("suggested lands", () => {
  const landsFor = (costs) =>
    Object.entries(suggestLands(costs.map((manaCost) => ({ manaCost, type: "Sorcery", colors: [] }))))
      .flatMap(([color, count]) => (count > 0 ? `${count}${color}` : []))
      .join(" ");

  it.each([
    [[...Array(15).fill("{W}"), ...Array(8).fill("{1}{U}")], "10W 7U"],
    [[...Array(20).fill("{G}"), ...Array(3).fill("{W/G}{B/P}")], "17G"],
    [Array(24).fill("{2}"), "16C"],
    [Array(41).fill("{R}"), ""],
  ])("follow the symbols (%#)", (costs, lands) => {
    expect(landsFor(costs)).toBe(lands);
  });
});
