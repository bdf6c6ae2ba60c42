import { describe, expect, it } from "vitest";
import { MODES } from "../../src/core/draft/modes/registry.ts";
import { describeOnBoth } from "../support/databases.ts";
import { freezeClock, useInstance } from "../support/instance.ts";
import { firstPick, guestAt, openTable, pickToTheEnd, SHORT_BOARDS } from "../support/tables.ts";

const idsOf = (copies) => copies.map(({ id }) => id);

async function startedAt(url, options, names = ["Host", "Friend"]) {
  const opened = await openTable(url, names, { seats: names.length, ...SHORT_BOARDS[options.mode], ...options });
  const table = (await opened.players[0].post(`${opened.path}/start`)).data;
  return { ...opened, table, see: async (seat) => (await opened.players[seat].get(opened.path)).data };
}

describe("a table of any mode", () => {
  const instance = useInstance("SQLite");
  const started = (options, names) => startedAt(instance.url, options, names);

  it.each([...MODES.keys()])("lets bots finish %s, and then gives its deck, picks and logs", async (mode) => {
    const { path, players } = await openTable(instance.url, ["Host"], { mode, withReplacement: true, start: true });
    expect((await players[0].patch(`${path}/seats/0`, { isBot: true })).data.status).toBe("finished");
    const { pool, build } = (await players[0].get(`${path}/seats/0`)).data;
    expect([pool.length > 20, build.main.length > 20]).toEqual([true, true]);
    expect((await players[0].get(`${path}/log`)).data.users[0].cards).toHaveLength(pool.length);
    expect((await players[0].get(`${path}/seats/0/log`)).data.content).toContain("--> Host");
  });

  it("fits its seats to a new mode, and says at once if the cube is too small or too many have joined", async () => {
    const list = "100 Shock";
    const { path, players } = await openTable(instance.url, ["A", "B", "C"], { list, seats: 6, packs: 1 });
    const edit = async (body) => (await players[0].patch(path, body)).body;
    expect((await edit({ mode: "solomon" })).message).toBe("Solomon is for 2 players, and 3 have joined.");
    expect((await edit({ mode: "grid" })).message).toContain("Grid for 3 needs 216 cards, and the cube has 100");
    expect((await edit({ mode: "grid", modeSettings: { grids: 8 } })).data.settings).toMatchObject({
      seats: 3,
      modeSettings: { grids: 8, twoPicks: false },
    });
    expect((await edit({ mode: "winston", packs: 1 })).data.settings.modeSettings).toEqual({
      piles: 3,
      dropBasics: true,
    });
  });

  it.each([
    ["grid", () => ({ option: 4 }), ({ takes }, { pool }) => [idsOf(pool), takes[4]]],
    [
      "winston",
      () => ({ option: 1 }),
      ({ cards }, { pool }) => [
        [pool.length, idsOf(pool).includes(cards[0].id)],
        [1, false],
      ],
    ],
    ["rochester", ({ pack }) => ({ picks: [pack[1].id] }), ({ pack }, { pool }) => [pool, [pack[1]]]],
    [
      "housman",
      ({ input }) => ({ cards: [input.take[8]] }),
      ({ input }, { board }) => [idsOf(board.moves[0].cards), [input.take[8]]],
    ],
    [
      "solomon",
      ({ cards }) => ({ cards: [cards[2].id] }),
      ({ cards }, { board }) => [board.piles[0].cells, [cards[2]]],
    ],
    ["auction", () => ({ bids: [0, 200, 0, 0] }), (_, { board }) => [board.sales[1].bids[0], 200]],
  ])("takes what a player had marked in %s when their time is up", async (mode, mark, outcome) => {
    const advanceClock = freezeClock();
    const { path, players, table, see } = await started({ mode, timerSeconds: 3_600 });
    const [prompt] = table.prompts;
    expect((await players[0].post(`${path}/selection`, { prompt: prompt.id, ...mark(prompt) })).status).toBe(200);
    const other = await see(1);
    expect([other.selection, other.board.dividing?.length]).toEqual([undefined, mode === "solomon" ? 1 : undefined]);
    advanceClock(3_600);
    await expect.poll(async () => (await see(0)).prompts[0]?.id).not.toBe(prompt.id);
    const [actual, expected] = outcome(prompt, await see(0));
    expect(actual).toEqual(expected);
  });

  it("refuses a negative bid, and changes nothing", async () => {
    const { path, players, table, see } = await started({ mode: "auction" });
    const bid = { prompt: table.prompts[0].id, bids: [300, -100, 0, 0] };
    expect((await players[0].post(`${path}/actions`, { type: "choice", ...bid })).body.message).toContain("0 or more");
    expect((await players[0].post(`${path}/selection`, bid)).body.message).toContain("0 or more");
    expect((await see(0)).version).toBe(table.version);
  });

  it("times a booster's picks as at a tournament, and holds the next pack for a review", async () => {
    const advanceClock = freezeClock();
    const timing = { timerSeconds: 60, timerStyle: "tournament", reviewSeconds: 30 };
    const { path, players, table, see } = await started({ seats: 2, packs: 2, packSize: 1, ...timing }, ["Host"]);
    expect(table.seats[0].millisecondsLeft).toBe(5_000);
    const review = (await players[0].post(`${path}/actions`, firstPick(table))).data;
    expect([review.prompts, review.reviewMillisecondsLeft, review.seats[0].millisecondsLeft]).toEqual([
      [],
      30_000,
      null,
    ]);
    const early = await players[0].post(`${path}/actions`, { type: "pick", prompt: "pick-1", picks: [2] });
    expect(early.body.message).toContain("review");
    await players[0].patch(path, { timerSeconds: null });
    advanceClock(30);
    await expect.poll(async () => (await see(0)).prompts.length).toBe(1);
  });

  it("starts the deck without the cards that were sideboarded while drafting", async () => {
    const { path, players, table } = await started({ seats: 2, packs: 1, packSize: 4 }, ["Host"]);
    const [{ id }] = (await players[0].post(`${path}/actions`, firstPick(table))).data.pool;
    expect((await players[0].post(`${path}/sideboard`, { cards: [id + 1] })).body.message).toContain("not in the pool");
    await players[0].post(`${path}/sideboard`, { cards: [id] });
    await pickToTheEnd(path, players);
    const { pool, build } = (await players[0].get(`${path}/seats/0`)).data;
    expect(build.main).toEqual(idsOf(pool).slice(1));
  });

  it("lets the host arrange the seats, call a ready check and hand the table over", async () => {
    const { path, players } = await openTable(instance.url, ["A", "B", "C"], { shuffleSeats: true });
    for (const route of ["ready-check", "seats/1/host", "spectators", "seats/0/skip"]) {
      expect((await players[1].post(`${path}/${route}`)).status).toBe(403);
    }
    expect((await players[0].post(`${path}/seating`, { order: [0, 0, 1] })).status).toBe(409);
    await players[0].post(`${path}/seating`, { order: [2, 0, 1] });
    await players[0].post(`${path}/ready-check`);
    await players[1].post(`${path}/ready`, { isReady: false });
    await players[0].post(`${path}/seats/0/host`);
    expect((await players[0].post(`${path}/start`)).status).toBe(403);
    const { seats } = (await players[2].post(`${path}/start`)).data;
    expect(seats.slice(0, 3).map(({ name, isReady }) => `${name} ${isReady}`)).toEqual([
      "C undefined",
      "A true",
      "B false",
    ]);
  });

  it("shows every pack to a spectator until the link is turned off, and lets them neither sit nor chat", async () => {
    const { path, players, table } = await started({});
    const spectator = guestAt(instance.url, (await players[0].post(`${path}/spectators`)).data.token);
    expect((await spectator.get(path)).data.seats[0].spectated.pack).toEqual(table.prompts[0].pack);
    expect((await players[1].get(path)).data.seats[0].spectated).toBeUndefined();
    expect((await spectator.post(`${path}/seats`, { name: "Spy" })).status).toBe(403);
    expect((await spectator.post(`${path}/chat`, { text: "Take the Shock" })).status).toBe(403);
    await players[0].delete(`${path}/spectators`);
    expect((await spectator.get(path)).status).toBe(401);
  });

  it("keeps the latest chat, for its players only", async () => {
    const { path, players, see } = await started({});
    for (let at = 0; at <= 50; at++) await players[at % 2].post(`${path}/chat`, { text: `${at}` });
    const { chat } = await see(0);
    expect([chat.length, chat[0]]).toEqual([50, { id: 1, name: "Friend", text: "1" }]);
    expect((await instance.anonymous.get(path)).data.chat).toBeUndefined();
  });
});

