// Lists, tables and JSON as people write them by hand.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { workbookOf } from "../../../test/support/workbooks.ts";
import { readCube } from "../cube/read.ts";
import { unpackWorkbook } from "../text/workbook.ts";
import { DECK_FORMATS } from "./formats/registry.ts";
import { readDeck } from "./read.ts";
import { writeDeck } from "./write.ts";

const token = (name) => record(name, { layout: "token", type_line: "Token Creature", oracle_id: `token ${name}` });
const catalogue = catalogueOf(
  record("Opt", { set: "xln", collector_number: "65", cmc: 1, mtgo_id: 1 }),
  record("Negate", { set: "m20", collector_number: "69", cmc: 2, mtgo_id: 2 }),
  record("Island", { set: "dom", collector_number: "254", mtgo_id: 3 }),
  record("Talrand, Sky Summoner", { type_line: "Legendary Creature — Merfolk" }),
  record("Coaster", { type_line: "Artifact — Attraction" }),
  record("Goblins", { layout: "token", type_line: "Card" }),
  ...["Ponder", "Pridemate", "Fodder"].map((name) => record(name)),
  ...["Goblin", "Pridemate"].map(token),
);

const read = (text) => readDeck(text, catalogue);
const gist = (text) =>
  read(text)
    .value.entries.map(({ zone, count, name }) => `${zone === "main" ? "" : `${zone} `}${count} ${name}`)
    .join("; ");
const warned = (text) => [...new Set(read(text).diagnostics.map(({ line }) => line))];
const dealt = (text) => {
  const { cards, sheets } = readCube(text, catalogue).value;
  return sheets.flatMap(({ entries }) => entries.map(({ card, copies }) => `${copies} ${cards[card].name}`)).join("; ");
};

const DECK = "4 Opt; 20 Island; sideboard 2 Negate";

