// What only whole processes can show: crashes, signals, logs, and two servers on one database.
import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect } from "node:net";
import { json } from "node:stream/consumers";
import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { createKey } from "../../src/services/accounts/keys.ts";
import { SCOPES } from "../../src/services/accounts/scopes.ts";
import { withDatabase } from "../../src/services/instance.ts";
import { startServer } from "../support/cli.ts";
import { describeOnBoth, hasPostgres, newPlace } from "../support/databases.ts";
import { bearer, callerAt, NO_LIMITS, newUser, settingsOf } from "../support/instance.ts";
import { isWindows } from "../support/platform.ts";

const newKey = (place) =>
  withDatabase(settingsOf(place), async (db) => (await createKey(db, await newUser(db), { scopes: SCOPES })).key);

async function serve(place, key) {
  const server = await startServer(place);
  onTestFinished(server.kill);
  return { ...server, api: callerAt(server.url, key && bearer(key)) };
}

/** Tries a new connection. `fetch` might use an old one, and may itself wait as long as a stopping server does. */
function knock(url) {
  const socket = connect({ port: new URL(url).port, host: "127.0.0.1", signal: AbortSignal.timeout(1_000) });
  return once(socket, "connect")
    .then(
      () => "accepted",
      ({ code }) => code,
    )
    .finally(() => socket.destroy());
}

describeOnBoth("a server", (engine) => {
  it("loses no acknowledged write to kill -9 in mid-load, and repeats none that is sent again", async () => {
    const place = await newPlace(engine, NO_LIMITS);
    const key = await newKey(place);
    const first = await serve(place, key);
    const path = `/decks/${(await first.api.post("/decks", { name: "Counter" })).data.id}`;
    const write = (api, at) =>
      at % 2 === 0
        ? api.post("/decks", { name: `Deck ${at}` }, { "idempotency-key": `${at}` })
        : api.post(`${path}/cards/batch`, { cards: [{ name: "Forest", count: 1 }] }, { "idempotency-key": `${at}` });

    const acknowledged = new Map();
    let sent = 0;
    const writeUntilCut = async () => {
      for (;;) {
        const at = sent++;
        acknowledged.set(at, await write(first.api, at));
        if (acknowledged.size === 60) first.kill();
      }
    };
    await Promise.allSettled(Array.from({ length: 8 }, writeUntilCut));
    expect(sent).toBeGreaterThan(acknowledged.size);

    const { api } = await serve(place, key);
    for (const [at, { data }] of acknowledged) {
      expect((await api.get(`/decks/${data.id}/versions/${data.version}`)).data.cards, `write ${at}`).toEqual(
        data.cards,
      );
    }
    for (let at = 0; at < sent; at++) {
      const again = await write(api, at);
      if (acknowledged.has(at))
        expect([again.text, again.headers["idempotent-replay"]]).toEqual([acknowledged.get(at).text, "true"]);
    }
    expect((await api.get("/decks")).body.meta.total).toBe(1 + Math.ceil(sent / 2));
    expect((await api.get(path)).data.cardCount).toBe(Math.floor(sent / 2));
  });

  it.skipIf(isWindows)(
    "on SIGTERM takes no new connection, finishes the request in hand, and exits with 0",
    async () => {
      const place = await newPlace(engine);
      const key = await newKey(place);
      const server = await serve(place, key);
      const headers = { ...bearer(key), "content-type": "application/json", expect: "100-continue" };
      const slow = request(`${server.url}/api/v1/decks`, {
        method: "POST",
        headers,
        agent: new Agent({ keepAlive: true }),
      });
      await once(slow, "continue");
      const ended = server.stop();
      await expect.poll(() => knock(server.url)).toBe("ECONNREFUSED");
      const [response] = await once(slow.end('{"name": "Last"}'), "response");
      expect([response.statusCode, (await json(response)).data.name, (await ended).code]).toEqual([201, "Last", 0]);
    },
  );
});

describe("the log", () => {
  it("is a JSON line for each request, with no password, cookie, key or deck id", async () => {
    const server = await serve(await newPlace("SQLite", { DECKWRIGHT_LOG: "info" }));
    const password = "correct horse";
    const made = await server.api.post("/account", { name: "ada", password });
    const cookie = made.headers["set-cookie"].split(";")[0];
    const { key } = (await server.api.post("/keys", { scopes: SCOPES }, { cookie })).data;
    const { id } = (await server.api.post("/decks", { name: "Burn" }, bearer(key))).data;
    await server.api.get(`/decks/${id}?key=${key}`, { ...bearer(key), "x-request-id": "traced" });
    await server.api.get(`/${key}`);
    await server.api.post("/session", `{"password": "${password}"`);

    const { stderr } = await server.stop();
    const lines = stderr.split("\n").filter((line) => line && !line.startsWith("note:"));
    expect(lines.map((line) => JSON.parse(line)).find(({ reqId }) => reqId === "traced")).toMatchObject({
      req: { method: "GET", route: "/api/v1/decks/:id" },
      statusCode: 200,
      user: made.data.id,
    });
    for (const secret of [password, cookie.split("=")[1], key, id]) expect(stderr).not.toContain(secret);
  });
});

describe.skipIf(!hasPostgres)("two servers on one PostgreSQL", () => {
  it("share one rate limit and one idempotency record, and outlive lost connections", async () => {
    const place = await newPlace("PostgreSQL");
    const [writer, reader] = [await newKey(place), await newKey(place)];
    const servers = await Promise.all([serve(place, writer), serve(place, writer)]);
    const onBoth = (count, call) => Promise.all(Array.from({ length: count }, (_, at) => call(servers[at % 2].api)));

    const made = await onBoth(20, (api) => api.post("/decks", { name: "Once" }, { "idempotency-key": "k" }));
    expect(new Set(made.map(({ text }) => text)).size).toBe(1);
    expect(made.filter(({ headers }) => headers["idempotent-replay"])).toHaveLength(19);
    await onBoth(10, (api) =>
      api.post(`/decks/${made[0].data.id}/cards/batch`, { cards: [{ name: "Forest", count: 1 }] }),
    );
    expect((await servers[0].api.get("/decks")).data).toMatchObject([{ cardCount: 10 }]);

    const read = await onBoth(140, (api) => api.get("/rules", bearer(reader)));
    expect(read.map(({ status }) => status).sort()).toEqual([...Array(120).fill(200), ...Array(20).fill(429)]);

    const cutOthers = sql`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()`;
    await withDatabase(settingsOf(place), (db) => cutOthers.execute(db));
    await expect.poll(async () => (await servers[1].api.get("/decks")).status).toBe(200);
  });
});
