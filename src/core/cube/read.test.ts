import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../test/support/cards.ts";
import { hasErrors } from "../text/diagnostic.ts";
import { checkCube, cubeOdds, makePacks, readCube } from "./index.ts";

const catalogue = catalogueOf(
  record("Opt", { set: "dom", collector_number: "60", colors: ["U"], mana_cost: "{U}", cmc: 1, oracle_text: "Look." }),
  record("Opt", { set: "xln", collector_number: "65", colors: ["U"], mana_cost: "{U}", released_at: "2017-01-01" }),
  record("Forest", { set: "ana", collector_number: "100" }),
  record("Forest", { set: "ana", collector_number: "60" }),
  record("Hazmat Suit (Used)"),
  record("1996 World Champion"),
  record("Fire // Ice"),
  record("Lightning Bolt", { id: "11111111-2222-4333-8444-555555555555" }),
  record("Cogwork Librarian"),
  record("Twin", { oracle_id: "one", set: "ust", collector_number: "1a" }),
  record("Twin", { oracle_id: "two", set: "ust", collector_number: "1b" }),
);

const read = (text, options) => readCube(text, catalogue, options);
const said = (text, options) =>
  read(text, options).diagnostics.map(({ severity, line, message }) => `${line} ${severity}: ${message}`);
const listed = ({ cards, sheets }) =>
  sheets.flatMap(({ entries }) => entries.map(({ card, copies }) => `${copies} ${cards[card].name}`));
const custom = (...cards) => `[CustomCards]\n${JSON.stringify(cards)}\n`;
const settings = (fields) => `[Settings]\n${JSON.stringify(fields)}\n`;
const card = (name, fields) => ({ name, mana_cost: "{1}", type: "Artifact", ...fields });
const withCard = (fields) => `${custom(card("A", fields))}[Main]\nA`;
const AB = { A: { weight: 3, slots: { Main: 1 } }, B: { weight: 2, slots: { Main: 2 } } };

describe("a card line", () => {
  it.each([
    ["Opt", 1, "Opt", "dom", "60"],
    ["3\topt (XLN)", 3, "Opt", "xln", "65"],
    ["1 Opt (DAR) 60 +F", 1, "Opt", "dom", "60"],
    ["Opt F", 1, "Opt", "dom", "60"],
    ["8 Forest (ANA)", 8, "Forest", "ana", "60"],
    ["8 Forest (ana) 100", 8, "Forest", "ana", "100"],
    ["2 Hazmat Suit (Used)", 2, "Hazmat Suit (Used)", "tst"],
    ["Hazmat Suit (Used) (TST)", 1, "Hazmat Suit (Used)", "tst"],
    ["1996 World Champion", 1, "1996 World Champion", "tst"],
    ["Twin (UST) 1a", 1, "Twin", "ust", "1a"],
    ["Twin (UST) 1b", 1, "Twin", "ust", "1b"],
    ['"2 Opt (XLN)",,', 2, "Opt", "xln"],
    ['2;"Opt (XLN)"', 2, "Opt", "xln"],
    ["Name\nOpt", 1, "Opt", "dom"],
    ["Fire", 1, "Fire // Ice", "tst"],
    ["Fire /// Ice", 1, "Fire // Ice", "tst"],
    ["1000000 Opt", 1_000_000, "Opt", "dom"],
  ])("%j is read", (line, copies, name, set, number) => {
    const { value, diagnostics } = read(line);
    expect([diagnostics, value.sheets[0].entries]).toEqual([[], [{ card: 0, copies }]]);
    expect(value.cards).toMatchObject([{ name, set, ...(number && { number }) }]);
  });

  it("keeps an unknown card by name only when allowed to", () => {
    const list = "2 Made Up (Thing)\nOpt";
    expect(listed(read(list).value)).toEqual(["1 Opt"]);
    const { value, diagnostics } = read(list, { allowUnknown: true });
    expect([listed(value), value.cards[0].source]).toEqual([["2 Made Up (Thing)", "1 Opt"], "unknown"]);
    expect(diagnostics).toMatchObject([{ severity: "warning", line: 1 }]);
  });

  it("gives a Conspiracy card its effects, with or without the catalogue", () => {
    for (const known of [catalogue, starter]) {
      const { cards } = readCube("Cogwork Librarian", known, { allowUnknown: true }).value;
      expect(cards[0].effects).toEqual([{ type: "FaceUp" }, { type: "CogworkLibrarian" }]);
    }
  });
});

