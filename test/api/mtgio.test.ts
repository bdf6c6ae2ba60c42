import { createRequire } from "node:module";
import { beforeAll, describe, expect, it } from "vitest";
import { createMtgClient } from "../../src/adapters/client/index.ts";
import { catalogueOf, manyRecords, record } from "../support/cards.ts";
import { NO_LIMITS, useInstance } from "../support/instance.ts";

const require = createRequire(import.meta.url);

const MODERN = { legalities: { modern: "legal", legacy: "banned" } };
const BOLT = record("Bolt", {
  ...MODERN,
  type_line: "Instant",
  cmc: 1,
  colors: ["R"],
  color_identity: ["R"],
  oracle_text: "Deal 3 damage.",
  rarity: "mythic",
  set: "m10",
  set_name: "Magic 2010",
  set_type: "core",
  multiverse_ids: [191],
  artist: "Ann Lee",
  collector_number: "146",
  flavor_text: "Crackle.",
});
const FIRE = record("Fire // Ice", {
  ...MODERN,
  cmc: 4,
  colors: ["R", "U"],
  color_identity: ["R", "U"],
  rarity: "rare",
  card_faces: [
    { name: "Fire", type_line: "Instant", oracle_text: "Split 2 damage." },
    { name: "Ice", type_line: "Sorcery", oracle_text: "Tap and draw." },
  ],
});
const catalogue = catalogueOf(
  BOLT,
  FIRE,
  record("Niv, the Wise", {
    type_line: "Legendary Creature — Dragon Wizard",
    cmc: 16,
    colors: ["U", "R", "G"],
    power: "10",
    toughness: "*",
    image_uris: {},
  }),
  record("Goblin", { layout: "token", type_line: "Token Creature — Goblin" }),
  ...manyRecords(230).map((each) => ({ ...each, set: "big", set_name: "Big Set", power: "9" })),
);
const instance = useInstance("SQLite", NO_LIMITS, catalogue);
const get = (path, headers) => fetch(`${instance.url}/v1${path}`, { headers });

describe("/v1/cards", () => {
  it.each(
    Object.entries({
      "name=OLT": "Bolt",
      'name="bol"': "",
      "name=niv, the|bolt": "Bolt Niv",
      "colors=red,U": "Fire Ice Niv",
      'colors="r,u"': "Fire Ice",
      "colors=green|white": "Niv",
      'colorIdentity="R"': "Bolt",
      "supertypes=legendary&types=creature&subtypes=dragon,wizard": "Niv",
      "type=sorc": "Ice",
      "text=damage,3|draw": "Bolt Ice",
      "flavor=crack&artist=lee&setName=2010&set=M10&rarity=Mythic Rare&number=146&multiverseid=191": "Bolt",
      "layout=split": "Fire Ice",
      "cmc=gte16": "Niv",
      "cmc=1": "Bolt",
      "power=gt9&toughness=*": "Niv",
      "gameFormat=Modern&types=instant": "Bolt Fire",
      "gameFormat=legacy": "",
      "gameFormat=legacy&legality=Banned&cmc=1": "Bolt",
      "contains=imageUrl": "Niv",
      "contains=multiverseid,flavor": "Bolt",
      "contains=rulings": "",
      "colors=r&orderBy=cmc&unknown=1": "Bolt Fire Ice Niv",
      "contains=power&orderBy=power&page=231&pageSize=1": "Niv",
      "name=goblin": "",
    }),
  )("?%s finds %j", async (query, expected) => {
    const { cards } = await (await get(`/cards?${query}`)).json();
    expect(
      cards.map(({ name, names, type }) => (names ? names[Number(type === "Sorcery")] : /\w+/.exec(name)[0])).join(" "),
    ).toBe(expected);
  });

  it("has the fields of the real API, and an id for each face", async () => {
    expect(await (await get("/cards/191")).json()).toMatchObject({
      card: {
        id: BOLT.id,
        name: "Bolt",
        cmc: 1,
        colors: ["R"],
        types: ["Instant"],
        rarity: "Mythic",
        set: "M10",
        multiverseid: "191",
        printings: ["M10"],
        legalities: [
          { format: "Modern", legality: "Legal" },
          { format: "Legacy", legality: "Banned" },
        ],
      },
    });
    for (const card of (await (await get("/cards?layout=split")).json()).cards)
      expect(await (await get(`/cards/${card.id}`)).json()).toEqual({ card });
  });

  it("sends the paging headers, and clamps the page's size", async () => {
    const { headers } = await get("/cards?set=big&page=2&pageSize=500");
    const link = (page, relation) => `<${instance.url}/v1/cards?set=big&page=${page}&pageSize=500>; rel="${relation}"`;
    expect(Object.fromEntries(headers)).toMatchObject({
      link: [link(1, "first"), link(1, "prev"), link(3, "last"), link(3, "next")].join(", "),
      "page-size": "100",
      count: "100",
      "total-count": "230",
      "ratelimit-limit": "5000",
      "access-control-expose-headers": expect.stringContaining("Total-Count"),
    });
  });

  it("draws different cards at random", async () => {
    const draw = async () => (await (await get("/cards?random=true&pageSize=20")).json()).cards.map(({ id }) => id);
    const first = await draw();
    expect(new Set(first).size).toBe(20);
    expect(await draw()).not.toEqual(first);
  });

  it.each(["/cards/0", "/sets/zzz", "/sets/zzz/booster", "/nothing"])("answers %s with the real 404", async (path) => {
    const response = await get(path);
    expect([response.status, await response.json()]).toEqual([404, { status: "404", error: "Not Found" }]);
  });

  it.each([
    "/cards?page=x",
    "/cards?cmc=lots",
    "/cards?orderBy=luck",
    "/cards?name=a&language=spanish",
    "/sets?block=khans",
    `/cards?text=${"a|".repeat(101)}`,
  ])("answers %s with 400 and the reason", async (path) => {
    expect(await (await get(path)).json()).toEqual({
      status: "400",
      error: "Bad Request",
      message: expect.any(String),
    });
  });

  it("is off for a request that a proxy forwarded", async () => {
    expect(await (await get("/types", { "x-forwarded-for": "192.0.2.1" })).json()).toMatchObject({
      status: "404",
      message: expect.stringContaining("DECKWRIGHT_PUBLIC_V1"),
    });
  });
});

