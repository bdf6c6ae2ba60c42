import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { readDeck } from "../decks/read.ts";
import { search } from "../search/index.ts";
import {
  diffCollections,
  findMissing,
  importInto,
  needsOfDeck,
  ownedCards,
  readCollection,
  shoppingList,
  summarise,
  writeCollection,
} from "./index.ts";
import { parseCount, parsePrice } from "./values.ts";

const OLD = record("Opt", {
  ...{ set: "inv", set_name: "Invasion", collector_number: "64", tcgplayer_id: 7, cardmarket_id: 8, mtgo_id: 9 },
  prices: { usd: "0.50", usd_foil: "9.00" },
});
const NEW = record("Opt", { set: "xln", set_name: "Ixalan", collector_number: "65", prices: { usd: "0.10" } });
const catalogue = catalogueOf(
  OLD,
  NEW,
  record("Jace, the Mind Sculptor", { prices: { usd: "20.00" } }),
  record("Delver // Insect", { layout: "transform" }),
  record("Pridemate", { prices: {} }),
  record("Pridemate", { oracle_id: "token", layout: "token", type_line: "Token Creature", set: "twar" }),
);
const read = (text) => readCollection(text, catalogue);
const rowsIn = (text) => read(text).value.rows;
const OLD_OPT = { name: "Opt", cardId: OLD.id, set: "inv", number: "64" };

