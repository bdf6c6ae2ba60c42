// What an account keeps, and what is left when it goes. test/api/limits.test.ts has the refusals.
import { expect, it, onTestFinished, vi } from "vitest";
import { addToCounter, readCounter } from "../../src/adapters/store/counters.ts";
import { PRIMARY_KEYS } from "../../src/adapters/store/schema.ts";
import { signIn, userOfSession } from "../../src/services/accounts/sessions.ts";
import { addUser } from "../../src/services/accounts/users.ts";
import { SWEEP_EVERY_MS, sweep } from "../../src/services/instance.ts";
import { runCli } from "../support/cli.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { callerAt, freezeClock, startInstance, useInstance } from "../support/instance.ts";
import { openTable } from "../support/tables.ts";

const password = "correct horse";

describeOnBoth("an account", (engine) => {
  const instance = useInstance(engine);
  const rowsOf = (table) => instance.db.selectFrom(table).selectAll().execute();
  const bytesOf = ({ user }) => readCounter(instance.db, `deckBytes:${user.id}`);

  it("keeps every version of a deck, and counts their bytes", async () => {
    const player = await instance.player();
    const { id } = (await player.post("/decks", { name: "Take 1", list: "4 Lim-Dûl's Vault" })).data;
    for (let take = 2; take <= 103; take++) await player.patch(`/decks/${id}`, { name: `Take ${take}` });
    const { data, body } = await player.get(`/decks/${id}/versions?offset=101`);
    expect([body.meta.total, data.map(({ version }) => version)]).toEqual([103, [2, 1]]);
    expect((await player.post(`/decks/${id}/versions/1/restore`)).data).toMatchObject({ name: "Take 1", version: 104 });
    const kept = (await rowsOf("deckVersions")).map(({ content }) => content);
    expect([kept.length, await bytesOf(player)]).toEqual([104, Buffer.byteLength(kept.join(""))]);
    await player.delete(`/decks/${id}`);
    expect(await bytesOf(player)).toBe(0);
  });

  it("counts an amended version's bytes once, as it grows and shrinks", async () => {
    const player = await instance.player();
    const { id } = (await player.post("/decks", { name: "Draft" })).data;
    let before = { name: "Draft", format: null, description: null, coverCardId: null, cards: [] };
    for (const name of ["Second", "A much longer name, with Æther", "Short"]) {
      const after = { ...before, name };
      expect((await player.post(`/decks/${id}/merge`, { before, after, amend: 2 })).data.version).toBe(2);
      const kept = (await rowsOf("deckVersions")).filter(({ deckId }) => deckId === id).map(({ content }) => content);
      expect(await bytesOf(player)).toBe(Buffer.byteLength(kept.join("")));
      before = after;
    }
  });

  it("can read and delete, and loses nothing, once its decks have no more room", async () => {
    const player = await instance.player();
    const { id } = (await player.post("/decks", { name: "Kept" })).data;
    await addToCounter(instance.db, `deckBytes:${player.user.id}`, 300 * 2 ** 20);
    expect((await player.patch(`/decks/${id}`, { name: "Lost" })).status).toBe(409);
    expect((await player.get(`/decks/${id}`)).data).toMatchObject({ name: "Kept", version: 1 });
    expect((await player.delete(`/decks/${id}`)).status).toBe(200);
  });

  it("keeps its newest 50 sign-ins", async () => {
    const user = await addUser(instance.db, "roamer", password);
    const old = Array.from({ length: 60 }, (_, at) => ({
      tokenHash: `t${at}`,
      userId: user.id,
      expiresAt: `${3000 + at}`,
    }));
    await instance.db.insertInto("sessions").values(old).execute();
    const { token } = await signIn(instance, { name: "roamer", password }, "here");
    const left = (await rowsOf("sessions")).map(({ tokenHash }) => tokenHash);
    expect([left.length, left.includes("t10"), left.includes("t11")]).toEqual([50, false, true]);
    expect(await userOfSession(instance.db, token)).toEqual(user);
  });

  it("is deleted with its password, and leaves no row that names it", async () => {
    const made = await instance.anonymous.post("/account", { name: "leaver", password });
    const browser = callerAt(instance.url, { cookie: made.headers["set-cookie"].split(";")[0] });
    const [keyed, other] = [await instance.player({ user: made.data }), await instance.player()];
    const kinds = ["decks", "cubes", "leagues"];
    for (const kind of kinds)
      for (const owner of [keyed, other])
        expect(
          (await owner.post(`/${kind}`, { name: "Shown", visibility: "public" }, { "idempotency-key": "k" })).status,
        ).toBe(201);
    expect((await keyed.post("/stamps", { list: "60 Forest" })).status).toBe(201);
    const hosted = (await keyed.post("/drafts", { example: "starter-cube" })).data.table.id;
    const visited = await openTable(instance.url, ["Host"]);
    expect((await keyed.post(`${visited.path}/seats`, { name: "Visitor" })).status).toBe(201);

    expect((await keyed.post("/account/delete", { password })).status).toBe(403);
    expect((await browser.post("/account/delete", { password: "a wrong guess" })).status).toBe(400);
    expect((await browser.post("/account/delete", { password })).status).toBe(200);

    expect(JSON.stringify(await Promise.all(Object.keys(PRIMARY_KEYS).map(rowsOf)))).not.toContain(made.data.id);
    for (const kind of kinds) {
      const { data, meta } = (await instance.anonymous.get(`/explore/${kind}`)).body;
      expect([meta.total, data.map(({ owner }) => owner)]).toEqual([1, [other.user.name]]);
    }
    expect([(await keyed.get("/decks")).status, (await instance.anonymous.get(`/drafts/${hosted}`)).status]).toEqual([
      401, 404,
    ]);
    expect((await visited.players[0].post(`${visited.path}/start`)).data.status).toBe("running");
    freezeClock()(31 * 86_400);
    await sweep(instance);
    expect(await rowsOf("drafts")).toEqual([]);
  });

  it("is removed from the command line", async () => {
    const player = await instance.player();
    await player.post("/decks", { name: "Gone" });
    const { code, stdout } = await runCli(["user", "remove", player.user.name], instance.place);
    expect([code, stdout, (await player.get("/decks")).status]).toEqual([0, `Removed ${player.user.name}.\n`, 401]);
  });

  it("has its rate-limit entries swept once they have left their window", async () => {
    const take = async (now) => (await instance.rateLog.take("swept", { most: 9, windowMs: 1000 }, now)).used;
    const now = Date.now() - 60_000;
    expect([await take(now), await take(now)]).toEqual([1, 2]);
    await sweep(instance);
    expect(await take(now)).toBe(1);
  });
});

it("a server sweeps by itself", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const { db, stop } = await startInstance(await newPlace("SQLite"));
  onTestFinished(stop);
  await db.insertInto("replays").values({ fingerprint: "old", body: "", expiresAt: "2000" }).execute();
  await vi.advanceTimersByTimeAsync(SWEEP_EVERY_MS);
  await expect.poll(() => db.selectFrom("replays").selectAll().execute()).toEqual([]);
});
