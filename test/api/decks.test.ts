import { expect, it } from "vitest";
import { deckStats } from "../../src/core/decks/analysis/stats.ts";
import { DECK_FORMATS } from "../../src/core/decks/formats/registry.ts";
import { readDeck } from "../../src/core/decks/read.ts";
import { catalogueOf, record } from "../support/cards.ts";
import { describeOnBoth } from "../support/databases.ts";
import { NO_LIMITS, useInstance } from "../support/instance.ts";

const legalities = { modern: "legal", commander: "legal" };
const image_uris = { normal: "https://cards.scryfall.io/normal/front/0/0/x.jpg?17" };
const bolt = (set, fields) =>
  record("Lightning Bolt", {
    set,
    collector_number: "1",
    type_line: "Instant",
    mana_cost: "{R}",
    cmc: 1,
    legalities,
    ...fields,
  });
const [OLD_BOLT, NEW_BOLT] = [bolt("lea"), bolt("m10", { released_at: "2021-01-01", image_uris })];
const catalogue = catalogueOf(
  OLD_BOLT,
  NEW_BOLT,
  record("Mountain", { type_line: "Basic Land — Mountain", legalities }),
  record("Krenko, Mob Boss", { type_line: "Legendary Creature — Goblin", legalities: { modern: "banned" } }),
);

const BURN = "4 Lightning Bolt\n56 Mountain\n\nSideboard\n1 Krenko, Mob Boss";
const lines = ({ cards }) =>
  cards.map(({ zone, count, name, set }) => [zone, count, name, set].filter(Boolean).join(" "));

