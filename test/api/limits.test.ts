// Exceeds every limit in docs/reference/limits.md. Each case has the limit's words there and a function that exceeds it.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get as httpGet, request as httpRequest } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { sql } from "kysely";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { addToCounter } from "../../src/adapters/store/counters.ts";
import { insertRecord } from "../../src/adapters/store/drafts.ts";
import { encodeRows } from "../../src/services/collections/encoding.ts";
import { applyAnswer } from "../../src/services/drafts/actions.ts";
import { newTableCache } from "../../src/services/drafts/cache.ts";
import { DECK_ID, FAB_DECK, GWENT_DECK } from "../fakes/games.ts";
import { useCappedInstance } from "../support/capped-instance.ts";
import { newFile } from "../support/files.ts";
import { newUser } from "../support/instance.ts";
import { folderOf } from "../support/static-site.ts";
import { connect, firstPick, openTable, socketTo } from "../support/tables.ts";
import { workbookOf } from "../support/workbooks.ts";

const MB = 2 ** 20;
const instance = useCappedInstance(256);

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const lines = (count, make) => times(count, make).join("\n");
const nested = (open, inner, close) => open.repeat(33) + inner + close.repeat(33);

function refusalIn({ status, body }) {
  expect(status, body.message).toBeGreaterThanOrEqual(400);
  expect(status, body.message).toBeLessThan(500);
  return body.message;
}
const get = async (path) => refusalIn(await instance.anonymous.get(path));

/** Posts as a new account and returns the refusal. `prepare` may first fill the account, and may return the path. */
async function post(path, body, prepare, headers) {
  const player = await instance.player();
  const place = await prepare?.(player, player.user.id);
  return refusalIn(await player.post(path ?? place, body, headers));
}

const deck = (list) => post("/decks", { name: "Deck", list });
const cube = (list) => post("/cubes", { name: "Cube", list });
const table = (options, prepare) => post("/drafts", { list: "100000 Shock", ...options }, prepare);
const atTable = (route, body) =>
  post(
    undefined,
    body,
    async (player) => `/drafts/${(await made(player, "/drafts", { list: "999 Opt" })).table.id}/${route}`,
  );
const find = (query) => get(`/cards?q=${encodeURIComponent(query)}`);
const link = (id) => post("/links", { url: `https://archidekt.com/decks/${id}` });
const signUp = (name, password) => post("/account", { name, password });
const settings = (json) => cube(`[Settings]\n${json}\n[Main]\n99 Shock`);
const withCounter = (name, count) => (_, userId) => addToCounter(instance.db, `${name}:${userId}`, count);
const made = async (player, path, body, headers) => (await player.post(path, body, headers)).data;

const collect = (body, route = "import") =>
  post(undefined, body, async (player) => `/collections/${(await made(player, "/collections")).id}/${route}`);

const storeRows = (count, name) =>
  Promise.resolve(times(count, () => ({ name, count: 1 })))
    .then(encodeRows)
    .catch(({ message }) => message);

async function showToMany() {
  const player = await instance.player();
  const { id } = await made(player, "/collections");
  const [last, ...others] = await Promise.all(times(101, () => newUser(instance.db)));
  const shares = others.map((user) => ({ collectionId: id, userId: user.id, shows: "all" }));
  await instance.db.insertInto("collectionShares").values(shares).execute();
  return refusalIn(await player.post(`/collections/${id}/shares`, { name: last.name, shows: "all" }));
}

async function packs(list, count) {
  const { id } = await made(await instance.player(), "/cubes", { name: "Cube", list, visibility: "unlisted" });
  return get(`/cubes/${id}/packs?count=${count}`);
}

async function command(args, options) {
  const { code, stderr } = await instance.run(args, options);
  expect([code, /^\s+at /m.test(stderr)], stderr).toEqual([1, false]);
  return stderr;
}

