import { describe, expect, it } from "vitest";
import { readDeck, zoneCounts } from "../../src/core/decks/index.ts";
import { sweep } from "../../src/services/instance.ts";
import { starter } from "../support/cards.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { freezeClock, NO_LIMITS, startInstance, useInstance } from "../support/instance.ts";
import { firstPick, guestAt, openTable, pickToTheEnd } from "../support/tables.ts";

const SHORT = { seats: 3, packs: 1, packSize: 4 };

describeOnBoth("a draft table", (engine) => {
  const instance = useInstance(engine);

  async function started(names, options) {
    const table = await openTable(instance.url, names, { ...SHORT, ...options });
    await table.players[0].post(`${table.path}/start`);
    return table;
  }

  it("seats friends by name, and bots in the rest", async () => {
    const { path, players } = await openTable(instance.url, ["Host", "Friend"], SHORT);
    expect((await instance.anonymous.post(`${path}/seats`, { name: "FRIEND" })).body.message).toContain(
      "already called",
    );
    expect((await players[1].post(`${path}/start`)).status).toBe(403);
    expect((await players[1].patch(path, { packs: 2 })).status).toBe(403);
    const { data } = await players[0].post(`${path}/start`);
    expect(data).toMatchObject({ status: "running", you: { seat: 0, isHost: true } });
    expect(data.seats.map(({ name, holding }) => `${name} ${holding}`)).toEqual(["Host 2", "Friend 1", "Bot 1 0"]);
    expect((await instance.anonymous.post(`${path}/seats`, { name: "Late" })).body.message).toContain(
      "can still watch",
    );
    expect((await players[0].patch(path, { packs: 2 })).status).toBe(409);
  });

  it("lets a player leave the lobby, and the host remove one", async () => {
    const { path, players } = await openTable(instance.url, ["Host", "One", "Two"], SHORT);
    expect((await instance.anonymous.post(`${path}/seats`, { name: "Three" })).body.message).toBe(
      "Every seat is taken.",
    );
    expect((await players[1].delete(`${path}/seats/2`)).status).toBe(403);
    await players[1].delete(`${path}/seats/1`);
    await players[0].delete(`${path}/seats/1`);
    expect([(await players[0].get(path)).data.seats.length, (await players[2].get(path)).status]).toEqual([1, 401]);
  });

  it("refuses a list or settings that cannot be dealt, and says why", async () => {
    const open = async (body) => (await instance.anonymous.post("/drafts", body)).body;
    expect((await open({ list: '[Settings]\n{"name": 1}\n[Main]\nShock' })).data.issues[0]).toMatchObject({
      path: ["list"],
      line: 2,
    });
    expect((await open({ example: "starter-cube", seats: 9 })).message).toContain(
      "has 360 cards, but 27 packs need 405",
    );
    expect((await open({ example: "../x" })).message).toContain("Use lantern-fair or starter-cube");
    expect((await open({})).message).toContain("Give one of");
    expect((await open({ list: "200 Shock" })).data.table.settings).toMatchObject({ seats: 4, packs: 3, packSize: 15 });
  });

  it("freezes a saved cube, and knows its host on any device", async () => {
    const host = await instance.player();
    const { id: cubeId } = (await host.post("/cubes", { name: "Burn", list: "99 Shock" })).data;
    expect((await instance.anonymous.post("/drafts", { cubeId })).status).toBe(404);
    const narrow = await instance.player({ user: host.user, scopes: ["drafts:write"] });
    expect((await narrow.post("/drafts", { cubeId })).status).toBe(404);
    expect(
      (
        await host
          .post("/drafts", { list: `${instance.url}/cubes/${cubeId}` })
          .then(({ data }) => host.delete(`/drafts/${data.table.id}`))
      ).status,
    ).toBe(200);
    const { id } = (await host.post("/drafts", { cubeId, player: "Host" })).data.table;
    await host.patch(`/cubes/${cubeId}`, { list: "99 Duress" });
    const { cards, you } = (await host.post(`/drafts/${id}/start`)).data;
    expect([Object.values(cards).map(({ name }) => name), you.isHost]).toEqual([["Shock"], true]);
    expect((await host.get("/drafts")).data).toMatchObject([{ id, name: "Burn", status: "running" }]);
    await host.delete(`/drafts/${id}`);
    expect([(await host.get("/drafts")).data, (await host.get(`/drafts/${id}`)).status]).toEqual([[], 404]);
  });

  it("shows a seat only its own cards, and nobody the seed or the log, until the end", async () => {
    const { path, players } = await started(["Host", "Friend"]);
    const { text, data } = await players[0].get(path);
    expect(Object.keys(data.cards).map(Number).sort()).toEqual(data.prompts[0].pack.map(({ card }) => card).sort());
    expect(text).not.toMatch(/seed|tokenHash/);
    expect((await instance.anonymous.get(path)).data).toMatchObject({ you: { seat: null }, prompts: [], pool: [] });
    for (const part of ["log", "seats/0", "seats/1/log", "seats/1/export"]) {
      expect((await players[0].get(`${path}/${part}`)).status).toBe(409);
    }
  });

  it("takes a pick once, however often and however fast it is sent", async () => {
    const {
      path,
      players: [host],
    } = await started(["Host", "Friend"]);
    const table = (await host.get(path)).data;
    const pick = firstPick(table);
    const replies = await Promise.all([1, 2, 3, 4].map(() => host.post(`${path}/actions`, pick)));
    expect(replies.map(({ data }) => data.pool.length)).toEqual([1, 1, 1, 1]);
    const another = { ...pick, picks: [table.prompts[0].pack[1].id] };
    expect((await host.post(`${path}/actions`, another)).status).toBe(409);
    const wrong = { ...firstPick(replies[0].data), picks: pick.picks };
    expect((await host.post(`${path}/actions`, wrong)).body.message).toContain("not in the pack");
    expect((await instance.anonymous.post(`${path}/actions`, pick)).status).toBe(403);
    expect((await host.get(path)).data.version).toBe(table.version + 1);
  });

  it("hands a seat to a bot and back", async () => {
    const { path, players } = await started(["Host", "Friend"]);
    expect((await players[1].patch(`${path}/seats/0`, { isBot: true })).status).toBe(403);
    await players[0].patch(`${path}/seats/1`, { isBot: true });
    expect((await players[1].patch(`${path}/seats/1`, { isBot: false })).data.pool).toHaveLength(1);
    await players[0].post(`${path}/actions`, firstPick((await players[0].get(path)).data));
    expect((await players[1].get(path)).data).toMatchObject({ pool: { length: 1 }, prompts: { length: 1 } });
  });

  it("picks for a player whose time is up, but not while it is paused", async () => {
    const wait = freezeClock();
    const {
      path,
      players: [host],
    } = await started(["Host", "Friend"], { timerSeconds: 60 });
    const { data } = await host.patch(path, { paused: true });
    expect((await host.post(`${path}/actions`, firstPick(data))).body.message).toBe("The draft is paused.");
    wait(600);
    expect((await host.patch(path, { paused: false })).data).toMatchObject({
      pool: [],
      seats: [{ millisecondsLeft: 60_000 }, {}, {}],
    });
    wait(61);
    await expect.poll(async () => (await host.get(path)).data.pool).toHaveLength(1);
  });

  it("gives pools, decks and logs afterwards", async () => {
    const { path, players } = await started(["Host", "Friend"], { packs: 2, packSize: 15 });
    await pickToTheEnd(path, players);
    const exported = async (query) =>
      zoneCounts(
        readDeck((await instance.anonymous.get(`${path}/seats/0/export?${query}`)).data.content, starter).value,
      );
    expect(await exported("format=cockatrice")).toMatchObject({ main: 40 });
    expect(await exported("part=pool")).toMatchObject({ main: 30, sideboard: 0 });

    const { pool, turns, cards } = (await players[0].get(`${path}/seats/0`)).data;
    const build = { main: [pool[0].id], lands: { W: 2, U: 0, B: 0, R: 0, G: 0, C: 0 } };
    expect((await players[1].patch(`${path}/seats/0/build`, build)).status).toBe(403);
    expect((await players[1].patch(`${path}/seats/1/build`, build)).body.message).toContain("not in the pool");
    await players[0].patch(`${path}/seats/0/build`, build);
    expect(await exported("format=arena")).toMatchObject({ main: 3, sideboard: 29 });
    const saved = await (await instance.player()).post(`${path}/seats/0/save`);
    expect(saved.data).toMatchObject({ name: "Starter cube: Host's deck", format: "limited", cardCount: 3 });

    const log = (await instance.anonymous.get(`${path}/log`)).data;
    const { booster, pick } = log.users[0].picks[0];
    const first = cards[turns[0].pack[0].card].name;
    expect([log.boosters.length, log.seed.length > 30, log.carddata[booster[pick[0]]].name]).toEqual([6, true, first]);
    const { content } = (await instance.anonymous.get(`${path}/seats/0/log`)).data;
    expect(content).toContain(
      `Players:\n--> Host\n    Friend\n    Bot 1\n\n------ Cube ------\n\nPack 1 pick 1:\n--> ${first}\n    `,
    );
    expect(content.match(/^Pack \d pick \d+:$/gm)).toHaveLength(30);
  });

  it("keeps sealed pools private until the host opens them", async () => {
    const { path, players } = await started(["Host", "Friend"], { mode: "sealed", packs: undefined });
    expect((await players[1].get(path)).data).toMatchObject({
      status: "finished",
      pool: { length: 24 },
      seats: { length: 2 },
    });
    expect((await players[0].get(`${path}/seats/1`)).status).toBe(403);
    const { data } = await players[0].get(`${path}/log`);
    expect([data.seed, data.boosters, data.users[1].cards]).toEqual([undefined, [], undefined]);
    await players[0].patch(path, { openLog: true });
    expect((await instance.anonymous.get(`${path}/seats/1`)).status).toBe(200);
  });

  it("is deleted after 30 idle days if nobody at it has an account", async () => {
    const wait = freezeClock();
    const [guests, mixed] = [await openTable(instance.url, ["Host"]), await openTable(instance.url, ["Host"])];
    await (await instance.player()).post(`${mixed.path}/seats`, { name: "Member" });
    const statuses = async (days) => {
      wait(days * 86_400);
      await sweep(instance);
      return Promise.all([guests, mixed].map(async ({ path }) => (await instance.anonymous.get(path)).status));
    };
    expect([await statuses(29), await statuses(2)]).toEqual([
      [200, 200],
      [404, 200],
    ]);
  });
});

