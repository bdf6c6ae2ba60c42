// Eight real clients against real processes.
import { setTimeout } from "node:timers/promises";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { startServer } from "../support/cli.ts";
import { hasPostgres, newPlace } from "../support/databases.ts";
import { connect, firstPick, guestAt, openTable, socketTo } from "../support/tables.ts";

const NAMES = Array.from({ length: 8 }, (_, seat) => `Seat ${seat}`);

/** Picks whenever it is asked, and comes back when its socket is lost. It may send a pick twice, as a real one would. */
async function play(urlNow, path, token, onAck) {
  const [acknowledged, packs] = [[], new Map()];
  let unanswered: object | undefined;
  for (let isOver = false; !isOver; await setTimeout(20)) {
    const socket = socketTo(urlNow(), path).on("error", () => {});
    const send = (message) => socket.send(JSON.stringify(message));
    let table: { status: string; prompts: object[] } | undefined;
    socket.on("open", () => {
      send({ type: "hello", token });
      if (unanswered) send({ type: "act", action: unanswered });
    });
    socket.on("message", (data) => {
      const message = JSON.parse(data);
      expect(message.type).not.toBe("refused");
      table = message.table ?? table;
      if (message.type === "ack") {
        acknowledged.push(unanswered.picks[0]);
        unanswered = undefined;
        onAck();
      }
      const [prompt] = table.prompts;
      if (prompt) {
        // A prompt has the same pack every time that it is shown.
        expect(prompt.pack).toEqual(packs.get(prompt.id) ?? prompt.pack);
        packs.set(prompt.id, prompt.pack);
      }
      if (prompt && !unanswered) {
        unanswered = firstPick(table);
        send({ type: "act", action: unanswered });
      }
      isOver = table.status === "finished" && !unanswered;
      if (isOver) socket.close();
    });
    await new Promise((resolve) => socket.on("close", resolve));
  }
  return acknowledged;
}

async function expectPools(url, path, acknowledged) {
  for (const [seat, picks] of acknowledged.entries()) {
    const { turns } = (await guestAt(url).get(`${path}/seats/${seat}`)).data;
    expect([picks.length, turns.flatMap(({ picked }) => picked)]).toEqual([45, picks]);
  }
}

describe("a draft of eight", () => {
  it("loses no acknowledged pick when its server is killed three times", async () => {
    const place = await newPlace("SQLite");
    let server = await startServer(place);
    onTestFinished(() => server.kill());
    const { path, tokens, players } = await openTable(server.url, NAMES);
    await players[0].post(`${path}/start`);

    let [acks, kills] = [0, 0];
    const onAck = async () => {
      if (![50, 170, 290].includes(++acks)) return;
      await server.kill();
      kills++;
      server = await startServer(place);
    };
    const acknowledged = await Promise.all(tokens.map((token) => play(() => server.url, path, token, onAck)));
    expect(kills).toBe(3);
    await expectPools(server.url, path, acknowledged);
  });
});

/** Plays a Winston draft, taking every second pile. `before` runs ahead of each move, and gives the server's address. */
async function playWinston(url, before) {
  const { path, tokens, players } = await openTable(url, ["A", "B"], { mode: "winston", packs: 1 });
  let table = (await players[0].post(`${path}/start`)).data;
  const views = tokens.map(() => undefined);
  for (let move = 0; table.status === "running"; move++) {
    const seat = table.seats.findIndex(({ isAsked }) => isAsked);
    const player = guestAt(await before(move), tokens[seat]);
    const { version, prompts, pool } = (await player.get(path)).data;
    expect([version, pool]).toEqual([table.version, views[seat]?.pool ?? []]);
    const option = move % prompts[0].options.length;
    table = (await player.post(`${path}/actions`, { type: "choice", prompt: prompts[0].id, option })).data;
    views[seat] = table;
  }
  return new Set(views.flatMap(({ pool }) => pool.map(({ id }) => id))).size;
}

describe("a draft in turns", () => {
  it("goes on from the same move when its server is killed", async () => {
    const place = await newPlace("SQLite");
    let server = await startServer(place);
    onTestFinished(() => server.kill());
    const drafted = await playWinston(server.url, async (move) => {
      if (move === 5) server = await server.kill().then(() => startServer(place));
      return server.url;
    });
    expect(drafted).toBe(30);
  });
});

describe.skipIf(!hasPostgres)("two processes on one PostgreSQL", () => {
  it("serve one draft between them, and catch up after losing their connections", async () => {
    const place = await newPlace("PostgreSQL");
    const servers = [await startServer(place), await startServer(place)];
    onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
    const { path, tokens, players } = await openTable(servers[0].url, NAMES);
    await players[0].post(`${path}/start`);
    const playing = tokens.map((token, seat) =>
      play(
        () => servers[seat % 2].url,
        path,
        token,
        () => {},
      ),
    );
    await expectPools(servers[1].url, path, await Promise.all(playing));

    expect(await playWinston(servers[0].url, (move) => servers[move % 2].url)).toBe(30);

    const watcher = await connect(servers[1].url, path);
    await watcher.next("table");
    const admin = new pg.Client(place.env.DATABASE_URL);
    await admin.connect();
    await admin.query(
      "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and query like 'listen%'",
    );
    await admin.end();
    await expect.poll(async () => (await players[0].patch(path, { name: "Renamed" })).status).toBe(200);
    expect((await watcher.next("table")).table.name).toBe("Renamed");
  });
});