async function closing(act, options) {
  const { path, tokens, players } = await openTable(instance.url, ["Host"], options);
  const { socket, next } = await connect(instance.url, path, tokens[0]);
  await next("table");
  const closed = once(socket, "close");
  await act(socket, (body) => players[0].patch(`${path}/seats/0/build`, body));
  return (await closed).join(" ");
}

function oneKeyed(changes) {
  const prepare = async (player, userId) => {
    await made(player, "/decks", { name: "First" }, { "idempotency-key": "first" });
    await changes(userId);
  };
  return post("/decks", { name: "Second" }, prepare, { "idempotency-key": "second" });
}

async function growDeck() {
  const player = await instance.player();
  const { id } = await made(player, "/decks", { name: "Deck" });
  const before = { name: "Deck", format: null, description: null, coverCardId: null, cards: [] };
  const add = (name) => {
    const cards = [{ name, zone: "main", count: 1, tags: ["x".repeat(1.5 * MB)] }];
    return player.post(`/decks/${id}/merge`, { before, after: { ...before, cards } });
  };
  await add("Opt");
  return refusalIn(await add("Shock"));
}

// No body ends until all have been sent. Once they are answered, there is room again.
async function manyLargeBodies() {
  const [options, padding] = [{ method: "POST", headers: { "content-type": "application/json" } }, " ".repeat(19 * MB)];
  const requests = times(6, () => httpRequest(`${instance.url}/api/v1/cubes/check`, options));
  await Promise.all(requests.map((request) => new Promise((sent) => request.write(padding, sent))));
  const replies = await Promise.all(
    requests.map(async (request) => text((await once(request.end('{"list":"Opt"}'), "response"))[0])),
  );
  expect((await instance.anonymous.post("/cubes/check", `${padding}{"list":"Opt"}`)).status).toBe(200);
  return replies.join("\n");
}

async function manyUnreadReplies() {
  const list = `Opt\n# ${"x".repeat(9.9 * MB)}`;
  const { id } = await made(await instance.player(), "/cubes", { name: "Cube", list, visibility: "unlisted" });
  const unread = [];
  while (unread.length < 50 && unread.at(-1)?.statusCode !== 429)
    unread.push((await once(httpGet(`${instance.url}/api/v1/cubes/${id}`), "response"))[0]);
  const refusal = await text(unread.pop());
  for (const response of unread) response.destroy();
  await expect.poll(async () => (await instance.anonymous.get(`/cubes/${id}`)).status, { timeout: 20_000 }).toBe(200);
  return refusal.slice(0, 1000);
}

const customCube = (cards, main) =>
  `[CustomCards]\n${JSON.stringify(cards.map((card) => ({ type: "Sorcery", mana_cost: "", ...card })))}\n${main}`;

/** A sealed table whose one pool takes about `megabytes` to send, since every card shows the same long related card. */
function wordyTable(megabytes) {
  const cards = times(megabytes * 2, (at) => ({ name: `Card ${at}`, related_cards: ["Long"] }));
  const main = `[Main(${cards.length})]\n${cards.map(({ name }) => name).join("\n")}`;
  const list = customCube([...cards, { name: "Long", oracle_text: "x".repeat(MB / 2) }], main);
  return { list, mode: "sealed", seats: 1, packs: 1, start: true };
}

/** Opens a running table, and returns a pick at it that declares an effect. */
async function pickWithEffect() {
  const { path, tokens, players } = await openTable(instance.url, ["Host"], { list: "999 Opt", start: true });
  const { data } = await players[0].get(path);
  const pick = { ...firstPick(data), use: [{ effect: "CogworkLibrarian", card: 0 }] };
  return { ...data, path, pick, token: tokens[0], host: players[0] };
}