describe("a deck", () => {
  it.each([
    "Menge;Karte;Board\n4;Opt;main\n20;Island;main\n2;Negate;side",
    "Name,MD,SB,Total\nOpt,4,,4\nIsland,20,0,20\nNegate,,2,2",
    'Qty,Name\n4,Opt\n20,Island\n"Sideboard (2)",\nQty,Name\n2,Negate',
    "Qty,Card,Where\n4,Opt,main\n20,Island,\n2,Negate,side",
    "| Card | Copies |\n|:-|-:|\n| **Opt** | 4 |\n| [Island](http://x) | 20 |\n\n### Sideboard\n\n| Qty | Card |\n|-|-|\n| 2 | Negate |",
    "- [x] *4 Opt*\n> 20 [[Island]]\n**Sideboard (best of 3)**\n`2 Negate`",
    "Opt (x4)\n[20] Island\nSideboard:\nNegate [2]",
    "4 Opt (XLN) 65 F\n20 Island|DOM|2\nサイドボード\n2 Negate (against control decks)",
    '{"deck": {"mainboard": {"Opt": 4, "Island": 20}, "sideboard": ["2 Negate"]}}',
    '[{"card": "Opt", "copies": 4}, {"cardName": "Island", "amount": "20"}, {"name": "Negate", "qty": 2, "board": "side"}]',
  ])("is read with nothing to say from %j", (text) => {
    expect([gist(text), warned(text)]).toEqual([DECK, []]);
  });

  it.each([
    ["No.,Name,Owned\n1,Opt,4\n2,Island,20\n3,Negate,2", "4 Opt; 20 Island; 2 Negate", [1]],
    ["Opt,4,XLN\nTalrand, Sky Summoner,1,", "4 Opt; 1 Talrand, Sky Summoner", [1]],
    ["Optt;fast\nNegate;cheap\nOpt;dear", "1 Negate; 1 Opt", [1]],
    ["Count,Name,Replaces\n4,Opt,Ponder", "4 Opt", [1]],
    ['[{"name": "Opt", "cmc": 1, "owned": 4}]', "4 Opt", [0]],
    ["4. Opt\n20. Island", "4 Opt; 20 Island", [1]],
    ["4 Opt\n20 Island\nMy sideboard for Friday:\n2 Negate", DECK, [3]],
    ["4 Opt\n~~4 Ponder~~\n// 2 Negate\n1 Coaster", "4 Opt", [2, 3, 4]],
    ["4 Opt\nLands: 20 Island", "4 Opt", [2]],
    ["4 Opt / 4 Ponder", "4 Opt", [1]],
    [
      "4 Opt\n## Possible cuts\n### Lands\n- Island\n## Spells\n2 Negate",
      "4 Opt; maybeboard 1 Island; 2 Negate",
      [2, 5],
    ],
    ["4 Pridemate\n\nTokens (3)\n1 Pridemate\n2 Goblin", "4 Pridemate", [4, 5]],
    ["4 Opt\n\nTokens\n4 Fodder", "4 Opt; 4 Fodder", [3]],
    ["4 Opt\n20 Island\n## Sideboard\n2 Negate\n## Sideboard guide\n- 2 Negate", DECK, [6]],
    ["| Qty | Card |\n|-|-|\n| 4 | Opt |\n\n```\n4 Opt\n20 Island\n```", "4 Opt; 20 Island", [3]],
    ["Mazo\n4 Optar (XLN) 65\n20 Isla (DAR) 254\n\nBanquillo\n2 Negar (M20) 69", DECK, [2, 3, 6]],
    ["90 Island\n\n10 Opt", "90 Island; 10 Opt", [3]],
    [
      "99 Island\nSideboard\n2 Negate\n\n1 Talrand, Sky Summoner",
      "99 Island; sideboard 2 Negate; commander 1 Talrand, Sky Summoner",
      [5],
    ],
  ])("says what it guessed or left out of %j", (text, deck, lines) => {
    expect([gist(text), warned(text)]).toEqual([deck, lines]);
  });

  it.each([
    "# Token swarm\n**Commander:** Talrand, Sky Summoner\n\n- 1 Talrand, Sky Summoner\n- 4 Opt",
    '{"commanders": ["Talrand, Sky Summoner"], "cards": [{"name": "Talrand, Sky Summoner"}, {"name": "Opt", "count": 4}]}',
    JSON.stringify({
      categories: [{ name: "Bosses", isPremier: true, includedInDeck: true }],
      cards: [
        { quantity: 1, categories: ["Bosses"], card: { oracleCard: { name: "Talrand, Sky Summoner" } } },
        { quantity: 4, categories: null, card: { oracleCard: { name: "Opt" } } },
      ],
    }),
  ])("has its commander once in %j", (text) => {
    expect(gist(text)).toBe("commander 1 Talrand, Sky Summoner; 4 Opt");
  });

  it("takes a workbook's sheets for zones", async () => {
    const sheets = {
      Deck: [["Tempo"], ["Card", "Qty"], ["Opt", 4], ["Island", 20]],
      Sideboard: [
        ["Qty", "Name"],
        [2, "Negate"],
      ],
    };
    expect(gist(await unpackWorkbook(workbookOf(sheets)))).toBe(DECK);
  });

  it("keeps its counts under any heading, in any order of columns", () => {
    const columns = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
    fc.assert(
      fc.property(
        fc.stringMatching(/^Z[bfgjqx]{0,8}$/),
        columns,
        fc.constantFrom(",", ";", "\t", "|"),
        (heading, order, mark) => {
          const rows = [
            [heading, "Name", "Set"],
            [4, "Opt", "XLN"],
            [20, "Island", "DOM"],
          ];
          const text = rows.map((row) => order.map((at) => row[at]).join(mark)).join("\n");
          expect([gist(text), warned(text)]).toEqual(["4 Opt; 20 Island", [1]]);
        },
      ),
    );
  });
});

describe("a flat cube", () => {
  it.each(DECK_FORMATS)("opens from $id, without its sideboard", ({ id }) => {
    const { value } = writeDeck(read("4 Opt\n20 Island\nSideboard\n2 Negate").value, id, catalogue);
    // Only a blank line marks the sideboard of Magic Online's text, and in a cube a blank line is only spacing.
    expect(dealt(value)).toBe(id === "mtgo-text" ? "4 Opt; 20 Island; 2 Negate" : "4 Opt; 20 Island");
  });

  it.each([
    "Goblins\nOpt\n\nBlue\nNegate\n\nCuts\nPonder",
    "# mainboard\nOpt\nCustom Card\nNegate\n\n# my own board\nPonder",
    "name,board\nOpt,mainboard\nNegate,mainboard\nPonder,retired",
    '"Opt","BLUE","1"\n"Negate","BLUE","2"',
    "# maybe: Ponder\nOpt\n# we removed a few last week\nNegate",
    "Cheap,Dear\nOpt,Negate",
    "[Main]\nGoblins\nOpt\n1 [M20:69] Negate",
  ])("deals only the cards of %j", (text) => {
    expect(dealt(text)).toBe("1 Opt; 1 Negate");
  });

  it("has Cube Cobra's custom cards, with their pictures", () => {
    const text = "name,CMC,Type,Color,image URL,Custom\nZorp,2,Creature - Elf,G,https://example.com/z.png,true";
    expect(readCube(text, catalogue)).toMatchObject({
      value: {
        cards: [
          { source: "custom", name: "Zorp", manaValue: 2, colors: ["G"], images: { en: "https://example.com/z.png" } },
        ],
      },
      diagnostics: [],
    });
  });
});
