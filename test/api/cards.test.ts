import { describe, expect, it } from "vitest";
import { cardSchema } from "../../src/apps/server/catalogue/schemas.ts";
import { catalogueOf, record } from "../support/cards.ts";
import { runCli, runJson } from "../support/cli.ts";
import { newFolder } from "../support/files.ts";
import { NO_LIMITS, useInstance } from "../support/instance.ts";

const ORACLE_ID = "11111111-1111-4111-8111-111111111111";
const picture = { image_uris: { normal: "https://cards.scryfall.io/normal/front/x.jpg?77" } };
const OPT = record("Opt", {
  oracle_id: ORACLE_ID,
  type_line: "Instant",
  set: "xln",
  released_at: "2017-09-29",
  ...picture,
});
const instance = useInstance(
  "SQLite",
  NO_LIMITS,
  catalogueOf(
    OPT,
    record("Opt", { oracle_id: ORACLE_ID, set: "inv", released_at: "2000-10-02" }),
    record("Ornithopter"),
    record("Fire // Ice"),
  ),
);

describe("the card routes", () => {
  it("search, a page at a time, in the shape of their schema", async () => {
    const { data, body } = await instance.anonymous.get("/cards?q=o&limit=1");
    expect(body.meta).toEqual({ total: 2, limit: 1, offset: 0, hasMore: true, warnings: [] });
    expect(data).toEqual([cardSchema.parse(data[0])]);
    expect(data[0]).toMatchObject({
      id: OPT.id,
      name: "Opt",
      prices: { usd: 10 },
      image_uris: { normal: `https://cards.scryfall.io/normal/front/0/0/${OPT.id}.jpg?77` },
    });
    expect((await instance.anonymous.get("/cards?q=o&offset=1")).data).toMatchObject([
      { name: "Ornithopter", image_uris: null },
    ]);
  });

  it("answer a bad query with 400 and its column, and one with no hits with an empty list", async () => {
    expect((await instance.anonymous.get("/cards?q=opt+tpye:x")).body).toMatchObject({
      error: true,
      statusCode: 400,
      data: { issues: [{ path: ["q"], column: 5 }] },
    });
    expect(await instance.anonymous.get("/cards?q=e:zzz")).toMatchObject({
      status: 200,
      data: [],
      body: { meta: { warnings: [{ column: 3 }] } },
    });
  });

  it.each([
    [`/cards/${OPT.id}`, { name: "Opt", set: "xln" }],
    [`/cards/${ORACLE_ID}`, { id: OPT.id }],
    [`/cards/${OPT.id}/printings`, [{ set: "xln" }, { set: "inv" }]],
    ["/cards/named?name=fire/ice", { name: "Fire // Ice", faces: [{ name: "Fire" }, { name: "Ice" }] }],
    ["/cards/named?name=opt&set=INV", { set: "inv" }],
    ["/cards/autocomplete?q=ornitop", ["Ornithopter"]],
    ["/cards/random?q=t:instant", { name: "Opt" }],
    [
      "/sets?limit=2",
      [
        { code: "tst", printings: 2 },
        { code: "xln", releasedAt: "2017-09-29" },
      ],
    ],
    ["/formats?limit=1", [{ id: "standard", minCards: 60, commander: false }]],
  ])("answer %s", async (path, data) => {
    expect(await instance.anonymous.get(path)).toMatchObject({ status: 200, data });
  });

  it.each([
    ["/cards/nothing", "Card not found"],
    ["/cards/named?name=Ornithoptr", 'Did you mean "Ornithopter"?'],
    ["/cards/random?q=zzz", "No card matches"],
  ])("answer %s with 404", async (path, message) => {
    expect((await instance.anonymous.get(path)).body).toMatchObject({
      statusCode: 404,
      message: expect.stringContaining(message),
    });
  });

  it("draw every match at random", async () => {
    const draws = await Promise.all(Array.from({ length: 60 }, () => instance.anonymous.get("/cards/random")));
    expect(new Set(draws.map(({ data }) => data.name)).size).toBe(3);
  });
});

describe("the card commands", () => {
  const cards = (...args) => runCli(["cards", ...args], { home: newFolder() });

  it("print a table, and take a negated term for part of the query", async () => {
    expect((await cards("search", "lightning", "-burst", "t:instant", "mv=1")).stdout).toMatch(
      /^Lightning Bolt +\{R\} +Instant .*\$\d\.\d\d\n1 card\.\n$/,
    );
  });

  it("give the total with a page, or all", async () => {
    const page = async (limit) =>
      (await runJson(["cards", "search", "t:creature", "--limit", limit], { home: newFolder() })).json;
    const [some, all] = [await page("2"), await page("0")];
    expect([some.cards.length, all.cards.length]).toEqual([2, some.total]);
    expect(some.total).toBeGreaterThan(50);
  });

  it("point at an error's column", async () => {
    const { code, json, stderr } = await runJson(["cards", "search", "bolt tpye:x"], { home: newFolder() });
    expect([code, json.diagnostics[0].column]).toEqual([1, 6]);
    expect(stderr).toContain("note: bolt tpye:x\nnote:      ^");
    expect((await cards("search", "bolt", "--jsno")).code).toBe(2);
  });

  it("show a card with both faces, or suggest one", async () => {
    expect((await cards("show", "delver", "of", "secrets")).stdout).toMatch(
      /^Delver of Secrets {2}\{U\}.*Insectile Aberration.*3\/2.*Legal in .*a sample price/s,
    );
    expect(await cards("show", "Lightning Blot")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Did you mean "Lightning Bolt"?'),
    });
  });
});