async function effectAfterLongLog() {
  const { id, version, path, pick, host } = await pickWithEffect();
  await insertRecord(instance.db, id, version + 100, '{"entries":[]}'.padEnd(8 * MB));
  await instance.db
    .updateTable("drafts")
    .set({ version: version + 100 })
    .where("id", "=", id)
    .execute();
  return refusalIn(await host.post(`${path}/actions`, pick));
}

async function effectAfterManyAnnouncements() {
  const { id, pick, token } = await pickWithEffect();
  const act = ({ table }) =>
    applyAnswer({ ...table, draft: { ...table.draft, news: Array(100_001) } }, { token }, pick);
  return newTableCache(instance.db, () => {})
    .use(id, act)
    .catch(({ message }) => message);
}

/** Loads tables that count as 60 MB each, and says how many of them stay in memory. */
async function manyLargeTables() {
  const cache = newTableCache(instance.db, () => {});
  const load = (id) => cache.use(id, ({ table }) => table);
  const newestFirst = [];
  for (let count = 0; count < 5; count++) {
    const { id } = (await made(instance.anonymous, "/drafts", { list: "999 Opt" })).table;
    await instance.db
      .updateTable("drafts")
      .set({ cubeBytes: 30 * MB })
      .where("id", "=", id)
      .execute();
    newestFirst.unshift(await load(id));
  }
  let kept = 0;
  for (const table of newestFirst) kept += Number((await load(table.id)) === table);
  return `${kept} kept`;
}

/** Three sockets each leave 50 MB unread. Returns the code that the first is closed with. */
async function manyUnreadSockets() {
  const { path, tokens } = await openTable(instance.url, ["Host"], wordyTable(50));
  const sockets = [];
  for (let count = 0; count < 3; count++) {
    const connection = await connect(instance.url, path, tokens[0]);
    // The first bytes show that the server has queued the whole message.
    await once(connection.socket._socket, "data");
    connection.socket.pause();
    sockets.push(connection);
  }
  for (const { socket } of sockets) socket.resume();
  await sockets[2].next("table");
  return String(await sockets[0].closed);
}

// These two cases take a while, so they start before the tests do.
const begun = {};
beforeAll(() => {
  const content = folderOf({
    "a.mwDeck": "1 [] Opt",
    "a.gwent": GWENT_DECK,
    "a.fab": FAB_DECK,
    "keyforge.json": [{ deck_id: DECK_ID }],
  });
  begun.link = link(1);
  begun.build = instance.run(["site", "build", content, "--out", join(folderOf({}), "out")], { home: instance.home });
});
const siteWarnings = async () => (await begun.build).stderr;