describe("an export from Cube Cobra", () => {
  it.each([
    "# mainboard\r\nOpt\r\nFire // Ice\r\n\r\n# maybeboard\r\nNo Such Card\r\n",
    'name,CMC,Set,Collector Number,maybeboard\n"Opt",1,"xln","65",false\n"Fire",2,,,false\n"No Such",1,,,true\n',
    "Name;Set;board\nOpt;xln;mainboard\nFire // Ice;;mainboard\nForest;;maybeboard\n",
  ])("is read without its maybeboard: %j", (text) => {
    expect([listed(read(text).value), said(text)]).toEqual([["1 Opt", "1 Fire // Ice"], []]);
  });

  it('is not suspected in a list with headers, where "# maybeboard" is only a comment', () => {
    expect(listed(read("# name, set, count\n[Main]\nOpt\n# maybeboard\nForest").value)).toEqual(["1 Opt", "1 Forest"]);
  });
});

describe("settings and layouts", () => {
  it("takes every setting", () => {
    const given = {
      ...{ name: "N", cardBack: "https://example.com/b.png", cardTitleHeightFactor: 1.5, cubeCobraID: "x" },
      ...{ showSlots: true, showSheets: true, withReplacement: true, refillWhenEmpty: true, boostersPerPlayer: 4 },
      ...{ duplicateProtection: false, colorBalance: false, layoutWithReplacement: false },
    };
    const text = `${settings({ ...given, boosterSettings: [{ picks: [2, 1], burns: 3 }, {}] })}[Main]\nOpt`;
    const boosterSettings = [
      { picks: [2, 1], burns: [3] },
      { picks: [1], burns: [0] },
    ];
    expect([read(text).value.settings, said(text)]).toEqual([{ ...given, boosterSettings }, []]);
  });

  it.each([
    ["sized headers", "[Rare##1(1)]\nOpt\n[Main (2) {}]\nForest"],
    ["an object of slots", settings({ layouts: { default: { weight: 1, slots: { "Rare##1": 1, Main: 2 } } } })],
    [
      "a list of slots alone",
      settings({
        layouts: [
          { name: "Rare##1", count: 1 },
          { name: "Main", count: 2, sheets: ["Main"] },
        ],
      }),
    ],
    ["the old section", "[layouts]\n- default (1)\n  1 Rare##1\n  2 Main\n"],
  ])("reads %s", (_, head) => {
    const text = head.startsWith("[Rare") ? head : `${head}[Rare##1]\nOpt\n[Main]\nForest`;
    const slot = (name, count) => ({ name, count, foil: false, sheets: [{ name, weight: 1 }] });
    expect(said(text)).toEqual([]);
    expect(read(text).value.layouts).toEqual([
      { name: "default", weight: 1, slots: [slot("Rare##1", 1), slot("Main", 2)] },
    ]);
  });

  it.each([
    [
      ["A", "B"],
      ["A3", "B2"],
    ],
    [
      [["A", "B"], ["B"]],
      ["A3 B2", "B2"],
    ],
    [[{ A: 7, B: 1 }], ["A7 B1"]],
    [
      [
        [
          { name: "B", weight: 9 },
          { name: "A", weight: 0 },
        ],
      ],
      ["B9 A0"],
    ],
  ])("reads predetermined layouts %j", (predeterminedLayouts, rounds) => {
    const { value } = read(`${settings({ layouts: AB, predeterminedLayouts })}[Main]\nOpt`);
    expect(value.rounds.map((round) => round.map(({ name, weight }) => name + weight).join(" "))).toEqual(rounds);
    expect(value.settings.boostersPerPlayer).toBe(rounds.length);
  });
});