describe("reading a collection", () => {
  it("finds columns by their headings, under a title and in any order", () => {
    const text = `My cards\n\nPrice Bought;Language;Folder Name;Trade Quantity;Printing;Condition;Set Name;Card Name;Quantity
€ 1,77;German;Blue;1;Gilded Foil;NearMint;Invasion;Opt;3`;
    const row = { ...OLD_OPT, count: 3, finish: "foil", condition: "NM", language: "de", binder: "Blue" };
    expect(read(text)).toEqual({
      value: { rows: [{ ...row, paidCents: 177, currency: "EUR", tradeCount: 1 }] },
      diagnostics: [],
    });
  });

  it.each([
    `Count,Scryfall ID\n1,${OLD.id.toUpperCase()}`,
    "Quantity,Product ID\n1,7",
    "idProduct;groupCount\n8;1",
    "Card Name,Quantity,ID #,Premium\nOpt,1,9,No",
    '<Deck><Cards CatID="9" Quantity="1" Name="Opt" /></Deck>',
    "Count,Name,Edition\n1,Opt (Borderless),IN",
    "1 Opt (INV) 64",
    "Count,Name,Set,Number,Foil\n１,Opt,INV,6.4E+01,ｎｏ",
  ])("finds the printing in %j", (text) => {
    expect(read(text)).toEqual({ value: { rows: [{ ...OLD_OPT, count: 1 }] }, diagnostics: [] });
  });

  it("trusts an id before a name, and says so", () => {
    const { value, diagnostics } = read(`Name,Scryfall ID\nPridemate,${OLD.id}`);
    expect([value.rows[0].name, diagnostics[0].message]).toEqual(["Opt", expect.stringContaining("Pridemate")]);
  });

  it("keeps a row that the catalogue lacks, with a warning at its line", () => {
    const { value, diagnostics } = read("Count,Name,Edition\n2,Oppt,abc\n1,Opt,zzz");
    expect(value.rows).toEqual([
      { name: "Oppt", count: 2, set: "abc" },
      { name: "Opt", count: 1, set: "zzz" },
    ]);
    expect(diagnostics.map(({ severity, line }) => `${severity} ${line}`)).toEqual(["warning 2", "warning 3"]);
  });

  it("reads counts and finishes that are split or packed", () => {
    const counts = (text) => rowsIn(text).map(({ count, finish, language }) => [count, finish, language].join());
    expect(counts("Reg Qty\tFoil Qty\tName\n2\t1\tOpt")).toEqual(["1,foil,", "2,,"]);
    expect(counts("Product Name,Condition,Total Quantity\nOpt,Near Mint Foil - Japanese,2")).toEqual(["2,foil,ja"]);
    expect(counts("extras,name,quantity\nsigned/etchedFoil,Opt,1")).toEqual(["1,etched,"]);
    expect(counts("idProduct;groupCount;isPlayset;idLanguage\n8;2;1;3")).toEqual(["8,,de"]);
  });

  it("reads each sheet of a workbook as a binder, and exports that were joined", () => {
    const { value, diagnostics } = read("# Sheet: A\nName,Count\nOpt,2\nQty,Card\n3,Opt\n# Sheet: B\n4 Opt\n1 Nope\n");
    expect(value.rows.map(({ binder, count }) => binder + count)).toEqual(["A2", "A3", "B4", "B1"]);
    expect(diagnostics).toMatchObject([{ line: 8 }]);
  });

  it.each([
    ["Name,Count\nOpt,many", "error", 2, '"many"'],
    ["Name,Count\nOpt,-1", "error", 2, "whole number"],
    ['Name,Count\n"Opt,1\nOpt,2', "error", 2, "never closed"],
    [`Name,Count\n${"x".repeat(201)},1`, "error", 2, "200 characters"],
    ["Name,Count\n", "error", 0, "no cards"],
    ["Name,Foil\nOpt,shiny", "warning", 2, '"shiny"'],
    ["Name,Count\nOpt,1\nTotal,1", "warning", 3, "names no card"],
    ["Opt,1\nName,Count\nOpt,1", "warning", 1, "above"],
  ])("reports the fault in %j", (text, severity, line, words) => {
    expect(read(text).diagnostics).toEqual([{ severity, line, message: expect.stringContaining(words) }]);
  });

  it("lists a hundred faults of one kind, and counts the rest", () => {
    const { diagnostics } = read(`Name,Count\n${"Nope,1\n".repeat(150)}`);
    expect([diagnostics.length, diagnostics[0].message]).toEqual([101, expect.stringContaining("150 rows")]);
  });

  it("does not guess at a number that can be read in two ways", () => {
    expect(["4x", "4,00", "1,200", "1.000", "1.5"].map(parseCount)).toEqual([4, 4, 1200, undefined, undefined]);
    const prices = ["$1,234.56", "1.234,56 €", "0.4500", "1.005", "1,234", "free"];
    expect(prices.map((text) => parsePrice(text)?.cents)).toEqual([
      123456,
      123456,
      45,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it("never throws", () => {
    const piece = fc.constantFrom("Name", "Count", "Opt", "1", ",", ";", '"', "\n", "\r", "<Deck>", "Tags", "=", "\0");
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => void read(pieces.join(""))),
      { seed: 1 },
    );
  });
});

describe("writing a collection", () => {
  const text = fc.constantFrom("=1+1", "'=x", "@a", 'a, "b"', "+2 Mace", "Æther; ✓", "a,Binder: b");
  const common = {
    count: fc.integer({ min: 2, max: 2000 }),
    finish: fc.constantFrom(undefined, "foil", "etched"),
    condition: fc.constantFrom(undefined, "M", "NM", "LP", "MP", "HP", "D"),
    language: fc.constantFrom(undefined, "de", "zhs", "zht", "ph"),
    binder: fc.option(text, { nil: undefined }),
    paidCents: fc.integer({ min: 1, max: 1e6 }),
    wish: fc.constantFrom(undefined, true),
  };
  const marks = { tradeCount: fc.constantFrom(undefined, 2), proxy: fc.constantFrom(undefined, true) };
  const currency = { currency: fc.constantFrom(undefined, "EUR") };
  const card = fc.oneof(fc.constant(OLD_OPT), fc.record({ name: text }));

  it.each([
    ["moxfield", marks],
    ["manabox", currency],
    ["csv", { ...marks, ...currency }],
  ])("in %s reads back the same, and has no formula", (format, more) => {
    const row = fc.tuple(card, fc.record({ ...common, ...more })).map(([a, b]) => ({ ...a, ...b }));
    const property = fc.property(fc.array(row, { minLength: 1 }), (rows) => {
      const { value } = writeCollection({ rows }, format, catalogue);
      expect(value).not.toMatch(/(^|,)"?[=+@]/m);
      expect(rowsIn(value)).toEqual(rows);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it("warns of what a format cannot hold", () => {
    const rows = [{ name: "Opt", count: 1, tradeCount: 1 }];
    expect(writeCollection({ rows }, "manabox", catalogue).diagnostics[0].message).toContain("trade counts");
  });
});

describe("what is missing", () => {
  const mine = read(`Binder Type,Name,Set code,Quantity,Foil,Proxy
binder,Opt,INV,1,foil,
binder,Opt,XLN,2,,
list,"Jace, the Mind Sculptor",,4,,
binder,Delver,,1,,true
binder,Pridemate Token,,4,,
binder,Homemade,,1,,`).value;
  const report = (list, options) => findMissing(needsOfDeck(readDeck(list, catalogue).value), mine, catalogue, options);
  const lacking = (list, options) => report(list, options).missing.map(({ count, name }) => `${count} ${name}`);

  it("counts any printing, over all zones but the maybeboard", () => {
    expect(report("3 Opt (INV)\n1 homemade\nSideboard\n2 Opt\nMaybeboard\n9 Opt")).toMatchObject({
      missing: [{ name: "Opt", count: 2 }],
      cents: 20,
    });
  });

  it("does not take a wish, a proxy or a token for the card", () => {
    const list = "1 Jace, the Mind Sculptor\n1 Delver\n2 Pridemate";
    expect(report(list)).toMatchObject({ cents: 2010, unpriced: 2, missing: { length: 3 } });
    const owned = ownedCards(mine, catalogue);
    expect(search(catalogue, "is:owned", { owned }).cards.map(({ name }) => name)).toEqual(["Opt"]);
    expect(search(catalogue, "-is:owned", { owned }).total).toBe(3);
    expect(() => search(catalogue, "is:owned")).toThrow("Sign in");
  });

  it("can ask for the same printing, and serves those lines first", () => {
    expect(lacking("2 Opt\n1 Opt (INV) 64", { samePrinting: true })).toEqual([]);
    expect(report("3 Opt (INV) 64", { samePrinting: true })).toMatchObject({ missing: [{ count: 2 }], cents: 100 });
  });

  it("can leave out copies that are in use", () => {
    expect(report("2 Opt", { inUse: [{ name: "Opt", count: 2 }] }).cards).toMatchObject([{ owned: 1, inUse: 1 }]);
  });

  it("values only what is owned, by printing and finish", () => {
    expect(summarise(mine, catalogue)).toMatchObject({ copies: 13, foils: 1, owned: 8, cents: 920, unpriced: 5 });
  });

  it("writes each shop's list", () => {
    const needs = [
      { name: "Delver // Insect", count: 2 },
      { name: "Opt", count: 1, set: "inv", number: "64" },
    ];
    const lists = ["tcgplayer", "cardmarket", "cardkingdom"].map((shop) => shoppingList(needs, shop, catalogue));
    expect(lists.map(({ text }) => text)).toEqual([
      "2 Delver\n1 Opt [INV] 64\n",
      "2 Delver // Insect\n1 Opt (Invasion)\n",
      "2 Delver\n1 Opt\n",
    ]);
    expect(lists[2].url).toBe("https://www.cardkingdom.com/builder?c=2%20Delver%0A1%20Opt");
  });
});

it.each([
  [{ mode: "add" }, 1, 0],
  [{ mode: "replaceBinders" }, 0, 2],
  [{ mode: "replaceBinders", binder: "B" }, 0, 4],
  [{ mode: "replaceAll" }, 0, 7],
])("importing with %j adds %i and removes %i", (options, added, removed) => {
  const before = read("Name,Count,Binder\nOpt,3,A\nOpt,5,B").value;
  const after = importInto(before, read("Name,Count,Binder\nOpt,1,A").value, options);
  expect(diffCollections(before, after)).toMatchObject({ added, removed });
});