/** The refusal must have the numbers in the limit's words, unless the case gives a pattern to match instead. */
const CASES = {
  "Deck file": [
    ["1 MB", () => deck("#".repeat(MB + 1))],
    ["20,000 lines", () => deck("1 Opt\n".repeat(20_001))],
    ["9,999 copies", () => deck("10000 Opt")],
    ["32 deep", () => deck(`<cockatrice_deck>${"<zone>".repeat(100_000)}`)],
    ["JSON 32 deep", () => deck(`{"cards":${nested("[", "", "]")}}`)],
  ],
  Workbook: [
    ["32 MB", () => command(["deck", "show", newFile("a.xlsx", workbookOf({ Deck: " ".repeat(32 * MB) }))])],
    ["4,000,000 cells", () => command(["deck", "show", newFile("a.xlsx", workbookOf({ Deck: '<row r="4000001"/>' }))])],
  ],
  "Rules file": [
    [
      "1 MB",
      () => command(["verify", "-", "--rules", newFile("rules.json", `{}${" ".repeat(MB)}`)], { input: "1 Opt" }),
    ],
    ["5,000 banned", () => post("/verify", { list: "1 Opt", rules: { banned: times(5001, String) } })],
    ["5,000 free", () => post("/verify", { list: "1 Opt", rules: { free: times(5001, String) } })],
  ],
  "A static site's downloads": [
    ["picture of 16 MB", siteWarnings, /picture.* more than 16 MB/],
    ["8 MB (KeyForge)", siteWarnings, /keyforge\.json.* more than 8 MB/],
    ["16 MB (Gwent)", siteWarnings, /a\.gwent.* more than 16 MB/],
    ["128 MB (Flesh and Blood)", siteWarnings, /a\.fab.* more than 128 MB/],
  ],
  "Cube file": [
    ["10 MB", () => cube("#".repeat(10 * MB + 1))],
    ["100,000 lines", () => cube("\n".repeat(9 * MB).concat("Opt"))],
    ["1,000 characters", async () => (await cube("x".repeat(1001))) + (await cube(`[${"x".repeat(1001)}]\nOpt`))],
    ["1,000,000 copies", () => cube("1000001 Opt")],
  ],
  "JSON in a cube": [
    ["32 deep", () => settings(`{"a":${"[".repeat(MB)}`)],
    ["100 characters", () => cube(`[CustomCards]\n[{"name":"Opt","set":"${"x".repeat(101)}"}]\n[Main]\nOpt`)],
    ["500,000 values", () => settings(`{"a":[${"0,".repeat(4 * MB)}0]}`)],
  ],
  "Cube layouts": [
    [
      "10,000 slots",
      () => settings(`{"layouts":{${times(10_001, (at) => `"L${at}":{"weight":1,"slots":{"Main":1}}`)}}}`),
    ],
    ["1,000 cards", () => cube("[Main(1001)]\n9999 Opt")],
    ["100 rounds", () => settings('{"boostersPerPlayer":101}')],
    ["32 players", () => post("/cubes/check", { list: "Opt", players: 33 })],
    ["1,000,000,000", () => settings('{"layouts":{"L":{"weight":1000000001,"slots":{"Main":1}}}}')],
  ],
  Packs: [
    ["1,000 packs", () => packs("100000 Opt", 1001)],
    ["30,000 cards", () => packs("[Main(31)]\n100000 Opt", 1000)],
  ],
  Draft: [
    ["32 seats", () => table({ seats: 33 })],
    ["10,000 cards", () => table({ seats: 32, packs: 100 })],
    ["100 cards", () => table({ packSize: 101 })],
    ["8 MB", () => table({ list: lines(10_000, (at) => `1 ${`${at}`.padStart(400, "Unheard ")}`) })],
  ],
  "Cards to choose from": [
    ["2,000 in Rotisserie", () => table({ mode: "rotisserie", seats: 32, modeSettings: { picks: 100 } })],
    ["for a team", () => table({ mode: "team-sealed", packs: 100, packSize: 21 }), /at most 2000 cards/],
  ],
  "A seat's lists": [
    ["100 queued picks", () => atTable("queue", { cards: times(101, Number) })],
    ["2,000 cards set aside", () => atTable("sideboard", { cards: times(2_001, Number) })],
  ],
  "Table chat": [["255 characters", () => atTable("chat", { text: "a".repeat(256) })]],
  "Effects at a table": [
    [
      "12 on a card",
      () =>
        table({ list: customCube([{ name: "Busy", draft_effects: Array(13).fill("Reveal") }], "[Main]\n999 Busy") }),
    ],
    ["8 MB", effectAfterLongLog],
    ["100,000 announcements", effectAfterManyAnnouncements],
  ],
  "A table's reply": [["64 MB", () => table({ ...wordyTable(65), player: "Host" })]],
  "Tables in memory": [["256 MB", manyLargeTables, /^4 kept$/]],
  "All sockets at once": [["128 MB", manyUnreadSockets, /^1006$/]],
  "Draft tables": [
    [
      "200,",
      () =>
        table({}, async (player, userId) => {
          await made(player, "/drafts", { list: "999 Opt" });
          await instance.multiply("drafts", "opener", userId, 200, (id) => ({ id }));
        }),
    ],
    [
      "200 MB",
      () =>
        table({}, async (player, userId) => {
          await made(player, "/drafts", { list: "999 Opt" });
          await instance.db
            .updateTable("drafts")
            .set({ cubeBytes: 200 * MB })
            .where("opener", "=", userId)
            .execute();
        }),
    ],
  ],
  "A table's socket": [
    ["16 KB", () => closing((socket) => socket.send("x".repeat(16 * 1024 + 1))), /^1009/],
    [
      "100 at once and then 20",
      () => closing((socket) => times(150, () => socket.send('{"type":"act","action":{"type":"choice","prompt":""}}'))),
      /^4429 .* 20 messages a second/,
    ],
    [
      "1 MB unread",
      () =>
        closing(
          async (socket, build) => {
            socket.pause();
            // Each change sends about 1 MB, and the system's own buffers take up to 40 before the server has to keep any.
            for (let count = 0; count < 60; count++)
              await build({ main: [], lands: { W: 0, U: 0, B: 0, R: 0, G: 0, C: 0 } });
            socket.resume();
          },
          {
            list: `[Settings]\n{"showSlots":true}\n[${"x".repeat(900)}(1000)]\n1000 Opt`,
            mode: "sealed",
            packs: 1,
            start: true,
          },
        ),
      /^1006/,
    ],
    [
      "256 sockets",
      async () => {
        const { path } = await openTable(instance.url, ["Host"]);
        for (let count = 0; count < 256; count++) await connect(instance.url, path);
        const [request, response] = await once(socketTo(instance.url, path), "unexpected-response");
        onTestFinished(() => request.destroy());
        return JSON.parse(await text(response)).message;
      },
    ],
  ],
  "Sets at one table": [["12", () => post("/drafts", { boosters: { sets: times(13, String) } })]],
  "Search query": [
    ["1,000 characters", () => find("x".repeat(1001))],
    ["32 deep", () => find(nested("(", "x", ")"))],
    ["six passes", () => find(times(30, (at) => `o:/[xz]{${at + 1}}/`).join(" or ")), /too much text/],
  ],
  "Regular expression": [
    ["32 deep", () => find(`o:/${nested("(", "x", ")")}/`)],
    ["2,000 states", () => find("o:/(x{99}){99}/")],
    ["5 kinds", () => find("o:/(?=a)(?=b)(?=c)(?=d)(?=e)(?=f)/")],
  ],
  "A record of Scryfall's file": [
    [
      "4,000,000 characters",
      () => command(["cards", "import", newFile("cards.json", `[{"name":"${"x".repeat(40 * MB)}`)]),
    ],
  ],
  Request: [
    ["2 MB", () => deck("#".repeat(2 * MB))],
    ["20 MB", () => cube("#".repeat(20 * MB))],
    ["16 KB", () => find("x".repeat(17_000))],
  ],
  "JSON in a request": [
    ["32 deep", () => post("/verify", nested("[", "", "]"))],
    [
      "250,000 values",
      () =>
        post(
          "/verify",
          times(25, () => times(10_000, () => 0)),
        ),
    ],
    [
      "10,000 items",
      () =>
        post(
          "/verify",
          times(10_001, () => 0),
        ),
    ],
  ],
  Reply: [
    [
      "32 MB",
      () => {
        const slots = [{ name: "x".repeat(100_000), count: 30, sheets: [{ name: "Main", weight: 1 }] }];
        return packs(
          `[Settings]\n${JSON.stringify({ layouts: { L: { weight: 1, slots } } })}\n[Main]\n99999 Opt`,
          1000,
        );
      },
    ],
  ],
  "All callers at once": [
    ["48 MB", manyLargeBodies],
    ["128 MB", manyUnreadReplies],
  ],
  Paging: [["10,000", () => get("/cards?offset=10000&limit=1")]],
  "Collection file": [
    ["20 MB", () => collect({ list: "#".repeat(20 * MB + 1) })],
    ["200,000 rows", () => collect({ list: "\n".repeat(500_000) })],
    ["200 characters", () => collect({ list: `1 ${"x".repeat(201)}` })],
    ["1,000,000 copies", () => collect({ list: "Name,Count\nOpt,1000001" })],
  ],
  "Saved collection": [
    ["200,000 rows", () => storeRows(200_001, "Opt")],
    ["27 MB", () => storeRows(28, "x".repeat(MB))],
    ["1,000 binders", () => collect({ list: `Name,Binder\n${lines(1001, (at) => `Opt,${at + 1}`)}` })],
    ["500 changes", () => collect({ cards: times(501, () => ({ name: "Opt", count: 1 })) }, "cards/batch")],
    ["100 members", showToMany],
  ],
  "What a list lacks": [
    ["5,000 different cards", () => post("/collections/missing", { list: lines(5001, (at) => `1 Made up${at}`) })],
  ],
  "Saved deck": [
    ["2,000 entries", () => deck(lines(2001, (at) => `1 Unheard Of ${at}x`))],
    ["2 MB", growDeck],
    ["200 characters", () => post("/decks", { name: "x".repeat(201) })],
    ["description of 10,000", () => post("/decks", { name: "Deck", description: "x".repeat(10_001) })],
    ["500 changes", () => post("/decks/any/cards/batch", { cards: times(501, () => ({ name: "Opt", count: 1 })) })],
  ],
  Stamp: [
    ["128 KB, about 300", () => post("/stamps", { list: lines(1000, (at) => `1 Unheard Of ${at}x`) })],
    [
      "1,000 for an account",
      () =>
        post("/stamps", { list: "1 Opt" }, async (player, userId) => {
          await made(player, "/stamps", { list: "1 Opt" });
          await instance.multiply("stamps", "holder", userId, 1000, (id) => ({ id }));
        }),
    ],
    [
      "file of 1 MB",
      async () => (await made(instance.anonymous, "/stamps/check", { stamp: " ".repeat(MB + 1) })).message,
    ],
  ],
  League: [
    ["100 for an account", () => post("/leagues", { name: "League" }, withCounter("leagues", 100))],
    [
      "500 entries",
      () =>
        post(undefined, { list: "60 Forest" }, async (player) => {
          const { id: leagueId } = await made(player, "/leagues", { name: "League" });
          const { id } = await made(player, "/stamps", { list: "1 Opt" });
          await instance.multiply("stamps", "id", id, 501, (id) => ({ id, holder: id, leagueId }));
          return `/leagues/${leagueId}/entries`;
        }),
    ],
    ["32 KB", () => post("/leagues", { name: "League", rules: { banned: times(200, () => "x".repeat(200)) } })],
  ],
  Tournament: [
    ["256 players", () => post("/tournaments", { players: times(257, String) })],
    ["32 if", () => post("/tournaments", { system: "round-robin", players: times(33, String) })],
    ["15 Swiss rounds", () => post("/tournaments", { roundCount: 16 })],
    [
      "40 rounds",
      () =>
        post(undefined, {}, async (player) => {
          const { id } = await made(player, "/tournaments", { players: ["Ann", "Bo"] });
          const state = sql`json_set(state, '$.rounds', json(${JSON.stringify(times(40, () => ({ matches: [] })))}))`;
          await instance.db.updateTable("tournaments").set({ state }).where("id", "=", id).execute();
          return `/tournaments/${id}/rounds`;
        }),
    ],
    [
      "500 for an account",
      () =>
        post("/tournaments", {}, async (player, userId) => {
          await made(player, "/tournaments", {});
          await instance.multiply("tournaments", "opener", userId, 500, (id) => ({ id }));
        }),
    ],
  ],
  "Deck or cube link": [
    ["10 seconds", () => begun.link],
    ["5 MB", () => link(3)],
    ["3 redirects", () => link(2)],
  ],
  "Cards by name or id": [["250", () => post("/cards/collection", { cards: times(251, () => ({ name: "Opt" })) })]],
  Account: [
    ["32 characters", () => signUp("x".repeat(33), "long enough")],
    ["password of 8", () => signUp("player", "x".repeat(7))],
    ["to 256", () => signUp("player", "x".repeat(257))],
    [
      "100 keys",
      async () => {
        const { user } = await instance.player();
        await instance.multiply("apiKeys", "userId", user.id, 100, (id) => ({ id, tokenHash: id }));
        return command(["key", "create", "--user", user.name, "--scopes", "decks:read"], { home: instance.home });
      },
    ],
  ],
  "An account's decks": [
    ["5,000 decks", () => post("/decks", { name: "Deck" }, withCounter("decks", 5000))],
    ["250 MB", () => post("/decks", { name: "Deck" }, withCounter("deckBytes", 250 * MB))],
  ],
  "Saved cube": [
    [
      "1,000 changes",
      () => post("/cubes/change", { list: "Opt", cards: times(1001, () => ({ name: "Opt", count: 1 })) }),
    ],
    [
      "20 tags",
      () =>
        post("/cubes/change", {
          list: "Opt\n# tags: Opt = old",
          cards: [{ name: "Opt", count: 0, addTags: times(20, String) }],
        }),
    ],
    [
      "20 co-owners",
      async () => {
        const owner = await instance.player();
        const { id } = await made(owner, "/cubes", { name: "Cube" });
        const add = async () => owner.post(`/cubes/${id}/co-owners`, { name: (await instance.player()).user.name });
        for (let added = 0; added < 20; added++) await add();
        return refusalIn(await add());
      },
    ],
  ],
  "An account's cubes": [
    ["500 cubes", () => post("/cubes", { name: "Cube" }, withCounter("cubes", 500))],
    ["100 MB", () => post("/cubes", { name: "Cube", list: "Opt" }, withCounter("cubeBytes", 100 * MB))],
  ],
  "Idempotency keys": [
    [
      "10,000 a day",
      () =>
        oneKeyed((userId) =>
          instance.multiply("replays", "userId", userId, 10_000, (fingerprint) => ({ fingerprint })),
        ),
    ],
    [
      "200 MB",
      () =>
        oneKeyed((userId) =>
          instance.db
            .updateTable("replays")
            .set({ bytes: 200 * MB })
            .where("userId", "=", userId)
            .execute(),
        ),
    ],
  ],
  "`/v1`": [
    [
      "100 values",
      async () => (await (await fetch(`${instance.url}/v1/cards?name=${times(101, String)}`)).json()).message,
    ],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  it.each(cases.map(([words, exceed, refusal]) => ({ words, exceed, refusal })))(
    "is held to $words",
    async ({ words, exceed, refusal }) => {
      const plain = (text) => text.replace(/(?<=\d),(?=\d)/g, "");
      const message = plain(await exceed());
      const numbers = plain(words).match(/\d+( [KM]B)?/g) ?? [];
      for (const named of refusal ? [refusal] : numbers.map((number) => new RegExp(`\\b${number}\\b`)))
        expect(message).toMatch(named);
    },
  );
});

it("has a case for every number in the manual's table, and for nothing else", () => {
  const [table] = /^\| Input.*?\n\n/ms.exec(readFileSync("docs/reference/limits.md", "utf8"));
  const rows = [...table.matchAll(/^\| (.+?) +\| (.+?) +\|$/gm)].slice(2);
  expect(rows.map(([, name]) => name).sort()).toEqual(Object.keys(CASES).sort());
  for (const [, name, limits] of rows) {
    const untested = CASES[name].reduce((rest, [words]) => {
      expect(rest).toContain(words);
      return rest.replace(words, "");
    }, limits);
    expect(untested).not.toMatch(/\d/);
  }
});
