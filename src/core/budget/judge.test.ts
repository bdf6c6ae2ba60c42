import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { judgeList } from "./judge-list.ts";
import { PAPER_DREADFUL } from "./rules.ts";

const priced = (name, usd, fields) => record(name, { prices: { usd }, ...fields });
const catalogue = catalogueOf(
  priced("Island", "0.30", { type_line: "Basic Land — Island" }),
  priced("Snow-Covered Island", "0.20", { type_line: "Basic Snow Land — Island" }),
  priced("Fiver", "5.00"),
  priced("Penny", "0.01"),
  priced("Dollar", "1.05"),
  priced("Unsold", null),
  priced("Nought", "0.00"),
  priced("Horde", "0.01", { oracle_text: "Your deck may hold any number of copies." }),
  priced("Trio", "0.01", { oracle_text: "Your deck may hold up to seven copies." }),
  priced("Treasure", "0.01", { layout: "token", type_line: "Token Artifact" }),
  priced("Reprint", "3.00"),
  record("Reprint", {
    set: "foi",
    collector_number: "7★",
    prices: { usd: "2.50", usd_foil: "2.00", usd_etched: "0.01" },
  }),
  ...[
    { digital: true },
    { oversized: true },
    { border_color: "gold" },
    { set_type: "memorabilia" },
    { variation: true },
  ].map((fields) => priced("Reprint", "0.02", fields)),
);

const verdictOn = (list, rules = {}) => judgeList(list, { ...PAPER_DREADFUL, ...rules }, catalogue);
const codes = (list, rules) => verdictOn(list, rules).problems.map(({ code }) => code);

describe("judge", () => {
  it("approves a deck that is exactly at every limit", () => {
    expect(verdictOn("4 Fiver\n56 Island\n\n2 Reprint\n5 Snow-Covered Island\n8 Island")).toMatchObject({
      approved: true,
      mainCents: 2000,
      sideboardCents: 500,
      problems: [],
    });
  });

  it.each([
    ["one cent over", "4 Fiver\n1 Penny\n55 Island", "over-budget"],
    ["a sideboard one cent over", "60 Island\n\n1 Fiver\n1 Penny", "over-budget"],
    ["59 cards", "59 Island", "too-few-cards"],
    ["a sideboard of 16", "60 Island\n\n16 Island", "sideboard-too-large"],
    ["five copies over both boards and two spellings", "60 Island\n3 Penny\n\n2 PENNY", "too-many-copies"],
    ["more copies than the card's own limit", "60 Island\n8 Trio", "too-many-copies"],
    ["a card whose price is unknown", "60 Island\n1 Unsold", "no-price"],
    ["a card whose price is nought", "60 Island\n1 Nought", "no-price"],
    ["an unknown card", "60 Island\n1 Dolar", "unknown-card"],
    ["a token", "60 Island\n1 Treasure", "not-a-deck-card"],
    ["a line that it cannot read", "60 Island\n1.5 Fiver", "unreadable"],
    ["no list at all", "\n", "unreadable"],
  ])("refuses %s", (_, list, code) => {
    expect([verdictOn(list).approved, codes(list)]).toEqual([false, [code]]);
  });

  it("allows the copies that a card's text allows", () => {
    expect(codes("53 Horde\n7 Trio")).toEqual([]);
  });

  it("prices a card at its cheapest playable paper printing, whichever the list names", () => {
    expect(verdictOn("2 Reprint (TST) 1").items[0]).toMatchObject({
      unitCents: 200,
      totalCents: 400,
      printing: { set: "foi", number: "7★", finish: "foil" },
    });
  });

  it("names an unknown card once, at its line, and never prices it at zero", () => {
    const { problems, diagnostics, items } = verdictOn("60 Island\n1 Dolar");
    expect(problems).toMatchObject([
      { line: 2, message: 'No card named "Dolar". Did you mean "Dollar"?', mend: { from: "Dolar", to: "Dollar" } },
    ]);
    expect([diagnostics, items.at(-1).unitCents]).toEqual([[], null]);
  });

  it("counts a commander in the main deck, a companion once in the sideboard, and the maybeboard nowhere", () => {
    const list = "Commander\n1 Fiver\n\nCompanion\n1 Dollar\n\nDeck\n59 Island\n\nMaybeboard\n9 Fiver\n";
    const totals = { approved: true, mainCount: 60, mainCents: 500, sideboardCount: 1, sideboardCents: 105 };
    expect(verdictOn(list)).toMatchObject(totals);
    expect(verdictOn(`${list}\nSideboard\n1 Dollar`)).toMatchObject(totals);
  });

  it("follows a group's own rules", () => {
    expect(
      codes("2 Fiver\n1 Dollar", { minCards: 3, maxCopies: 1, mainCents: 105, free: ["fiver"], banned: ["DOLLAR"] }),
    ).toEqual(["too-many-copies", "banned"]);
  });

  it("finds cuts that bring the deck under, where one copy fewer could not", () => {
    const counts = fc.tuple(...Array.from({ length: 3 }, () => fc.integer({ min: 1, max: 6 })));
    fc.assert(
      fc.property(counts, fc.nat(800), ([fivers, dollars, reprints], mainCents) => {
        const {
          overruns,
          items,
          mainCents: cost,
        } = verdictOn(`${dollars} Dollar\n${fivers} Fiver\n${reprints} Reprint`, { mainCents });
        const [{ overCents, cuts }] = overruns;
        const copies = items.flatMap(({ count, unitCents }) => Array(count).fill(unitCents)).sort((a, b) => b - a);
        const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
        expect(overCents).toBe(cost - mainCents);
        expect(sum(cuts.map(({ savedCents }) => savedCents))).toBeGreaterThanOrEqual(overCents);
        expect(sum(copies.slice(0, sum(cuts.map(({ count }) => count)) - 1))).toBeLessThan(overCents);
      }),
    );
  });
});
