import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../../test/support/cards.ts";
import { readDeck } from "../read.ts";

const NAMES = [
  "Opt",
  "Island",
  "Negate",
  "Fire // Ice",
  "Turn // Burn",
  "Hazmat Suit (Used)",
  "1996 World Champion",
  "+2 Mace",
  "Siege-Gang Commander",
  "Sacrifice",
  'Kongming, "Sleeping Dragon"',
  "Circle of Protection: Red",
  "Xenagos, the Reveler",
  "Borrowing 100,000 Arrows",
];
const catalogue = catalogueOf(...NAMES.map((name) => record(name)), record("Lands", { layout: "token" }));

const read = (text) => readDeck(text, catalogue, { printings: false });
const gist = (text) =>
  read(text)
    .value.entries.map(({ zone, count, name }) => `${zone} ${count} ${name}`)
    .join("; ");

describe("a card line", () => {
  it.each([
    "4 Opt",
    "4x Opt",
    "4X Opt",
    "4 x Opt",
    "4× opt",
    "x4 Opt",
    "4xOpt",
    "4\tOpt",
    "4,Opt",
    "4;Opt;;",
    "4 - Opt",
    "4.0 Opt",
    "Opt x4",
    "Opt 4x",
    "Opt\t4",
    "Opt (4)",
    "- 4 Opt",
    "• 4x Opt",
    "1. 4 Opt",
    '"4 Opt"',
    "  4\u00a0Opt\u200b ",
    "4 Opt $0.25",
    "4 Opt // cheap",
    "4 Opt # cheap",
    "4 Opt - cheap",
    "4 Opt <showcase>",
  ])("%j is four Opt", (line) => {
    expect([gist(line), read(line).diagnostics]).toEqual(["main 4 Opt", []]);
  });

  it.each([
    ["4 Opt (XLN) 65", { set: "xln", number: "65" }],
    ["4 Opt (PLST) DDC-49 *F*", { set: "plst", number: "DDC-49", finish: "foil" }],
    ["4 Opt (SLD) 1★ *E* #!Card draw #Cheap", { number: "1★", finish: "etched", tags: ["Card draw", "Cheap"] }],
    ["4 Opt (XLN) *F*", { set: "xln", finish: "foil" }],
    ["4x Opt (c21) 263 *F* [Draw,Blue] ^Have,#37d67a^", { set: "c21", number: "263", tags: ["Draw", "Blue", "Have"] }],
    ["4x Opt (dom) `Maybeboard`", { zone: "maybeboard", set: "dom" }],
    ["4x Opt [Commander{top}]", { zone: "commander" }],
    ["4x Opt [Draw,Maybeboard{noDeck}]", { zone: "main" }],
    ["4x Opt [Cuts{noDeck}{noPrice}]", { zone: "maybeboard" }],
    ["4 Opt <borderless> [XLN] (F)", { set: "xln", finish: "foil" }],
    ["4 Opt (Sideboard)", { zone: "sideboard" }],
    ["SB:  4 [] Opt", { zone: "sideboard" }],
    ["4 [XLN:65] Opt", { set: "xln", number: "65" }],
    ["4 [C20] Opt # !Commander", { zone: "commander", set: "c20" }],
    ["4x Opt (000) *CMDR* #Owned", { zone: "commander", tags: ["Owned"] }],
    ["COMMANDER: 4 Opt", { zone: "commander" }],
  ])("%j says more", (line, more) => {
    expect(read(line).value.entries).toMatchObject([{ name: "Opt", count: 4, ...more }]);
  });

  it("gives back any name, count and printing", () => {
    const line = fc.record({
      name: fc.constantFrom(...NAMES),
      count: fc.integer({ min: 1, max: 9999 }),
      times: fc.constantFrom("", "x"),
      printing: fc.constantFrom("", " (UST)", " (UST) 57", " (UST) 57 *F*"),
    });
    fc.assert(
      fc.property(
        fc.array(line, { minLength: 1 }),
        fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
        fc.boolean(),
        (lines, end, shout) => {
          const text = lines.map(({ name, count, times, printing }) => `${count}${times} ${name}${printing}`).join(end);
          expect(gist(shout ? text.toUpperCase() : text)).toBe(
            lines.map(({ name, count }) => `main ${count} ${name}`).join("; "),
          );
        },
      ),
    );
  });

  it("reads a list of bare names as one of each", () => {
    expect(gist(NAMES.join("\n"))).toBe(NAMES.map((name) => `main 1 ${name}`).join("; "));
  });
});