describe("/v1, turned on for everyone", () => {
  const open = useInstance("SQLite", { DECKWRIGHT_PUBLIC_V1: "1", DECKWRIGHT_RATE_LIMIT_V1: "1" }, catalogue);
  it("answers a forwarded request, and 403 past the limit", async () => {
    const call = () => fetch(`${open.url}/v1/types`, { headers: { "x-forwarded-for": "192.0.2.1" } });
    const [first, second] = [await call(), await call()];
    expect([first.status, first.headers.get("ratelimit-remaining"), second.status, await second.json()]).toEqual([
      200,
      "0",
      403,
      { message: "Rate Limit Exceeded" },
    ]);
  });
});

describe("the official mtgsdk client", () => {
  const mtg = require("mtgsdk");
  beforeAll(() => {
    require("mtgsdk/src/config.js").endpoint = `${instance.url}/v1`;
  });
  const gather = (emitter) =>
    new Promise((resolve, reject) => {
      const items = [];
      emitter.on("data", (item) => items.push(item));
      emitter.on("end", () => resolve(items));
      emitter.on("error", reject);
    });

  it("finds, filters and pages cards", async () => {
    expect((await mtg.card.find(191)).card.name).toBe("Bolt");
    expect(await mtg.card.where({ supertypes: "legendary", subtypes: "dragon" })).toMatchObject([
      { name: "Niv, the Wise" },
    ]);
    expect(new Set((await gather(mtg.card.all({ set: "big" }))).map(({ id }) => id)).size).toBe(230);
  });

  it("finds, filters and pages sets, and lists types", async () => {
    expect((await mtg.set.find("m10")).set).toMatchObject({
      code: "M10",
      name: "Magic 2010",
      type: "core",
      releaseDate: "2020-01-01",
    });
    expect(await mtg.set.where({ name: "magic|big" })).toMatchObject([{ code: "BIG" }, { code: "M10" }]);
    expect(await gather(mtg.set.all({ pageSize: 2 }))).toHaveLength(3);
    expect([await gather(mtg.type.all()), await gather(mtg.supertype.all())]).toEqual([
      ["Creature", "Instant", "Sorcery"],
      ["Legendary"],
    ]);
  });
});

it("our own SDK works against /v1", async () => {
  const { cards, sets, subtypes, formats } = createMtgClient({ baseUrl: instance.url });
  expect(
    await cards.filter().gameFormat("modern").type("instant|sorcery").cmc(1).rarity("rare|mythic").all(),
  ).toMatchObject([{ name: "Bolt" }]);
  expect(await cards.filter().all()).toHaveLength(234);
  expect(new Set((await sets.booster("big")).map(({ set }) => set))).toEqual(new Set(["BIG"]));
  expect(await sets.booster("big")).toHaveLength(15);
  expect([await subtypes.all(), await formats.all()]).toEqual([
    ["Dragon", "Test", "Wizard"],
    ["Legacy", "Modern", "Vintage"],
  ]);
});
