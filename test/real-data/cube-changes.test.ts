import { readFileSync } from "node:fs";
import { diffArrays } from "diff";
import { beforeAll, describe, expect, it } from "vitest";
import { randomBelow, rngFrom } from "../../src/core/cards/random.ts";
import { changeList } from "../../src/core/cube/edit/change.ts";
import { entriesIn } from "../../src/core/cube/edit/contents.ts";
import { writeForDraftmancer } from "../../src/core/cube/edit/draftmancer.ts";
import { readLines } from "../../src/core/cube/edit/lines.ts";
import { readCube } from "../../src/core/cube/index.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

const NEW_CARDS = [
  "Lightning Bolt",
  "Fire // Ice",
  "Delver of Secrets // Insectile Aberration",
  "Lim-Dûl's Vault",
  "+2 Mace",
];
const valid = Object.entries(sharedJson("cubes/expected.json", {})).flatMap(([file, { valid }]) => (valid ? file : []));

describe.skipIf(!hasShared)("changes to real cube lists", () => {
  let catalogue: Awaited<ReturnType<typeof openRealCatalogue>>;
  beforeAll(async () => {
    catalogue = await openRealCatalogue();
  });

  /** What the cube's own reader makes of a list: the copies by sheet and name, and all that is not a card line. */
  function read(list) {
    const { cards, sheets, settings, layouts, rounds } = readCube(list, catalogue, { allowUnknown: true }).value;
    const copies = new Map();
    for (const sheet of sheets)
      for (const entry of sheet.entries) add(copies, sheet.name, cards[entry.card].name, entry.copies);
    const custom = cards.filter(({ source }) => source === "custom").map(({ id }) => id);
    return {
      copies,
      rest: { settings, layouts, rounds, custom, sheets: sheets.map(({ name, collation }) => [name, collation]) },
    };
  }
  function add(copies, sheet, name, count) {
    const key = JSON.stringify([sheet, name]);
    copies.set(key, (copies.get(key) ?? 0) + count);
    if (copies.get(key) === 0) copies.delete(key);
  }

  it.each(valid)("alter only what was asked in %s", (file) => {
    const rng = rngFrom(file);
    const anyOf = (items) => items[randomBelow(rng, items.length)];
    const original = readFileSync(sharedPath(`cubes/corpus/${file}`), "utf8");
    const { copies, rest } = read(original);
    const changes = Array.from({ length: 12 }, () => {
      const [sheet, name] = JSON.parse(anyOf([...copies.keys()]));
      const other = anyOf(NEW_CARDS);
      const change = anyOf([
        { name, count: 1 + randomBelow(rng, 3), sheet },
        { name: other, count: 1, sheet: anyOf(rest.sheets)[0] },
        { name, count: copies.size > 1 ? -1 : 1, sheet },
        { name, count: -1, sheet, replacement: { name: other } },
        { name, count: 0, addTags: ["a tag"] },
        { name: other, count: 1, maybeboard: true },
      ]);
      if (change.sheet !== undefined) add(copies, change.sheet, change.name, change.count);
      if (change.replacement) add(copies, sheet, other, 1);
      return change;
    });
    const { list, errors } = changeList(original, changes, catalogue);
    expect(errors).toEqual([]);
    expect(read(list)).toEqual({ copies, rest });

    const plain = (text) =>
      text
        .normalize("NFD")
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, "");
    const names = changes
      .flatMap(({ name, replacement }) => [name, replacement?.name ?? name])
      .map((name) => plain(name.split(" //")[0]));
    const linesOf = (text) => text.split(/\r?\n/);
    const touched = diffArrays(linesOf(original), linesOf(list)).flatMap(({ added, removed, value }) =>
      added || removed ? value : [],
    );
    expect(touched.filter((line) => line.trim() && !names.some((name) => plain(line).includes(name)))).toEqual([]);
    expect(touched.length).toBeLessThanOrEqual(3 * changes.length);
  });

  it("turn Cube Cobra's CSV into a list of the same printings, with its tags", () => {
    const csv = readFileSync(sharedPath("decks/corpus/csv/cubecobra-tol360.csv"), "utf8");
    const { list } = changeList(csv, [{ name: "Esper Sentinel", count: 0, addTags: ["tax"] }], catalogue);
    const idsOf = (text) => readCube(text, catalogue).value.cards.map(({ id }) => id);
    expect(idsOf(list)).toEqual(idsOf(csv));
    const lines = readLines(list, catalogue);
    expect(
      entriesIn(lines.lines)
        .slice(0, 2)
        .map(({ tags }) => tags),
    ).toEqual([["New"], ["tax"]]);
    expect(writeForDraftmancer(lines, catalogue)).toEqual({ value: list, diagnostics: [] });
  });
});