describe("custom cards", () => {
  it("have every field", () => {
    const face = { name: "B", type: "Land", subtypes: ["Forest"], image: "http://example.com/b.png", loyalty: 3 };
    const text = withCard({
      ...{ mana_cost: "X2W/UG // {R}", type: "Creature — Elf Druid", set: "ABC", collector_number: "7a", foil: true },
      ...{ rarity: "mythic", rating: 4.5, layout: "flip", oracle_text: "] {1, } # [x] //", power: 2, toughness: "*" },
      ...{ image_uris: { en: "https://example.com/a.png" }, printed_names: { fr: "Ah" }, in_booster: true, back: face },
      related_cards: ["Opt (XLN)", "11111111-2222-4333-8444-555555555555", "A", face],
    });
    const { cards } = read(text).value;
    const back = { name: "B", subtypes: ["Forest"], images: { en: "http://example.com/b.png" }, loyalty: "3" };
    expect(said(text)).toEqual([]);
    expect(cards[0]).toMatchObject({
      ...{ id: "A_abc_7a", manaCost: "{X}{2}{W/U}{G}", manaValue: 4, colors: ["W", "U", "G"], type: "Creature" },
      ...{ subtypes: ["Elf", "Druid"], rarity: "mythic", rating: 4.5, layout: "flip", foil: true, power: "2" },
      ...{ toughness: "*", text: "] {1, } # [x] //", printedNames: { fr: "Ah" }, back, related: [1, 2, 0, back] },
    });
    expect(cards.map(({ name }) => name)).toEqual(["A", "Opt", "Lightning Bolt"]);
  });

  it("inherit from their first printing, and are named by set and number", () => {
    const first = card("A", { set: "one", collector_number: "1", colors: ["R"], draft_effects: ["Reveal"] });
    const text = `${custom(first, { name: "A", collector_number: "2" }, { name: "A", set: "two", rating: 1 })}[Main]`;
    const { cards, sheets } = read(`${text}\nA\nA (ONE) 2\nA (two)\nA (ZZZ)`).value;
    expect(sheets[0].entries.map(({ card }) => cards[card].id)).toEqual(["A_one_1", "A_one_2", "A_two_1", "A_one_1"]);
    expect(cards[2]).toMatchObject({ colors: ["R"], type: "Artifact", effects: [{ type: "Reveal" }], rating: 1 });
  });

  it("inherit from an official card, but take their colours from a cost of their own", () => {
    const { cards } = read(
      `${custom({ name: "Opt", rating: 5 }, { name: "Opt", set: "xln", mana_cost: "RR" })}[M]\nOpt`,
    ).value;
    expect(cards).toMatchObject([
      { source: "custom", set: "dom", colors: ["U"], text: "Look.", rating: 5 },
      { number: "65", colors: ["R"], manaValue: 2 },
    ]);
  });

  it("may lean on an official card that the catalogue lacks only when unknown cards are allowed", () => {
    const text = `${custom({ name: "Brand New", rating: 5 })}[M]\nBrand New`;
    expect([said(text), said(text, { allowUnknown: true })].flat()).toEqual([
      expect.stringMatching(/^2 error: .* needs "mana_cost" and "type"/),
      expect.stringMatching(/^2 warning: /),
    ]);
  });

  it("count as duplicates only in the same printing", () => {
    const text = `${custom(card("A"), { name: "A", set: "two" }, card("B"))}[M(2)]\n99 A\n99 A (TWO)\nB`;
    const packs = makePacks(read(text).value, { count: 9, seed: 1 });
    expect(packs.filter(([a, b]) => a.card === b.card)).toEqual([]);
    expect(packs.filter(([a, b]) => a.name === b.name).length).toBeGreaterThanOrEqual(8);
  });

  it("have effects that may name later cards and layouts", () => {
    const draft_effects = [
      "LoreSeeker",
      { type: "AddBooster", layouts: ["B"] },
      { type: "AddCards", cards: ["3 Z", "Opt"] },
    ];
    const text = `${custom(card("A", { draft_effects }), card("Z"))}${settings({ layouts: AB })}[Main]\nA`;
    expect(read(text).value.cards[0].effects).toEqual([
      { type: "AddBooster", layouts: [] },
      { type: "AddBooster", layouts: [{ name: "B", weight: 2 }] },
      {
        type: "AddCards",
        count: 4,
        cards: [
          { card: 1, copies: 3 },
          { card: 2, copies: 1 },
        ],
        duplicateProtection: true,
      },
    ]);
  });
});

