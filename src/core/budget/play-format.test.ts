import { describe, expect, it } from "vitest";
import { commanderCatalogue, commanderList } from "../../../test/support/commander.ts";
import { readDeck } from "../decks/read.ts";
import { cheaperCards } from "./cheaper.ts";
import { judgeList } from "./judge-list.ts";
import { asChanges, changeRules, namedApartFrom, PAPER_DREADFUL } from "./rules.ts";
import { changesSince } from "./since.ts";

const catalogue = commanderCatalogue();
const RULES = changeRules(PAPER_DREADFUL, { format: "EDH", mainCents: 5000 });
const codes = (list, changes = {}) =>
  judgeList(list, { ...RULES, ...changes }, catalogue).problems.map(({ code }) => code);

describe("budget rules that name a play format", () => {
  it("take its sizes and its name, unless others are given", () => {
    expect(RULES).toMatchObject({ name: "Budget Commander", format: "commander", minCards: 100, maxCopies: 1 });
    expect(changeRules(PAPER_DREADFUL, { format: "modern", maxCopies: 2, name: "Two" })).toMatchObject({
      name: "Two",
      maxCopies: 2,
    });
    expect(changeRules(RULES, { format: null })).toMatchObject({ minCards: 60, maxCopies: 4 });
  });

  it("leave rules without one exactly as they were", () => {
    expect(JSON.stringify(changeRules(PAPER_DREADFUL, asChanges(PAPER_DREADFUL)))).toBe(JSON.stringify(PAPER_DREADFUL));
    expect(namedApartFrom(RULES, { ...PAPER_DREADFUL, name: RULES.name })).not.toHaveProperty("format");
    expect(Object.keys(judgeList(commanderList(), PAPER_DREADFUL, catalogue))).not.toContain("notes");
  });

  it.each([
    ["a legal deck", commanderList("Cheap Blast"), []],
    ["123 cards", `${commanderList()}23 Mountain`, ["not-legal"]],
    ["99 cards", commanderList().replace("99", "98"), ["too-few-cards"]],
    ["two copies", commanderList("Cheap Blast", "Cheap Blast"), ["too-many-copies"]],
    ["a wrong colour", commanderList("Blue Blast"), ["not-legal"]],
    ["a banned card", commanderList("Banned Blast"), ["not-legal"]],
    ["no commander", "100 Mountain", ["not-legal"]],
    ["a dear card", commanderList("Dear Blast"), ["over-budget"]],
  ])("report %s once, even if their own sizes are looser", (_, list, expected) => {
    expect([codes(list), codes(list, { minCards: 60, maxCopies: 4 })]).toEqual([expected, expected]);
  });

  it("can cap the bracket", () => {
    const list = commanderList("Gamble");
    expect([codes(list, { maxBracket: 2 }), codes(list, { maxBracket: 3 })]).toEqual([["over-bracket"], []]);
  });

  it("price a commander in the sideboard with the main deck, and find the same list unchanged", () => {
    const list = "99 Mountain\n\nSideboard\n1 Grub, the Boss";
    const verdict = judgeList(list, RULES, catalogue);
    expect(verdict).toMatchObject({ approved: true, mainCents: 100, mainCount: 100, sideboardCount: 0 });
    expect(changesSince(verdict, readDeck(list, catalogue).value, catalogue)).toEqual([]);
  });

  it("offer only cheaper cards that the format, the commander and the bracket allow", () => {
    const verdict = judgeList(commanderList("Dear Blast"), { ...RULES, maxBracket: 2 }, catalogue);
    const names = cheaperCards(verdict, catalogue)[0].swaps[0].alternatives.map(({ name }) => name);
    expect(names.filter((name) => name.endsWith("Blast")).sort()).toEqual(["Black Blast", "Cheap Blast"]);
  });
});
