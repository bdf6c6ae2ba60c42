import { describe, expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../../test/support/cards.ts";
import { changeList } from "./change.ts";
import { entriesIn } from "./contents.ts";
import { CUBE_FORMATS } from "./export.ts";
import { readLines } from "./lines.ts";

const changed = (list, ...changes) => changeList(list, changes, starter).list;
const exported = (list, format, catalogue = starter) =>
  CUBE_FORMATS.find(({ id }) => id === format).write(readLines(list, catalogue), "Cube", catalogue);
const SHEETS = "[Settings]\r\n{}\r\n[Red(1)]\r\n  2x Shock # burn\r\n# blue\r\n[Blue(1)]\r\nOpt\r\n\r\n[Empty]";

describe("a change to a cube list", () => {
  it("touches only its own line, and keeps the list's line ends", () => {
    expect(changed(SHEETS, { name: "shock", count: 1 })).toBe(SHEETS.replace("2x Shock", "3 Shock"));
    expect(changed(SHEETS, { name: "Negate", count: 1, sheet: "Blue" })).toBe(SHEETS.replace("Opt", "Opt\r\nNegate"));
    expect(changed(SHEETS, { name: "Duress", count: 2, sheet: "Empty" })).toBe(`${SHEETS}\r\n2 Duress`);
    expect(changed(SHEETS, { name: "Opt", count: -1, replacement: { name: "Negate" } })).toBe(
      SHEETS.replace("Opt", "Negate"),
    );
  });

  it("refuses to guess a sheet, or to remove what is not there", () => {
    expect(() => changed(SHEETS, { name: "Duress", count: 1 })).toThrow('Use "Red", "Blue" or "Empty".');
    expect(() => changed(SHEETS, { name: "Opt", count: -2 })).toThrow('The cube has 1 copy of "Opt"');
  });

  it("starts a blank list", () => {
    expect(changed("", { name: "Opt", count: 1, maybeboard: true }, { name: "Shock", count: 1 })).toBe(
      "Shock\n# maybe: 1 Opt\n",
    );
  });

  it("keeps a card's tags when it moves to the maybeboard, and drops them with its last copy", () => {
    const tagged = changed("Shock\nOpt\n", { name: "Opt", count: 0, addTags: ["cheap", "Cheap", "a, b"] });
    const moved = changed(tagged, { name: "Opt", count: -1 }, { name: "Opt", count: 1, maybeboard: true });
    expect(moved).toBe("Shock\n# tags: Opt = cheap, a b\n# maybe: 1 Opt\n");
    expect(changed(moved, { name: "Opt", count: -1, maybeboard: true })).toBe("Shock\n");
  });

  it("adds above the maybeboard of Cube Cobra's text export", () => {
    const list = "# mainboard\nShock\n\n# maybeboard\nOpt\n";
    expect(changed(list, { name: "Opt", count: -1, maybeboard: true }, { name: "Opt", count: 1 })).toBe(
      "# mainboard\nShock\nOpt\n\n# maybeboard\n",
    );
  });

  it("turns a CSV into a list with its tags, maybeboard and custom cards, which export again", () => {
    const csv = [
      "name,CMC,Type,Color,maybeboard,image URL,tags,Notes,Custom",
      'Shock,1,Instant,R,false,,"burn;cheap",Always good,false',
      "Opt,1,Instant,U,true,,,,false",
      "Our Hero,3,Creature - Human,WU,false,https://example.com/hero.png,,,true",
    ].join("\n");
    const list = changed(csv, { name: "Duress", count: 1 });
    expect(list).toContain("# note: Shock = Always good");
    for (const text of [list, exported(list, "cubecobra").value]) {
      expect(entriesIn(readLines(text, starter).lines)).toMatchObject([
        { card: { name: "Shock" }, tags: ["burn", "cheap"] },
        { card: { name: "Our Hero", source: "custom", manaValue: 3, colors: ["W", "U"], subtypes: ["Human"] } },
        { card: { name: "Duress" } },
        { card: { name: "Opt" }, sheet: null },
      ]);
    }
  });
});

it("the download for Draftmancer leaves out or mends what it would refuse", () => {
  const catalogue = catalogueOf(record("Spark"), record("Ember"));
  const list = "[Main(1)] // all\n2x Spark\nEmber (ZZZ) 1\nNo Such Card\n// old\n# kept\n[CustomCards]\n[] // none\n";
  const { value, diagnostics } = exported(list, "draftmancer", catalogue);
  expect(value.replace(/ +$/gm, "")).toBe("[CustomCards]\n[]\n[Main(1)]\n2 Spark\n1 Ember\n# // old\n# kept\n");
  expect(diagnostics).toMatchObject([{ line: 4, message: expect.stringContaining("No Such Card") }]);
});
