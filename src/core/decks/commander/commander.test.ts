import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../../test/support/cards.ts";
import { commanderCatalogue, commanderList } from "../../../../test/support/commander.ts";
import { combo, tag, withSideData } from "../../../../test/support/side-files.ts";
import { readDeck } from "../read.ts";
import { recogniseDeck } from "../recognise.ts";
import { commanderReport } from "./report.ts";

const catalogue = commanderCatalogue();
const deckOf = (list) => readDeck(list, catalogue).value;
const bracketOf = (list) => commanderReport(deckOf(list), catalogue).bracket;

describe("a deck's lowest bracket", () => {
  it.each([
    [2, ["Cheap Blast", "Stranglehold"]],
    [3, ["Changing Blast"]],
    [3, ["Gamble", "Jeska's Will", "Underworld Breach"]],
    [4, ["Gamble", "Jeska's Will", "Underworld Breach", "Changing Blast"]],
    [4, ["Armageddon"]],
    [2, ["Final Fortune", "Last Chance", "Stranglehold"]],
    [4, ["Final Fortune", "Last Chance", "New Moment"]],
  ])("is %i with %j", (lowest, names) => {
    expect(bracketOf(commanderList(...names)).lowest).toBe(lowest);
  });

  it("names the cards behind it, the highest bracket first", () => {
    expect(bracketOf(commanderList("Gamble", "Armageddon")).reasons).toMatchObject([
      { rule: "massLandDenial", bracket: 4, cards: ["Armageddon"] },
      { rule: "gameChangers", bracket: 3, message: "1 Game Changer: Gamble." },
    ]);
  });

  it("leaves out the sideboard and the maybeboard, and says what was not checked", () => {
    const { lowest, unchecked } = bracketOf(
      `${commanderList("No Such Card")}Sideboard\n1 Gamble\nMaybeboard\n1 Armageddon`,
    );
    expect([lowest, unchecked.join(" ")]).toEqual([
      2,
      expect.stringMatching(/1 card that the catalogue lacks.*combos/),
    ]);
  });
});

it.each([
  ["Create two 2/1 white and black Inkling creature tokens with flying.", ["2/1 white and black Inkling"]],
  ["Its controller creates a Food token and X Treasure tokens.", ["Food", "Treasure"]],
  ["Create a 1/1 colorless Thopter artifact creature token for each Clue token you have.", ["1/1 colorless Thopter"]],
  ["Create a token that's a copy of target creature.", ["Copy"]],
  ["Sacrifice a Blood token: Draw a card.", []],
])("finds the tokens of %j", (oracle_text, names) => {
  const cards = catalogueOf(record("Maker", { oracle_text }));
  const { tokens } = commanderReport(readDeck("1 Maker", cards).value, cards);
  expect(tokens).toEqual(names.map((name) => ({ name, cards: ["Maker"] })));
});

describe("recognising a list", () => {
  const recognise = (list) => recogniseDeck(deckOf(list), catalogue);

  it("names a Commander deck for its commander, unless it has a name", () => {
    expect(recognise(commanderList())).toMatchObject({ format: "commander", name: "Grub, the Boss", guess: null });
    expect(recognise(`// NAME : Mine\n${commanderList()}`).name).toBe("Mine");
  });

  it("takes the legend that has all the deck's colours as an unmarked commander, and says so", () => {
    const { deck, guess } = recognise("1 Pip, the Scout\n1 Black Blast\n1 Grub, the Boss\n97 Mountain");
    expect(deck.entries.filter(({ zone }) => zone === "commander")).toMatchObject([{ name: "Grub, the Boss" }]);
    expect(guess).toContain("Grub, the Boss is a guess");
  });

  it.each([
    ["1 Black Blast\n1 Cheap Blast\n97 Mountain", "commander", "Rakdos Commander"],
    ["4 Cheap Blast\n56 Mountain", "legacy", "Mono-red Legacy"],
    ["23 Cheap Blast\n17 Mountain", "limited", "Mono-red Limited"],
    ["4 Blue Blast", null, "Mono-blue deck"],
  ])("takes %j for %s", (list, format, name) => {
    expect(recognise(list)).toMatchObject({ format, name });
  });
});

describe("with the combos installed", () => {
  const reportOn = (combos, ...names) => {
    const cards = withSideData(catalogue, { combos });
    return commanderReport(readDeck(commanderList(...names), cards).value, cards);
  };
  const [pair, trio] = [
    ["Cheap Blast", "Grub, the Boss"],
    ["Cheap Blast", "Black Blast", "Dear Blast"],
  ];
  const asCommander = {
    uses: pair.map((name) => ({
      card: { name, oracleId: `oracle ${name}` },
      zoneLocations: ["C"],
      mustBeCommander: true,
    })),
  };

  it.each([
    ["a ruthless pair", 4, pair, {}],
    ["a slower pair", 3, pair, { bracketTag: "C" }],
    ["an infinite pair with an unknown letter", 3, pair, { bracketTag: "Z" }],
    ["a harmless pair", 2, pair, { bracketTag: "E", produces: [{ feature: { name: "Scry 1", status: "H" } }] }],
    ["an ordinary trio", 2, trio, { bracketTag: "E" }],
    [
      "a pair that needs a third kind of card",
      2,
      pair,
      { requires: [{ template: { name: "Creature with persist" } }] },
    ],
    ["a pair that needs another commander", 2, pair, asCommander],
  ])("%s needs bracket %i", (_, lowest, names, fields) => {
    expect(reportOn([combo("1", names, fields)], ...trio).bracket.lowest).toBe(lowest);
  });

  it("lists the deck's combos, and those that lack one card that it may play", () => {
    const others = ["Grub, the Boss", "Black Blast", "Blue Blast", "Banned Blast"];
    const { combos, bracket } = reportOn(
      others.map((name, at) => combo(String(at), ["Cheap Blast", name])),
      "Cheap Blast",
    );
    expect(combos).toMatchObject({
      total: 1,
      included: [{ cards: pair, url: "https://commanderspellbook.com/combo/0" }],
      near: [{ missing: "Black Blast" }],
    });
    expect([bracket.reasons[0].cards, bracket.unchecked.join()]).toEqual([pair, expect.not.stringContaining("combo")]);
  });
});

it("names a card that only the tag calls land denial, and does not count it", () => {
  const cards = withSideData(catalogue, { tags: [tag("mass-land-denial", ["Cheap Blast"])] });
  const { bracket } = commanderReport(readDeck(commanderList("Cheap Blast"), cards).value, cards);
  expect([bracket.lowest, bracket.unchecked.join()]).toEqual([2, expect.stringContaining("not counted: Cheap Blast")]);
});