describe("a site", () => {
  it("gives players time to come back when a timer ran out while it was down", async () => {
    const wait = freezeClock();
    const place = await newPlace("SQLite", NO_LIMITS);
    const first = await startInstance(place);
    const { path, tokens } = await openTable(first.url, ["Host"], { ...SHORT, timerSeconds: 60, start: true });
    await first.stop();
    wait(3_600);
    const second = await startInstance(place);
    const look = async () => (await guestAt(second.url, tokens[0]).get(path)).data;
    await expect.poll(async () => (await look()).seats[0].millisecondsLeft).toBeGreaterThan(0);
    expect(await look()).toMatchObject({ status: "running", pool: [], prompts: [{ id: "pick-0" }] });
    await second.stop();
  });

  it("with sign-up closed lets guests join a table but not open one", async () => {
    const instance = await startInstance(await newPlace("SQLite", { DECKWRIGHT_SIGN_UP: "closed" }));
    const open = (caller) => caller.post("/drafts", { list: "99 Shock" });
    expect((await open(instance.anonymous)).status).toBe(401);
    const { id } = (await open(await instance.player())).data.table;
    expect((await instance.anonymous.post(`/drafts/${id}/seats`, { name: "Guest" })).status).toBe(201);
    await instance.stop();
  });

  it("bounds the tables that guests at one address keep", async () => {
    const instance = await startInstance(await newPlace("SQLite", NO_LIMITS));
    const open = (caller) => caller.post("/drafts", { list: "99 Shock" });
    for (let tables = 0; tables < 200; tables++) await open(instance.anonymous);
    expect((await open(instance.anonymous)).body.message).toContain("at most 200 tables");
    expect((await open(await instance.player())).status).toBe(201);
    await instance.stop();
  });
});
