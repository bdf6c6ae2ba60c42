import { expect, it } from "vitest";
import { figuresCsv } from "./csv.ts";
import { figuresOf } from "./figures.ts";
import { addDraft, newTally } from "./tally.ts";

/** Each night is one person's deck of one card, its record, and how often they saw the card before picking it. */
function figuresAfter(nights) {
  const tally = newTally();
  for (const [name, wins, losses, seen = 1] of nights) {
    const seats = [{ name: "Ann", isBot: false, colors: "WU", deck: [0], sideboard: [] }];
    const picks = { people: [[0, seen, 1, 0, seen, seen ** 2]], bots: [] };
    addDraft(tally, { mode: "booster", names: [name], seats, picks }, { 0: { wins, losses, draws: 0 } }, "people");
  }
  return figuresOf(tally, new Set(nights.map(([name]) => name)));
}
const times = (count, night) => Array.from({ length: count }, () => night);

it("ranks a steady card above one lucky night, and gives Wilson's interval", () => {
  const { cards } = figuresAfter([["Lucky", 3, 0], ...times(5, ["Steady", 2, 1])]);
  expect(cards.map(({ name }) => name)).toEqual(["Steady", "Lucky"]);
  expect(cards[1].winRate).toEqual({ value: 1, low: expect.closeTo(0.4385, 3), high: expect.closeTo(1), drafts: 1 });
});

it("suggests a cut only when enough drafts show that the card is weak", () => {
  const nights = [...times(20, ["Fine", 2, 1]), ...times(4, ["Weak", 0, 3, 12]), ["Unlucky", 0, 3, 12]];
  expect(figuresAfter(nights).cuts).toEqual([{ name: "Weak", reasons: ["pickRate", "winRate"] }]);
});

it("keeps a card's name from becoming a spreadsheet's formula", () => {
  expect(figuresCsv(figuresAfter([["=1+1", 1, 0]]), "cards")).toContain(`\r\n"'=1+1",true,1,1,0,1,1,1,0,0,`);
});