describeOnBoth("a Rotisserie over days", (engine) => {
  const instance = useInstance(engine);

  it("picks from a player's queue, says whose turn it is, and lets the host get past an absent player", async () => {
    const { path, players, table, see } = await startedAt(instance.url, { mode: "rotisserie" });
    const [first, second] = idsOf(table.prompts[0].pack);
    await players[1].post(`${path}/queue`, { cards: [first, second] });
    expect((await see(0)).queue).toBeUndefined();
    await players[0].post(`${path}/actions`, firstPick(table));
    const { pool, queue } = await see(1);
    expect([idsOf(pool), queue]).toEqual([[second], []]);
    expect((await players[1].get(`${path}/summary`)).data).toMatchObject({ waitingFor: ["Friend"], isMyTurn: true });
    expect((await players[0].post(`${path}/seats/0/skip`)).body.message).toBe("It is not Host's turn.");
    await players[0].post(`${path}/seats/1/skip`);
    const after = await see(1);
    expect([after.pool.length, after.timeouts.length, after.seats[1].isBot]).toEqual([2, 1, false]);
  });

  it("is listed for an account with whose turn it is", async () => {
    const player = await instance.player();
    const table = { example: "starter-cube", mode: "rotisserie", player: "Ada", start: true };
    await player.post("/drafts", table);
    expect((await player.get("/drafts")).data).toMatchObject([
      { mode: "rotisserie", waitingFor: ["Ada"], isMyTurn: true },
    ]);
  });
});
