import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { rowsOf } from "../../src/core/cards/catalogue.ts";
import { autocomplete, search } from "../../src/core/search/index.ts";
import { searchOnce } from "../../src/core/search/search.ts";
import type { Catalogue } from "../../src/index.ts";
import { openRealCatalogue, starter } from "../support/cards.ts";
import { plainSearch, queriesOver } from "../support/plain-search.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

function agreesWithPlainSearch(catalogue, numRuns) {
  const cards = Array.from({ length: catalogue.cardCount }, (_, row) => rowsOf(catalogue).cardAt(row));
  const printingsOf = new Map(cards.map((card) => [card, catalogue.printings(card)]));
  const all = cards.flatMap((card) => printingsOf.get(card).map((printing) => ({ card, printing })));
  let withHits = 0;
  fc.assert(
    fc.property(queriesOver({ printings: (card) => printingsOf.get(card) }), (query) => {
      const expected = plainSearch(all, query);
      const found = search(catalogue, `${query.text} unique:prints`, { limit: 0 }).cards;
      const wrong = expected.findIndex(({ printing }, at) => found[at]?.printing !== printing);
      expect([query.text, found.length, expected[wrong]?.card.name]).toEqual([query.text, expected.length, undefined]);

      const names = [...new Set(expected.map(({ card }) => card))].map(({ name }) => name);
      const page = search(catalogue, query.text, { limit: 20, offset: 3 });
      expect([page.total, page.cards.map(({ name }) => name)]).toEqual([names.length, names.slice(3, 23)]);
      if (names.length > 0) withHits++;
    }),
    { numRuns, endOnFailure: true },
  );
  expect(withHits).toBeGreaterThan(numRuns / 2);
}

it("search agrees with a plain evaluator on random queries over the starter", () =>
  agreesWithPlainSearch(starter, 1500));

describe.skipIf(!hasShared)("search over the real catalogue", () => {
  let real: Catalogue;
  beforeAll(async () => {
    real = await openRealCatalogue();
  });

  it.each(sharedJson("cards/queries.json", [{}]))("answers $query", ({ query, names, either }) => {
    const { cards } = search(real, query, { limit: 0 });
    const judged = cards.filter(
      ({ layout, legalities }) => layout === "normal" && /^(legal|restricted)$/.test(legalities.vintage),
    );
    expect(
      judged
        .map(({ name }) => name)
        .filter((name) => !either.includes(name))
        .sort(),
    ).toEqual(names.toSorted());
    expect(searchOnce(real, query, { limit: 0 }).cards).toEqual(cards);
  });

  it("agrees with a plain evaluator on random queries", () => agreesWithPlainSearch(real, 80), 120_000);

  it("orders names as Scryfall did", () => {
    const pages = [1, 2, 3, 4].map((page) =>
      JSON.parse(gunzipSync(readFileSync(sharedPath(`cards/api-responses/search-page-${page}.json.gz`)))),
    );
    const theirs = pages.flatMap(({ data }) => data.map(({ name }) => name));
    const ours = [...new Set(search(real, "c:red pow=3", { limit: 0 }).cards.map(({ name }) => name))];
    const both = [...new Set(theirs)].filter((name) => ours.includes(name));
    expect(both.length).toBeGreaterThan(500);
    expect(ours.filter((name) => theirs.includes(name))).toEqual(both);
  });

  it.each(["o:/(.*.*.*)*z{3}/", "o:/(a+)+(\\w+\\s?)*#$/", "o:/(?=(.*)*q)(.|\\s)*@/"])(
    "answers %s, which would stall a backtracking engine",
    (query) => {
      expect(search(real, query).total).toBeLessThan(10);
    },
  );

  it.each([
    ["o:/e.{40}#/", /too many ways/],
    [Array(60).fill("o:/.[#@]/").join(" or "), /reads too much text/],
  ])("refuses a query past its budget", (query, message) => {
    expect(() => search(real, query)).toThrow(message);
  });

  it.each([
    ["lightning b", "Lightning Bolt"],
    ["lihgtning bo", "Lightning Bolt"],
    ["countrspel", "Counterspell"],
    ["the mind sculp", "Jace, the Mind Sculptor"],
  ])("completes %j", (typed, name) => {
    expect(autocomplete(real, typed)[0]).toBe(name);
  });
});
