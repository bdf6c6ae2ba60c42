import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../../test/support/cards.ts";
import { readDeck } from "../read.ts";

const XLN = record("Opt", { set: "xln", set_name: "Ixalan", collector_number: "65" });
const catalogue = catalogueOf(
  XLN,
  record("Opt", { set: "dom" }),
  ...["Negate", "Jace, the Mind Sculptor", "Fire // Ice"].map((name) => record(name)),
);

const read = (text) => readDeck(text, catalogue);
const faults = (text) => read(text).diagnostics.map(({ severity, line, message }) => `${line} ${severity}: ${message}`);

const OPT = { zone: "main", count: 4, name: "Opt", set: "xln", number: "65" };
const NEGATE = { zone: "sideboard", count: 2, name: "Negate" };

describe("a file of each tool", () => {
  it.each([
    [
      "Cockatrice",
      `<cockatrice_deck><deckname>R & D</deckname><zone name='main'><card number="4" name="Opt" setShortName="XLN" collectorNumber="65"/></zone><zone name="side"><card name="Negate" number="2"/></zone></cockatrice_deck>`,
      { name: "R & D" },
    ],
    [
      "OCTGN",
      `<?xml version="1.0"?><deck><section name="Main"><card qty="4" id="${XLN.id}">Opt</card></section><section name="Sideboard"><card qty="2">Negate</card></section><notes><![CDATA[a < b]]></notes></deck>`,
      { notes: "a < b" },
    ],
    [
      "Forge",
      "[metadata]\nName=Tempo\n[Sideboard]\n2 Negate\n[main]\n4 Opt|XLN|2|[65]\n[Avatar]",
      { name: "Tempo", entries: [NEGATE, OPT] },
    ],
    [
      "XMage",
      "NAME:Tempo\nAUTHOR:Us\n4 [XLN:65] Opt\nSB: 2 Negate\nLAYOUT MAIN:(1,1)(NONE,false,50)|([XLN:65])",
      { name: "Tempo", author: "Us" },
    ],
    [
      "Deckbox",
      "Tradelist Count,Count,Name,Edition,Card Number,Section\n9,4,Opt,Ixalan,65,main\n0,2,Negate,,,sideboard",
      {},
    ],
    [
      "Magic Online CSV",
      "sep=;\nTempo;;\nCard Name;Quantity;Set;Collector #;Sideboarded\nOpt;4,0;XLN;65/279;No\n;;\nNegate;2;;;Yes",
      { name: "Tempo" },
    ],
    [
      "MTGJSON",
      JSON.stringify({
        data: {
          name: "Tempo",
          mainBoard: [{ count: 4, name: "Opt", setCode: "XLN", number: "65" }],
          sideBoard: [{ count: 2, name: "Negate" }],
          tokens: [{ name: "Clue" }],
        },
      }),
      { name: "Tempo" },
    ],
    ["deck show --json", JSON.stringify({ entries: [OPT, NEGATE] }), {}],
  ])("%s is read", (_, text, details) => {
    expect(read(text)).toMatchObject({ value: { entries: [OPT, NEGATE], ...details }, diagnostics: [] });
  });

  it("gives Magic Online's commander its zone and line", () => {
    const { entries } = read(
      '<Deck>\n<Cards Sideboard="true" Quantity="1" Name="Fire/Ice" Annotation="16777728"/>\n</Deck>',
    ).value;
    expect(entries).toMatchObject([{ zone: "commander", name: "Fire // Ice", line: 2 }]);
  });
});

