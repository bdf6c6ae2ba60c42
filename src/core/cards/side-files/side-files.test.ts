import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../../test/support/cards.ts";
import { combo, foreignNames, ruling, tag, withSideData } from "../../../../test/support/side-files.ts";
import { foreignNamesOf, withSideFiles } from "../catalogue.ts";
import { memberSplitter } from "../member-splitter.ts";
import { comboFileOf, combosAmong } from "./combos.ts";
import { rulingsOf } from "./rulings.ts";
import { tagFileOf, tagsOfCard, tagTest } from "./tags.ts";

const cards = catalogueOf(...["Bolt", "Wrath", "Endurance", "Endure", "Fire // Ice"].map((name) => record(name)));

describe("tags", () => {
  const file = tagFileOf(
    withSideData(cards, {
      tags: [
        tag("removal", [], { child_ids: ["spot-removal", "gone"], parent_ids: ["sweeper"] }),
        tag("spot-removal", ["Bolt"], { aliases: ["sweeper", "kill spell"] }),
        tag("sweeper", ["Wrath"], { parent_ids: ["removal"] }),
      ],
    }),
  );
  const tagged = (name) => ["Bolt", "Wrath", "Endure"].filter((card) => tagTest(file, name)(`oracle ${card}`));

  it("include their descendants, despite a circle and a dangling id", () => {
    expect(tagged("removal")).toEqual(["Bolt", "Wrath"]);
    expect(tagsOfCard(file, "oracle Bolt")).toEqual(["spot-removal", "removal", "sweeper"]);
  });

  it("are found by a whole slug or alias, and a slug wins", () => {
    expect([tagged("Spot Removal"), tagged("killspell")]).toEqual([["Bolt"], ["Bolt"]]);
    expect(tagged("sweeper")).toContain("Wrath");
    expect(tagTest(file, "remov")).toBeUndefined();
  });
});

it("finds the combos among some cards, and those that lack one", () => {
  const combos = [combo("1", ["A", "B"]), combo("2", ["A", "C"]), combo("3", ["B", "C"], { popularity: 9 })];
  const file = comboFileOf(withSideData(cards, { combos }));
  const ids = (lacking) => combosAmong(file, ["oracle A", "oracle B", "oracle A"], lacking).map(({ id }) => id);
  expect([ids(0), ids(1)]).toEqual([["1"], ["3", "2"]]);
});

it("tells a card with no rulings from rulings that are not installed", () => {
  const ruled = withSideData(cards, { rulings: [ruling("Bolt", "Later.", "2021-01-01"), ruling("Bolt", "First.")] });
  expect(rulingsOf(ruled, "oracle Bolt").map(({ text }) => text)).toEqual(["First.", "Later."]);
  expect([rulingsOf(ruled, "oracle Wrath"), rulingsOf(cards, "oracle Bolt")]).toEqual([[], undefined]);
});

describe("foreign names", () => {
  const named = withSideData(cards, {
    names: [
      foreignNames("Bolt", { German: "Blitzschläge", Japanese: "稲（いな）妻（ずま）", Korean: "ハト" }),
      foreignNames("Wrath", { Japanese: "バト" }),
      foreignNames("Endure", { French: "Endurance" }),
      foreignNames("Fire // Ice", { German: "Feuer // Eis" }),
    ],
  });

  it.each([
    ["blitzschlage", "Bolt"],
    ["稲妻", "Bolt"],
    ["稲（いな）妻（ずま）", "Bolt"],
    ["バト", "Wrath"],
    ["ﾊﾄ", "Bolt"],
    ["Feuer/Eis", "Fire // Ice"],
    ["Feuer", "Fire // Ice"],
    ["Endurance", "Endurance"],
  ])("read %s as %s", (name, english) => expect(named.find(name).name).toBe(english));

  it("are listed without readings", () => {
    expect(foreignNamesOf(named, "oracle Bolt")).toContainEqual({ language: "ja", name: "稲妻" });
  });
});

it("treats a damaged side file as missing", () => {
  const damaged = withSideFiles(cards, () => new Uint8Array(40));
  expect([tagFileOf(damaged), damaged.find("Unknown"), damaged.find("Bolt").name]).toEqual([
    undefined,
    undefined,
    "Bolt",
  ]);
});

it("cuts the same records out of an object, wherever its text is split", () => {
  const records = fc.array(fc.oneof(fc.array(fc.jsonValue()), fc.dictionary(fc.string(), fc.jsonValue())));
  const property = fc.property(records, fc.jsonValue(), fc.integer({ min: 1, max: 40 }), (data, other, size) => {
    const text = JSON.stringify({ before: other, note: "data", other: [[1]], data, after: other });
    const found = [];
    const splitter = memberSplitter("data", (json) => found.push(json));
    for (let at = 0; at < text.length; at += size) splitter.push(text.slice(at, at + size));
    expect([found, splitter.end()]).toEqual([data.map((each) => JSON.stringify(each)), ""]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
