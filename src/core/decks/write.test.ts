import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { distinctEntries } from "./deck.ts";
import { DECK_FORMATS } from "./formats/registry.ts";
import { readDeck } from "./read.ts";
import { resolveDeck } from "./resolve.ts";
import { writeDeck } from "./write.ts";

const KNOWN = {
  Opt: {},
  "+2 Mace": {},
  "Hazmat Suit (Used)": {},
  'Kongming, "Sleeping Dragon"': {},
  "Minsc & Boo, Timeless Heroes": {},
  "Lim-Dûl's Vault": {},
  "1996 World Champion": {},
  "Fire // Ice": {},
  "Claim // Fame": { keywords: ["Aftermath"] },
  "Giant // Stomp": { layout: "adventure" },
  "Delver // Insect": { layout: "transform" },
};
const catalogue = catalogueOf(
  ...Object.entries(KNOWN).map(([name, fields]) =>
    record(name, { collector_number: "7", mtgo_id: 1, games: ["paper", "arena"], ...fields }),
  ),
);
const write = (list, id) => writeDeck(readDeck(list, catalogue).value, id, catalogue);

const words = fc.stringMatching(/^[A-Z][\wé<>&"',;]{0,8}( [a-z]{1,5})?$/);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });

/** Any deck that uses only what the format says it holds. */
function decksFor({ id, zones, extras, needsPrinting }) {
  const held = (extra, arbitrary) => (extras.includes(extra) ? optional(arbitrary) : fc.constant(undefined));
  const entry = fc.record({
    // Arena repeats a companion in the sideboard, and Magic Online's text has only a blank line to mark a zone.
    zone: fc.constantFrom(
      "main",
      ...(id === "mtgo-text" ? [] : ["sideboard"]),
      ...zones.slice(0, id === "arena" ? 1 : 3),
    ),
    count: fc.integer({ min: 1, max: 999 }),
    name: fc.constantFrom(...Object.keys(KNOWN), ...(id === "mtgo" ? [] : ["__proto__", "=cmd <Unknown> Card"])),
    printed: needsPrinting && extras.includes("sets") ? fc.constant(true) : held("sets", fc.constant(true)),
    finish: fc.oneof(held("foils", fc.constant("foil")), held("etched", fc.constant("etched"))),
    tags: held("tags", fc.array(fc.constantFrom("Ramp", "Card draw", "-x"), { minLength: 1, maxLength: 2 })),
  });
  const withPrinting = ({ printed, ...rest }) => ({
    ...rest,
    ...(printed &&
      Object.hasOwn(KNOWN, rest.name) && { set: "tst", number: extras.includes("numbers") ? "7" : undefined }),
  });
  return fc.record({
    ...Object.fromEntries(["name", "format", "author", "notes"].map((detail) => [detail, held(detail, words)])),
    ...(id === "forge" && { name: words }),
    entries: fc.array(entry.map(withPrinting), { minLength: 1 }),
  });
}

function gist(deck) {
  const { name, format, author, notes } = deck;
  const entries = distinctEntries(deck).map(({ zone, count, name, set, number, finish, tags }) =>
    JSON.stringify([zone, count, name, set, number, finish, tags]),
  );
  return { name, format, author, notes, entries: entries.sort() };
}

describe("writeDeck", () => {
  it.each(DECK_FORMATS)("writes $id so that it reads back the same", (format) => {
    fc.assert(
      fc.property(decksFor(format), (listed) => {
        const { value: deck } = resolveDeck(listed, catalogue);
        expect(gist(readDeck(writeDeck(deck, format.id, catalogue).value, catalogue).value)).toEqual(gist(deck));
      }),
    );
  });

  it.each([
    ["arena", ["Fire // Ice", "Claim /// Fame", "1 Giant\n", "1 Delver\n"]],
    ["mtgo", ['"Fire/Ice"', '"Claim/Fame"', '"Giant"', '"Delver"']],
    ["mwdeck", ["Fire/Ice", "Claim/Fame", "Giant\n", "Delver\n"]],
    ["cockatrice", ['"Fire // Ice"', '"Giant // Stomp"', '"Delver"']],
    ["xmage", ["[TST:7] Fire // Ice", "] Delver\n"]],
    ["json", ['"Delver // Insect"']],
  ])("spells names as %s does", (id, spellings) => {
    const { value } = write("1 Fire\n1 Claim\n1 Giant\n1 Delver", id);
    for (const spelling of spellings) expect(value).toContain(spelling);
  });

  it("says what became of all that a format cannot hold", () => {
    const { value, diagnostics } = write(
      "Commander\n1 Opt *F*\nCompanion\n1 Fire\nDeck\n1 Giant\nSideboard\n1 Fire\nMaybeboard\n2 Claim",
      "mwdeck",
    );
    expect(value).toMatch(/\n {4}1 \[\] Giant\nSB: {2}1 \[\] Opt\nSB: {2}1 \[\] Fire\/Ice\n$/);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "Magic Workstation has no commander zone, so look for Opt in the sideboard.",
      "Magic Workstation has no companion zone, so look for Fire // Ice in the sideboard.",
      "Magic Workstation has no maybeboard, so its 2 cards are left out: Claim // Fame.",
      "Magic Workstation has no place for foils; left out.",
    ]);
  });

  it("splits a sum that one line may not hold", () => {
    expect(write("9999 Opt\n2 Opt", "text").value).toBe("9999 Opt\n2 Opt\n");
  });

  it("writes no CSV cell that a spreadsheet would run", () => {
    expect(write("1 +2 Mace #@sum\n1 =1+1", "csv").value).toContain(`1,"'+2 Mace",,,,main,"'@sum"\r\n1,"'=1+1"`);
  });

  it.each(DECK_FORMATS)("lets no line break in a name add a card to $id", ({ id }) => {
    const deck = {
      ...readDeck("1 Opt", catalogue).value,
      name: "A\n4 Fire",
      author: "B\u20284 Fire",
      notes: "C\n4 Fire\ndeck {\n}\n[metadata]\n<deck>\nCount,Name\n{}",
    };
    expect(readDeck(writeDeck(deck, id, catalogue).value, catalogue).value.entries).toMatchObject([{ name: "Opt" }]);
  });
});

describe("what could be taken for part of a format", () => {
  const deckOf = (entry, name) =>
    resolveDeck(
      { name, entries: [entry, { name: "Fire // Ice" }].map((each) => ({ zone: "main", count: 2, line: 0, ...each })) },
      catalogue,
    ).value;

  it.each([
    ["text", { name: "Sideboard" }],
    ["forge", { name: "Mine|Yours" }],
    ["forge", { name: "Grade A+" }],
    ["mwdeck", { name: "Commander" }],
  ])("gets a warning from %s: %j", (id, entry) => {
    const messages = (id) => writeDeck(deckOf(entry), id, catalogue).diagnostics.map(({ message }) => message);
    expect(messages(id)).toEqual([expect.stringContaining(`will not read back "${entry.name}"`)]);
    expect(messages("json")).toEqual([]);
  });

  it.each(["text", "arena", "mwdeck"])("does not make a table of %s, when it is the deck's name", (id) => {
    const { value } = writeDeck(deckOf({ name: "Opt" }, "Ramp, Card, Draw"), id, catalogue);
    expect(readDeck(value, catalogue).value).toMatchObject({
      name: "Ramp, Card, Draw",
      entries: [{ name: "Opt" }, {}],
    });
  });
});
