import { beforeAll, describe, expect, it } from "vitest";
import { readDeck } from "../../src/core/decks/index.ts";
import { search } from "../../src/core/search/index.ts";
import { relatedCards } from "../../src/core/search/related.ts";
import type { Catalogue } from "../../src/index.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { hasShared, sharedJson } from "../support/shared.ts";
import { withSharedSideFiles } from "../support/side-files.ts";

describe.skipIf(!hasShared)("the real catalogue with its side files", () => {
  let real: Catalogue;
  beforeAll(async () => {
    real = await withSharedSideFiles(await openRealCatalogue(), "sets", "tags", "names");
  });
  const namesFor = (query) => search(real, query, { limit: 0 }).cards.map(({ name }) => name);

  it("answers the queries that players wrote, but for those with no data source", () => {
    const faults = sharedJson("search/real-queries.json").flatMap(({ query, contains = [], excludes = [] }) => {
      try {
        const { cards } = search(real, query, { limit: contains.length + excludes.length > 0 ? 0 : 1 });
        const found = new Set(cards.flatMap(({ name, faces }) => [name, faces[0].name]));
        const wrong = [...contains.filter((name) => !found.has(name)), ...excludes.filter((name) => found.has(name))];
        return wrong.map((name) => `${query} is wrong about ${name}`);
      } catch ({ message }) {
        return /^(cube|spellbook): is not supported/.test(message) ? [] : `${query}: ${message}`;
      }
    });
    expect(faults).toEqual([]);
  });

  it("knows every land cycle by each of its names", () => {
    for (const [cycle, { also, cards }] of Object.entries(sharedJson("search/land-cycles.json"))) {
      const known = cards.filter((name) => real.find(name));
      for (const word of [cycle, ...also]) expect(namesFor(`is:${word}`)).toEqual(expect.arrayContaining(known));
      if (cycle !== "creatureland") expect(namesFor(`is:${cycle}`)).toHaveLength(known.length);
    }
  });

  it.each([
    ["t:orc", 120],
    ["is:funny f:commander", 0],
    ["t:warrior packbeast", 1],
  ])("finds as many cards for %s as it should", (query, total) => expect(search(real, query).total).toBe(total));

  it.each([
    ["4 Blitzschlag\n20 Gebirge\n\nSideboard\n2 Gegenzauber", "German"],
    ["デッキ\n4 稲妻 (M10) 146\n20 山\n\nサイドボード\n2 対抗呪文", "Japanese"],
  ])("reads the list %j in %s", (list) => {
    const { value, diagnostics } = readDeck(list, real);
    expect([value.entries.map(({ count, name, zone }) => `${count} ${name} ${zone}`), diagnostics]).toEqual([
      ["4 Lightning Bolt main", "20 Mountain main", "2 Counterspell sideboard"],
      [],
    ]);
  });

  it.each([
    ["Bestial Menace", "1/1 Snake, 2/2 Wolf, 3/3 Elephant", ""],
    ["Dark Depths", "20/20 Marit Lage", ""],
    ["Festering Newt", "", "Bogbrew Witch, Bubbling Cauldron"],
  ])("finds the tokens and related cards of %s", (name, tokens, related) => {
    const found = relatedCards(real, real.find(name));
    expect(found.tokens.map(({ name, faces: [face] }) => `${face.power}/${face.toughness} ${name}`).join(", ")).toBe(
      tokens,
    );
    expect(found.related.map(({ name }) => name).join(", ")).toBe(related);
  });
});