describe("the linter", () => {
  const main = (fields) => `${settings(fields)}[Main]\nOpt`;
  it.each([
    ["Opt\nLightening Bolt", /^2 error: No card named "Lightening Bolt". Did you mean "Lightning Bolt"\?/],
    [`${custom(card("Glimmer"))}[M]\nGlimer`, /^4 error: .* Did you mean "Glimmer"\?/],
    [`${custom(card("Glimmer"))}[M]\nglimmer`, /^4 warning: .* read as the custom card "Glimmer"/],
    ["Opt (ZZZ) 1", /^1 warning: The catalogue has no Opt \(ZZZ\) 1, so \(DOM\) 60 stands in/],
    ["2x Opt\n3x Forest", /^1 warning: Write a count as/],
    ["Opt # good", /^1 warning: A comment should/],
    ["My Vintage Cube\nOpt", /^1 warning: .* read as a title/],
    ["Friday night\n[Main]\nOpt", /^1 warning: .* read as a title/],
    ["Opt\n[Main]\nOpt", /^1 error: 1 line above the first header/],
    ["1000001 Opt", /^1 error: .* to 1,000,000 whole copies/],
    ["# mainboard\n# maybeboard\nOpt", /^0 error: There are no cards/],
    [`${custom({ name: "Opt", set: "zzz" })}[M]\nOpt (ZZZ)`, /^2 warning: The catalogue lacks this printing of "Opt"/],
    ["# nothing", /^0 error: There are no cards/],
    [main({ withReplacment: true }), /^2 warning: .* Did you mean "withReplacement"\?/],
    [main({ withReplacement: "yes" }), /^2 error: "withReplacement" must be true or false, not "yes"/],
    [main({ botModel: "x" }), /^2 warning: "botModel" is ignored/],
    [main({ boosterSettings: [{ picks: 0 }] }), /^2 error: .*"picks" must be a whole number from 1/],
    [main({ cardBack: "javascript:alert(1)" }), /^2 error: "cardBack" must be an address/],
    [
      main({ layouts: { A: { weight: 1, slots: { Mian: 1 } } } }),
      /^2 error: .* sheet named "Mian". Did you mean "Main"\?/,
    ],
    [main({ layouts: { A: { slots: { Main: 1 } } } }), /^2 error: Layout "A" needs "weight"/],
    [main({ layouts: { A: { weight: 0, slots: { Main: 1 } } } }), /^2 error: Every layout has a weight of 0/],
    [main({ layouts: { A: { weight: 1, slots: { Main: 0 } } } }), /^2 error: "count" must be a whole number from 1/],
    [main({ layouts: AB, predeterminedLayouts: ["Nope"] }), /^2 error: There is no layout named "Nope"/],
    [main({ layouts: AB, predeterminedLayouts: [{ A: 0 }] }), /^2 error: There is nothing to draw/],
    [`${settings({ layouts: AB })}[Main(3)]\nOpt`, /^3 error: .* Remove "\(3\)"/],
    [`[Main(3)]\nOpt\n${settings({ layouts: AB })}`, /^1 warning: .* Remove "\(3\)"/],
    ["[A(1)]\nOpt\n[A(1)]\nForest", /^3 warning: Sheet "A" is repeated/],
    ["[A(1)]\nOpt\n[B]\nForest", /^3 warning: Sheet "B" is unused/],
    ["[A]\nOpt\n[B]\nForest", /^3 error: Nothing says how many cards/],
    ["[A(0)]\nOpt", /^1 error: .* size of 0/],
    ["[A(600)]\nOpt\n[B(401)]\nOpt", /^1 error: A pack may have at most 1,000 cards/],
    ["[Main()]\nOpt", /^1 warning: "Main\(\)" is read as a name with no size/],
    ['[A {"collation": "printrun"}]\nOpt', /^1 warning: .* Did you mean "printRun"\?/],
    ['[A {"collation": "striped", "length": 2}]\n9 Opt', /^1 error: A striped sheet needs "weights"/],
    ['[A {"collation": "striped", "length": 9, "weights": [1]}]\n9 Opt', /^1 error: .* too few for striped rows/],
    ['[Setings]\n{"name": "x"}\n[Main]\nOpt', /^1 error: .* Did you mean "\[Settings\]"\?/],
    [
      '[Settings]\n{\n"name": "x"\n"showSlots": true\n}\n[Main]\nOpt',
      /^4 error: The JSON is broken at "showSlots". A comma/,
    ],
    ['[Settings]\n{\n"layouts": {\n[A]\nOpt\n[B]\nOpt', /^3 error: The JSON is broken at its end. A closing "}"/],
    ['[CustomCards]\n[\n{"name": "A" "type": "Land"}\n]\n[Main]\nA', /^3 error: The JSON is broken/],
    ['[Settings]\n{"name": "a",\n"name": "b"}\n[M]\nOpt', /^3 warning: "name" is given again/],
    [`[Settings]\n${"[".repeat(100_000)}\n[Main]\nOpt`, /^2 error: JSON may be at most 32 deep/],
    [withCard({ mana_cost: "{W" }), /^2 warning: In the mana cost "{W", a "{" is never closed/],
    [withCard({ mana_cost: "{2}{K}" }), /^2 warning: .*"{K}" is no mana symbol/],
    [withCard({ mana_cost: "2 w" }), /^2 warning: .* is read as "\{2\}\{W\}"/],
    [withCard({ type: undefined }), /^2 error: The custom card "A" needs "type"/],
    [withCard({ rarity: "Mythic Rare" }), /^2 warning: .* is read as "mythic"/],
    [withCard({ colors: ["C"] }), /^2 warning: An entry of "colors" must be/],
    [withCard({ image: "data:image/png;base64,AA" }), /^2 warning: "image" must be an address/],
    [withCard({ image: "a.png" }), /^2 warning: "a.png" is left out/],
    [withCard({ image_uris: { fr: "https://example.com/a" } }), /^2 warning: "image_uris" needs "en"/],
    [withCard({ image: "https://example.com/a", image_uris: {} }), /^2 warning: .* both "image" and "image_uris"/],
    [withCard({ draft_effects: ["FaceUpp"] }), /^2 error: .* Did you mean "FaceUp"\?/],
    [withCard({ draft_effects: [{ type: "AddCards", count: 2, cards: ["Opt"] }] }), /^2 error: .* draw 2 from 1 card/],
    [withCard({ related_cards: ["Nobody Here"] }), /^2 error: No card named "Nobody Here"/],
    [`${custom(card("A"), card("A"))}[M]\nA`, /^2 error: "A" is already defined/],
    ["Opt\n".repeat(100_001), /^0 error: .* at most 100,000 lines/],
    ["é".repeat(6_000_000), /^0 error: .* at most 10 MB/],
    [`${".".repeat(2_000_000)}x`, /^1 error: A card line may have at most 1,000 characters/],
    [main({ layouts: [{ name: "A", count: 1, sheets: Array(10_001).fill("Main") }] }), /^2 error: .* 10,000 slots/],
    ["PK\x03\x04\0\0\0", /^0 error: .* not text/],
  ])("says one thing of list %#, $1", (text, message) => {
    expect(said(text)).toEqual([expect.stringMatching(message)]);
  });

  it("reports every problem at once, in the order of the lines", () => {
    const text = `${settings({ nmae: "x" })}${custom(card("A", { mana_cost: "{W", draft_effects: ["X"] }))}[M(1)]\nOtp\n[N]\nA`;
    expect(said(text).map((each) => each.split(":")[0])).toEqual([
      "2 warning",
      "4 warning",
      "4 error",
      "6 error",
      "7 warning",
    ]);
  });

  it("finds an unused sheet beside a misspelt one, and a bad cost beside broken JSON", () => {
    const layouts = { A: { weight: 1, slots: { Mian: 1 } } };
    const cards = `[CustomCards]\n[\n{"name": "A" "type": "x"},\n\n${JSON.stringify(card("B", { mana_cost: "{W" }))}\n]`;
    expect(said(`${settings({ layouts })}${cards}\n[Main]\nA\n[Spare]\nB`)).toEqual([
      expect.stringMatching(/^2 error: .*"Mian"/),
      expect.stringMatching(/^5 error: The JSON is broken/),
      expect.stringMatching(/^7 warning: In the mana cost/),
      expect.stringMatching(/^11 warning: Sheet "Spare" is unused/),
    ]);
  });

  it("counts the problems past the first thousand", () => {
    const all = said("1 Zzzz\n".repeat(1500));
    expect([all.length, all.at(-1)]).toEqual([1001, expect.stringContaining("500 more errors")]);
  });
});