describe("XML", () => {
  it("expands no entity, inside or outside the file", () => {
    const doctype = '<!DOCTYPE d [<!ENTITY a "Opt"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "file:///secret.txt">]>';
    const { value } = read(
      `${doctype}\n<cockatrice_deck><deckname>&b;&c;</deckname><zone name="main"><card name="&a;"/></zone></cockatrice_deck>`,
    );
    expect([value.name, value.entries[0].name]).toEqual(["&b;&c;", "&a;"]);
  });

  it.each([
    ['<Deck>\n<Cards Name="Opt"/>\n<Cards Na', /^3 error: The file ends before <\/deck>/],
    ['<Deck>\n<Cards Name="Opt"/>\n<Cards Quantity="2"/>\n</Deck>', /^3 error: This <cards> has no card name/],
    [`<deck>${"<a>".repeat(5000)}`, /^1 error: XML may be nested at most 32 deep/],
    ['<deck game="other"><section name="Main"><card>Opt</card></section></deck>', /another game/],
    [
      '<deck><section name="Main"><card>Opt</card></section>\n<section name="Planes/Schemes"><card>X</card></section></deck>',
      /^2 warning: Left out/,
    ],
  ])("has one clear finding for case %#", (text, finding) => {
    expect(faults(text)).toEqual([expect.stringMatching(finding)]);
  });
});

describe("CSV", () => {
  it("forgives a comma left unquoted, and counts lines through a cell with a line break", () => {
    const { entries } = read('Qty,Name,Notes\n1,Opt,"two\nlines"\n2,Jace, the Mind Sculptor,good').value;
    expect(entries).toMatchObject([{ line: 2 }, { line: 4, count: 2, name: "Jace, the Mind Sculptor" }]);
  });

  it.each([
    ['Count,Name\n1,Opt\n2,"Negate\n3,Opt\n', /^3 error: A quotation mark/],
    ["Count,Name\nfour,Opt\n1,Negate", /^2 error: The count of "Opt"/],
    ["Count,Name\n,Opt", /^2 warning: This row has no count/],
    ["Count,Name\n4,Opt\n4,Total", /^3 warning: Left out a row/],
    ["Count,Set\n4,XLN", /^1 error: No column is headed "Name"/],
  ])("has one clear finding for %j", (text, finding) => {
    expect(faults(text)).toEqual([expect.stringMatching(finding)]);
  });
});

describe("JSON", () => {
  it.each([
    ['{\n"data": {\n"name": 1,,\n}}', /^3 error: The JSON is broken/],
    ['{"name": "deckwright", "version": "1"}', /not a deck/],
    ['{"mainBoard": [{"count": 1}, {"name": "Opt"}]}', /mainboard\[0\] has no "name"/],
  ])("has one clear finding for %j", (text, finding) => {
    expect(faults(text)).toEqual([expect.stringMatching(finding)]);
  });
});

describe("a card in the wrong place", () => {
  const cod = (inside, after = "") =>
    `<cockatrice_deck>\n<zone name="main">\n<card name="Opt"/>\n${inside}\n</zone>${after}</cockatrice_deck>`;

  it.each([
    [cod("4 Negate\n\n"), /^4 warning: Left out "4 Negate"/],
    [cod('<crad name="Negate"/>'), /^4 warning: Left out a "crad"/],
    [cod("", '<card name="Negate"/>'), /^5 warning: Left out a <card> that is outside/],
    [`${cod("")}\n4 Negate`, /^6 warning: Left out "4 Negate"/],
    [`${cod("")}\n<cockatrice_deck><zone><card name="Negate"/></zone></cockatrice_deck>`, /^6 warning: Left out/],
    ['<Deck>\n<Cards Name="Opt"/>\n<Card Name="Negate"/></Deck>', /^3 warning: Left out a "card"/],
    ['<deck><section name="Main"><card>Opt</card>\nNegate</section></deck>', /^2 warning: Left out "Negate"/],
    ["Tempo\n4 Negate\n[metadata]\n[Main]\n4 Opt", /^2 warning: Left out "4 Negate"/],
    ["[metadata]\nName=Tempo\nNegate\n[Main]\n4 Opt", /^3 warning: Left out "Negate"/],
    ["Tempo\n4 Negate\ndeck {\nmain {\n4 Opt\n}\n}", /^2 error: Expected/],
    ['{"main": [{"name": "Opt"}], "sidebord": [{"name": "Negate"}]}', /warning: Left out the sidebord/],
    ["Count,Name,Notes\n4,Opt,cheap\n2,,Negate", /^3 warning: Left out "Negate"/],
  ])("is not lost in silence from %j", (text, finding) => {
    expect(faults(text)).toEqual([expect.stringMatching(finding)]);
    expect(read(text).value.entries).toMatchObject([{ name: "Opt" }]);
  });
});