describeOnBoth("saved decks", (engine) => {
  const instance = useInstance(engine, NO_LIMITS, catalogue);

  async function newDeck(body = {}) {
    const player = await instance.player();
    const { data: deck, body: reply } = await player.post("/decks", { name: "Burn", ...body });
    const path = `/decks/${deck.id}`;
    return { player, deck, reply, path, batch: (...cards) => player.post(`${path}/cards/batch`, { cards }) };
  }

  it("start empty and private, under an id of 128 random bits", async () => {
    const { player, deck, reply, path } = await newDeck();
    expect(reply).toEqual({
      data: {
        id: expect.stringMatching(/^dk_[0-9a-f]{32}$/),
        name: "Burn",
        owner: player.user.name,
        format: null,
        leagueId: null,
        description: null,
        visibility: "private",
        coverCardId: null,
        coverImage: null,
        cardCount: 0,
        cards: [],
        version: 1,
        createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
        updatedAt: deck.createdAt,
      },
    });
    expect((await player.get(path)).body).toEqual(reply);
  });

  it("keep a list's printings, and its unknown cards with a warning", async () => {
    const { deck, reply } = await newDeck({ list: "2 lightning bolt (M10) 1 *F*\n1 Mountain\n1 Montain\n1 Mountain" });
    expect(deck.cards).toEqual([
      { name: "Lightning Bolt", zone: "main", count: 2, cardId: NEW_BOLT.id, set: "m10", number: "1", finish: "foil" },
      { name: "Mountain", zone: "main", count: 2 },
      { name: "Montain", zone: "main", count: 1 },
    ]);
    expect(reply.meta.diagnostics).toEqual([
      { severity: "warning", line: 3, message: expect.stringContaining('"Mountain"?') },
    ]);
  });

  it.each([
    ["1 Mountain\n10000 Mountain", { line: 2, message: expect.stringContaining("9,999") }],
    ["9999 Mountain\n1 Mountain", { message: expect.stringContaining("9,999") }],
    [
      Array.from({ length: 2001 }, (_, at) => `1 Mountain (X${at}) 1`).join("\n"),
      { message: expect.stringContaining("2,000") },
    ],
    ["é".repeat(600_000), { message: expect.stringContaining("1 MB") }],
  ])("refuse a list past a limit (%#)", async (list, issue) => {
    const { player, reply } = await newDeck({ list });
    expect(reply).toMatchObject({ statusCode: 400, data: { issues: [{ path: ["list"], ...issue }] } });
    expect((await player.get("/decks")).body.meta.total).toBe(0);
  });

  it("go out and come back in every file format", async () => {
    const { player, deck, path } = await newDeck({
      name: "Búrn / <b>",
      format: "modern",
      description: "Go face.",
      list: BURN,
    });
    const back = {};
    // These cards have no Magic Online ids, and a .dek file cannot do without them.
    expect((await player.get(`${path}/export?format=mtgo`)).body.message).toContain("mtgo-text");
    for (const { id, extension, mediaType } of DECK_FORMATS.filter(({ id }) => id !== "mtgo")) {
      const file = (await player.get(`${path}/export?format=${id}`)).data;
      const stem = id === "forge" ? "Búrn _ b" : `burn-b-${deck.id.slice(-6)}`;
      expect(file).toMatchObject({ filename: stem + extension, mediaType });
      back[id] = (await player.post("/decks", { name: id, list: file.content })).data;
      expect(
        lines(back[id]).map((line) => line.replace(/ (m10|lea|tst)$/, "")),
        id,
      ).toEqual(lines(deck));
    }
    expect(back.json).toMatchObject({ name: "json", format: "modern", description: "Go face." });
    expect((await player.get(`${path}/export?format=pdf`)).status).toBe(400);

    await newDeck({ name: "Another's", visibility: "public" });
    const all = (await player.get("/decks/export?format=arena")).body;
    expect(all.meta).toMatchObject({ total: DECK_FORMATS.length, hasMore: false });
    expect(all.data.at(-1)).toEqual((await player.get(`${path}/export?format=arena`)).data);
  });

  it("take a batch that adds, removes and moves cards, by name or by id", async () => {
    const { batch } = await newDeck({ list: "3 Lightning Bolt (LEA) 1\n20 Mountain\n1 Montain" });
    const { data } = await batch(
      { name: "lightning bolt", count: 1 },
      { cardId: NEW_BOLT.id, zone: "sideboard", count: 2 },
      { cardId: NEW_BOLT.id, zone: "main", count: 1 },
      { name: "Mountain", zone: "main", count: -2 },
      { name: "Montain", count: -1 },
    );
    expect(lines(data)).toEqual([
      "main 4 Lightning Bolt lea",
      "main 18 Mountain",
      "sideboard 2 Lightning Bolt m10",
      "main 1 Lightning Bolt m10",
    ]);
    expect((await batch({ cardId: NEW_BOLT.id, count: -2 })).body.message).toContain("the main deck has 1");
    expect(lines((await batch({ name: "Lightning Bolt", count: -5 })).data)).toEqual(lines(data).slice(1, 3));
  });

  it("apply none of a batch that has a fault, and name every fault", async () => {
    const { player, deck, path, batch } = await newDeck({ list: BURN });
    const { status, data } = await batch(
      { name: "Mountain", count: 1 },
      { name: "Lightening Bolt", count: 1 },
      { cardId: "nothing", count: 1 },
      { name: "Krenko, Mob Boss", zone: "sideboard", count: -2 },
    );
    expect([status, data.issues]).toEqual([
      400,
      [
        { path: ["cards", "1", "name"], message: expect.stringContaining('Did you mean "Lightning Bolt"?') },
        { path: ["cards", "2", "cardId"], message: 'No card has the id "nothing".' },
        { path: ["cards", "3", "count"], message: 'Cannot remove 2 of "Krenko, Mob Boss": the sideboard has 1.' },
      ],
    ]);
    const mountain = { name: "Mountain", count: 1 };
    for (const cards of [
      [],
      [{ count: 1 }],
      [{ ...mountain, count: 0 }],
      [{ ...mountain, count: 9999 }],
      Array(501).fill(mountain),
    ]) {
      expect((await batch(...cards)).status).toBe(400);
    }
    expect((await player.get(path)).data).toEqual(deck);
  });

  it("lose none of many batches that come at once", async () => {
    const { player, path, batch } = await newDeck();
    const replies = await Promise.all(
      Array.from({ length: 20 }, (_, at) => batch({ name: "Mountain", count: at + 1 })),
    );
    expect(new Set(replies.map(({ data }) => data.version)).size).toBe(20);
    expect((await player.get(path)).data).toMatchObject({ cardCount: 210, version: 21 });
  });

  it("have a cover that points at Scryfall, until it is cleared", async () => {
    const { player, path } = await newDeck({ coverCardId: NEW_BOLT.id });
    const coverImage = `https://cards.scryfall.io/art_crop/front/0/0/${NEW_BOLT.id}.jpg?17`;
    expect((await player.patch(path, { name: "Sligh" })).data).toMatchObject({ coverCardId: NEW_BOLT.id, coverImage });
    expect((await player.get("/decks")).data).toMatchObject([{ coverImage }]);
    expect((await player.patch(path, { coverCardId: "" })).data.issues[0].path).toEqual(["coverCardId"]);
    expect((await player.patch(path, { coverCardId: null })).data).toMatchObject({
      coverCardId: null,
      coverImage: null,
    });
  });

  it("have statistics, and a legality in their own format or another", async () => {
    const { player, path } = await newDeck({ list: BURN });
    const stats = (await player.get(`${path}/stats`)).data;
    expect(stats).toEqual(deckStats(readDeck(BURN, catalogue).value, catalogue));
    expect(stats).toMatchObject({ cards: 60, lands: 56 });
    expect((await player.get(`${path}/legality`)).body.message).toContain("?format=modern");
    await player.patch(path, { format: "modern" });
    expect((await player.get(`${path}/legality`)).data).toMatchObject({
      legal: false,
      problems: [{ card: "Krenko, Mob Boss", message: "Krenko, Mob Boss is banned in Modern." }],
    });
    expect((await player.get(`${path}/legality?format=limited`)).data).toMatchObject({
      legal: true,
      format: "Limited",
    });
    expect((await player.get(`${path}/legality?format=budget`)).data.format).toBe("Paper Dreadful");
  });

  it("are read by anyone if shared, listed only if public, and changed only by their owner", async () => {
    const { player, deck, path } = await newDeck({ name: "Shared once", format: "modern", list: BURN });
    const stranger = await instance.player();
    const everyone = async () => (await instance.anonymous.get("/explore/decks")).body.meta.total;
    const before = await everyone();
    const seen = async (visibility) => {
      await player.patch(path, { visibility });
      const reads = ["", "/export", "/stats", "/legality", "/versions"].map((part) =>
        instance.anonymous.get(path + part),
      );
      const found = (await instance.anonymous.get("/explore/decks?q=shared+once")).data.map(({ id }) => id);
      return [[...new Set((await Promise.all(reads)).map(({ status }) => status))], found, (await everyone()) - before];
    };
    expect(await seen("unlisted")).toEqual([[200], [], 0]);
    expect(await seen("private")).toEqual([[404], [], 0]);
    expect(await seen("public")).toEqual([[200], [deck.id], 1]);
    expect([(await stranger.patch(path, { name: "Mine" })).status, (await stranger.delete(path)).status]).toEqual([
      404, 404,
    ]);
    expect((await stranger.get("/decks")).data).toEqual([]);

    const copy = await stranger.post(`${path}/clone`);
    expect([copy.status, copy.data]).toMatchObject([
      201,
      { owner: stranger.user.name, visibility: "private", version: 1, cards: deck.cards },
    ]);
    expect((await stranger.post(`${path}/clone`, { name: "Second" })).data.name).toBe("Second");

    expect((await player.delete(path, { "content-type": "application/json" })).body).toEqual({
      data: { success: true },
    });
    expect([(await player.get(path)).status, await everyone(), (await player.get("/decks")).body.meta.total]).toEqual([
      404,
      before,
      0,
    ]);
    expect(await instance.db.selectFrom("deckVersions").selectAll().where("deckId", "=", deck.id).execute()).toEqual(
      [],
    );
    expect((await stranger.get(`/decks/${copy.data.id}`)).data).toEqual(copy.data);
  });

  it("are searched by name, owner, format and commander, with no character special", async () => {
    const list = "Commander\n1 Krenko, Mob Boss";
    const { player } = await newDeck({ name: "100% Göblins", visibility: "public", format: "commander", list });
    await player.post("/decks", { name: "100 elves'; --", visibility: "public" });
    const found = async (q) => {
      const { data, meta } = (
        await instance.anonymous.get(`/explore/decks?q=${encodeURIComponent(`${player.user.name} ${q}`)}`)
      ).body;
      expect(meta.total).toBe(data.length);
      return data.map(({ name }) => name).sort();
    };
    expect(await found("100\u0000")).toEqual(["100 elves'; --", "100% Göblins"]);
    for (const q of ["GOBLINS", "0%", "krenko commander"]) expect(await found(q)).toEqual(["100% Göblins"]);
    expect([await found("'; --"), await found("1_0"), await found("\\")]).toEqual([["100 elves'; --"], [], []]);
    expect((await player.get("/decks?q=elves")).data).toHaveLength(1);
  });

  it("keep every change as a version to list, compare and restore", async () => {
    const { player, deck, path, batch } = await newDeck({ list: BURN, visibility: "public" });
    await batch({ name: "Mountain", count: -1 }, { name: "Mountain", zone: "sideboard", count: 1 });
    await player.patch(path, { name: "Sligh", visibility: "private" });
    await player.patch(path, { list: "1 Mountain" });

    expect((await player.get(`${path}/versions/1`)).data).toMatchObject({ name: "Burn", cards: deck.cards });
    expect((await player.get(`${path}/diff?from=1&to=3`)).data).toEqual({
      from: 1,
      to: 3,
      details: [
        { field: "name", before: "Burn", after: "Sligh" },
        { field: "visibility", before: "public", after: "private" },
      ],
      cards: [
        { zone: "main", name: "Mountain", before: 56, after: 55 },
        { zone: "sideboard", name: "Mountain", before: 0, after: 1 },
      ],
    });
    expect((await player.get(`${path}/diff`)).data).toMatchObject({ from: 3, to: 4 });

    const restored = (await player.post(`${path}/versions/1/restore`)).data;
    expect(restored).toMatchObject({ version: 5, name: "Burn", visibility: "private", cards: deck.cards });
    const { data, meta } = (await player.get(`${path}/versions?limit=2&offset=2`)).body;
    expect([data.map(({ version, change }) => [version, change]), meta]).toEqual([
      [
        [3, "Changed the name; Changed the visibility"],
        [2, "-1 Mountain; +1 Mountain (sideboard)"],
      ],
      { total: 5, limit: 2, offset: 2, hasMore: true },
    ]);
    expect((await player.post(`${path}/versions/6/restore`)).body.message).toBe("The deck has no version 6.");
  });
});
