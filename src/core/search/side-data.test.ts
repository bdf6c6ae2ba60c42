import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { foreignNames, ruling, setRecord, tag, withSideData } from "../../../test/support/side-files.ts";
import { completeTerm } from "./complete-term.ts";
import { search, suggestName } from "./index.ts";
import { findCards, findSets } from "./mtgio/find.ts";
import { searchOnce } from "./search.ts";

const plain = catalogueOf(
  record("Lightning Bolt", {
    type_line: "Sorcery",
    set: "zen",
    illustration_id: "storm",
    oracle_text: "{R}, {T}: Add.",
  }),
  record("Orc", { type_line: "Creature — Orc", set: "wwk", promo_types: ["brandnew"], produced_mana: ["G"] }),
  record("Packbeast", { set: "zec", oracle_text: "Packbeast is also a Cleric, Rogue, Warrior, and Wizard." }),
  record("Clown", { set: "unf", set_type: "funny", legalities: {}, layout: "new_layout" }),
  record("Juggler", { set: "unf", set_type: "funny", keywords: ["Flying"], oracle_text: "Flying (Reminder.)" }),
);
const full = withSideData(plain, {
  tags: [tag("removal", [], { child_ids: ["burn"] }), tag("burn", ["Lightning Bolt"]), tag("mana-dork", ["Orc"])],
  art: [tag("weather", [], { taggings: [{ illustration_id: "storm" }] })],
  sets: [
    ...["zen", "wwk"].map((code) => setRecord(code, { block_code: "zen", block: "Zendikar" })),
    setRecord("zec", { parent_set_code: "zen" }),
  ],
  names: [foreignNames("Lightning Bolt", { German: "Blitzschlag" }), foreignNames("Orc", { French: "Orque blitz" })],
  rulings: [ruling("Orc", "It taps.")],
});

it.each(
  Object.entries({
    "t:orc": "Orc",
    "t:orce": "Lightning Bolt",
    "t:wizard is:party": "Packbeast",
    "is:funny": "Clown",
    "is:frenchvanilla": "Juggler",
    "is:brand-new or is:newlayout or is:serialized": "Clown,Orc",
    "produces!=g e:zen,wwk": "Lightning Bolt",
    "o:/\\sc, {T}/": "Lightning Bolt",
    'o:“also a" t:creature': "Packbeast",
    "function:removal art:weather": "Lightning Bolt",
    "-otag:removal b:wwk": "Orc",
    "block:zendikar": "Lightning Bolt,Orc",
    "g:zec": "Lightning Bolt,Packbeast",
    "in:french": "Orc",
    "blitz lang:de": "Lightning Bolt",
    "lang:any blitz": "Lightning Bolt,Orc",
    "orque blitz": "Orc",
    "!blitzschlag prefer:best": "Lightning Bolt",
    blitz: "",
  }),
)("%j finds %j", (query, expected) => {
  for (const run of [search, searchOnce]) {
    const { cards, warnings } = run(full, query);
    expect([cards.map(({ name }) => name).join(), warnings]).toEqual([expected, []]);
  }
});

it.each([
  ["orc otag:remov", 0, 'Did you mean "removal"?'],
  ["orc -otag:gone", 1, 'No tag "gone"'],
  ["orc order:random", 1, "The term was ignored."],
  ["orc -include:extras", 1, "cannot be negated"],
  ["b:nothing", 0, "no set or block"],
])("answers %j with a warning", (query, total, message) => {
  expect(search(full, query)).toMatchObject({ total, warnings: [{ message: expect.stringContaining(message) }] });
});

it.each([
  ["otag:ramp", "tags"],
  ["b:zen", "sets"],
  ["lang:ja", "names"],
])("says how to get the data for %s", (query, kind) => {
  expect(() => search(plain, query)).toThrow(`deckwright cards sync --kind ${kind}`);
});

it.each([
  ["lightnig bolt t:sorcery", "Lightning Bolt"],
  ["lightning t:land", undefined],
  ["t:land", undefined],
])("suggests a name for %j", (query, name) => expect(suggestName(full, query)).toBe(name));

it.each([
  ["ota", ["otag:"]],
  ["otag:dor", ["otag:mana-dork"]],
  ["is:fetch", ["is:fetchland"]],
  ["constructor:", []],
])("completes %j", (typed, terms) => expect(completeTerm(full, typed)).toEqual(terms));

describe("/v1", () => {
  const names = (parameters) => findCards(full, parameters, 0, 9).items.map(({ name }) => name);

  it("gives rulings, foreign names and blocks", () => {
    expect(findCards(full, { contains: "rulings" }, 0, 9).items).toMatchObject([
      {
        rulings: [{ date: "2020-01-01", text: "It taps." }],
        foreignNames: [{ name: "Orque blitz", language: "French" }],
      },
    ]);
    expect(findSets(full, { block: "zend" })).toMatchObject([{ code: "WWK", block: "Zendikar" }, { code: "ZEN" }]);
  });

  it("searches names in one language or in all", () => {
    expect(names({ name: "blitz", language: "german" })).toEqual(["Lightning Bolt"]);
    expect(names({ foreignName: "blitz" })).toEqual(["Lightning Bolt", "Orc"]);
    expect(names({ foreignName: '"blitz"' })).toEqual([]);
  });
});