describe("any list", () => {
  const fair = readFileSync("examples/cubes/lantern-fair.txt", "utf8");

  it("reads the same in any encoding, with any line ends and margins, and survives being stored as JSON", () => {
    const clean = readCube(fair, starter);
    expect([clean.diagnostics, JSON.parse(JSON.stringify(clean.value))]).toEqual([[], clean.value]);
    const margin = fc.constantFrom("", " ", "\t");
    const form = fc.tuple(fc.constantFrom("\n", "\r\n", "\r"), margin, margin, fc.constantFrom("utf8", "utf16le"));
    fc.assert(
      fc.property(form, ([end, left, right, encoding]) => {
        const text = fair
          .split("\n")
          .map((line) => left + line + right)
          .join(end);
        expect(readCube(Buffer.from(`\uFEFF${text}`, encoding), starter)).toEqual(clean);
      }),
      { numRuns: 20 },
    );
  });

  it("is read without throwing however it is damaged, and deals if it has no errors", () => {
    const scraps = fc.constantFrom(
      "",
      "[",
      "]",
      "{",
      "}",
      '"',
      ",",
      "\n",
      "#",
      "0",
      "(2)",
      "null",
      "\n[Rare]\n",
      "__proto__",
    );
    const damage = fc.array(fc.tuple(fc.oneof(fc.nat(1600), fc.nat(fair.length)), fc.nat(12), scraps), {
      maxLength: 3,
    });
    fc.assert(
      fc.property(damage, (edits) => {
        const text = edits.reduce((text, [at, cut, scrap]) => text.slice(0, at) + scrap + text.slice(at + cut), fair);
        const { diagnostics, supply, packSizes } = checkCube(text, starter);
        expect(diagnostics.filter(({ line }) => line < 0 || line > text.split("\n").length)).toEqual([]);
        if (hasErrors(diagnostics) || !supply.enough) return;
        const packs = makePacks(readCube(text, starter).value, { count: 3, seed: 1 });
        expect(packSizes).toEqual(expect.arrayContaining(packs.map((pack) => pack.length)));
      }),
      { numRuns: 300 },
    );
  });

  it("refuses to deal or give odds while its layouts have errors", () => {
    const { value } = read("[A]\nOpt\n[B]\nOpt");
    expect(() => makePacks(value, { count: 1, seed: 1 })).toThrow("Mend its errors");
    expect(() => cubeOdds(value)).toThrow("Mend its errors");
  });
});