describe("zones", () => {
  const SPLIT = "main 4 Opt; main 20 Island; sideboard 2 Negate";
  it.each([
    "4 Opt\n20 Island\n\n2 Negate",
    "\n\n4 Opt\n20 Island\n\n\n2 Negate\n\n",
    "4 Opt\n20 Island\n,,,\n2 Negate",
    "4 Opt\n\n20 Island\nSIDEBOARD:\n2 Negate",
    "Deck\n4 Opt\n20 Island\n\n2 Negate",
    "Deck\n4 Opt\n20 Island\n\nRéserve\n2 Negate",
    "Spells (4)\n4 Opt\n\nLands (20)\n20 Island\n\nSideboard (2)\nInstants:\n2 Negate",
    "4 INSTANTS and SORC.\n4 Opt\n20 LANDS\n20 Island\n2 Sideboard\n2 Negate",
    "// 24 Maindeck\n// 4 Instant\n4 Opt\n20 Island\n# --- Side board: 2 cards ---\n2 Negate",
    "[MAIN]\n4 Opt\n20 Island\n== Sideboard ==\n2 Negate",
  ])("are found in %j", (text) => {
    expect([gist(text), read(text).diagnostics]).toEqual([SPLIT, []]);
  });

  it("are found in a list with a blank line after every card", () => {
    expect(gist("1 Opt\n\n3 Opt\n\n20 Island\n\n\n\n2 Negate\n\n")).toMatch(/main 20 Island; sideboard 2 Negate$/);
  });

  it("are found in an Arena export", () => {
    const text =
      "About\nName Tempo\n\nCommander\n1 Siege-Gang Commander\nCompanion\n1 Negate\n\nDeck\n4 Opt\n\nSideboard\n1 Negate";
    expect([read(text).value.name, gist(text)]).toEqual([
      "Tempo",
      "commander 1 Siege-Gang Commander; companion 1 Negate; main 4 Opt; sideboard 1 Negate",
    ]);
  });

  it.each(["// COMMANDER\n1 Opt\n\n9 Island", "Commander\n\n1 Opt\nLands\n9 Island"])(
    "return to the main deck after the commander in %j",
    (text) => {
      expect(gist(text)).toBe("commander 1 Opt; main 9 Island");
    },
  );

  it.each([
    ["three blocks", "4 Opt\n\n56 Island\n\n2 Negate", 5],
    ["two blocks that make one deck", "36 Opt\n\n24 Island", 3],
  ])("are not guessed from %s, and the doubt is told", (_, text, line) => {
    expect([gist(text).includes("sideboard"), read(text).diagnostics]).toMatchObject([
      false,
      [{ severity: "warning", line }],
    ]);
  });
});

describe("lines with no count", () => {
  it.each(["My Deck", "Opt"])("take %j above a list for its title", (title) => {
    const text = `${title}\n\n4 Opt\n20 Island\n\n2 Negate`;
    expect([read(text).value.name, gist(text)]).toEqual([title, "main 4 Opt; main 20 Island; sideboard 2 Negate"]);
  });

  it("are single cards among counted ones, even misspelt", () => {
    expect(gist("4 Opt\nNegate\nIslnad\n2 Island\n1 Opt")).toBe(
      "main 4 Opt; main 1 Negate; main 1 Islnad; main 2 Island; main 1 Opt",
    );
  });

  it("are headings or remarks only with a warning", () => {
    const text = "4 Opt\n\nBurn\n4 Fire\n\nSacrifice (5)\n5 Island\n\nI would like to try more lands. Any ideas?";
    expect(gist(text)).toBe("main 4 Opt; main 4 Fire // Ice; main 5 Island");
    expect(read(text).diagnostics.map(({ line }) => line)).toEqual([3, 6, 9]);
  });

  it("give the deck's details", () => {
    const text =
      "// NAME : Tempo\n// CREATOR : The Group\nFormat: Modern\n4 Opt\n--- Description\n\n**Fast.**\n\n2 ideas follow.";
    expect(read(text)).toMatchObject({
      value: {
        name: "Tempo",
        author: "The Group",
        format: "Modern",
        notes: "**Fast.**\n\n2 ideas follow.",
        entries: [{ name: "Opt" }],
      },
      diagnostics: [],
    });
  });
});
