// Tables that are huge, restored or damaged.
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { removeUser } from "../../src/services/account-deletion.ts";
import { backUp, restore } from "../../src/services/backups/backup.ts";
import { newTableCache } from "../../src/services/drafts/cache.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { newFolder } from "../support/files.ts";
import { NO_LIMITS, startInstance, useInstance } from "../support/instance.ts";
import { connect, firstPick, guestAt, openTable } from "../support/tables.ts";

const SHORT = { seats: 2, packs: 1, packSize: 10, start: true };
const LARGE = { list: "99999 Cogwork Librarian", seats: 2, packs: 25, packSize: 100, start: true };
const SLOWLY = { timeout: 20_000 };

const idOf = (path) => path.split("/").at(-1);
const rowOf = ({ db }, path) => db.selectFrom("drafts").selectAll().where("id", "=", idOf(path)).executeTakeFirst();

async function ownSite(place) {
  const instance = await startInstance(place);
  onTestFinished(() => instance.stop());
  return instance;
}

describeOnBoth("live tables", (engine) => {
  const instance = useInstance(engine);

  it("answer once the bots have played, having committed their picks in batches", async () => {
    const { status, data } = await instance.anonymous.post("/drafts", LARGE);
    expect([status, data.table.status, data.table.version > 1]).toEqual([201, "finished", true]);
    const path = `/drafts/${data.table.id}`;
    const { turns, cards } = (await instance.anonymous.get(`${path}/seats/1`)).data;
    expect([turns.length, turns[0].pack.length, cards[0].name]).toEqual([2500, 100, "Cogwork Librarian"]);
    const { users, carddata } = (await instance.anonymous.get(`${path}/log`)).data;
    expect(carddata[users[1].picks[2499].booster[0]].name).toBe("Cogwork Librarian");
    expect((await instance.anonymous.get(`${path}/seats/0/log`)).data.content).toContain(
      "Pack 25 pick 100:\n--> Cogwork",
    );
  });

  it("go on with bots that a stopped process had not finished", async () => {
    const { path } = await openTable(instance.url, ["Host"], SHORT);
    const state = JSON.parse((await rowOf(instance, path)).state);
    const left = { ...state, nextBot: 0, players: state.players.map((player) => ({ ...player, isBot: true })) };
    const changes = { version: 2, state: JSON.stringify(left), dueAt: new Date().toISOString() };
    await instance.db.updateTable("drafts").set(changes).where("id", "=", idOf(path)).execute();
    await vi.waitFor(
      async () => expect(await rowOf(instance, path)).toMatchObject({ status: "finished", dueAt: null }),
      SLOWLY,
    );
  });

  it("let a lobby of two switch to sealed", async () => {
    const { path, players } = await openTable(instance.url, ["Host", "Friend"]);
    expect((await players[0].patch(path, { mode: "sealed" })).status).toBe(200);
    expect((await players[0].post(`${path}/start`)).data.pool).toHaveLength(90);
  });

  it("forget what a restore discarded, and show watchers the restored table", async () => {
    const place = await newPlace(engine, NO_LIMITS);
    const [one, other] = [await ownSite(place), await ownSite(place)];
    const { path, tokens } = await openTable(one.url, ["Host"], SHORT);
    const idle = await openTable(one.url, ["Host"], SHORT);
    async function pickThrice({ url }, path, token, place) {
      let table = (await guestAt(url, token).get(path)).data;
      for (let picks = 0; picks < 3; picks++) {
        const pick = { ...firstPick(table), picks: [table.prompts[0].pack.at(place).id] };
        table = (await guestAt(url, token).post(`${path}/actions`, pick)).data;
      }
      return table.pool;
    }
    const file = join(newFolder(), "site.backup");
    await backUp(one.settings, file);
    await pickThrice(other, path, tokens[0], 0);
    await pickThrice(other, idle.path, idle.tokens[0], 0);
    const watcher = await connect(other.url, path, tokens[0]);
    expect((await watcher.next("table")).table.version).toBe(4);

    await restore(one.settings, file, { replace: true });
    const pool = await pickThrice(one, idle.path, idle.tokens[0], -1);
    expect((await guestAt(other.url, idle.tokens[0]).get(idle.path)).data.pool).toEqual(pool);
    expect((await watcher.next("table")).table).toMatchObject({ version: 1, pool: [] });
  });

  it.each([
    ["draftRecords", "draftId", () => ({ content: '{"entries":[{"type":"pick","seat":0}]}' })],
    ["draftCubes", "draftId", () => ({ cube: "{" })],
    ["drafts", "id", ({ state }) => ({ state: state.slice(0, -9) })],
  ])("say that a table with bad %s is damaged, and let its host delete it", async (name, key, damage) => {
    const [host, friend] = [await instance.player(), await instance.player()];
    const { table, token } = (await host.post("/drafts", { example: "starter-cube", seats: 2, player: "Host" })).data;
    const path = `/drafts/${table.id}`;
    await friend.post(`${path}/seats`, { name: "Friend" });
    await host.post(`${path}/start`);
    const changes = damage(await rowOf(instance, path));
    await instance.db.updateTable(name).set(changes).where(key, "=", table.id).execute();
    await instance.db
      .updateTable("drafts")
      .set({ dueAt: new Date().toISOString() })
      .where("id", "=", table.id)
      .execute();

    const restarted = await ownSite(instance.place);
    const guest = guestAt(restarted.url, token);
    expect((await guest.get(path)).body).toMatchObject({ statusCode: 409, message: expect.stringMatching("damaged") });
    expect(await (await connect(restarted.url, path, token)).closed).toBe(4409);
    expect((await host.get("/drafts")).data).toMatchObject([{ id: table.id }]);
    await removeUser(instance.db, friend.user);
    expect((await rowOf(instance, path)).state).not.toContain(friend.user.id);
    expect([(await restarted.anonymous.delete(path)).status, (await guest.delete(path)).status]).toEqual([403, 200]);
  });
});

describe("a server's tables", () => {
  const instance = useInstance("SQLite");

  it("stay in memory only as far as there is room", async () => {
    const open = async () => idOf((await openTable(instance.url, ["Host"], { ...SHORT, list: "99 Shock" })).path);
    const cache = newTableCache(instance.db, () => {}, 100_000);
    const read = (id) => cache.use(id, ({ table }) => table);
    const id = await open();
    const first = await read(id);
    expect((await read(id)) === first).toBe(true);
    for (let others = 0; others < 6; others++) await read(await open());
    expect((await read(id)) === first).toBe(false);
    expect((await read(id)).draft.log).toEqual(first.draft.log);
  });

  it("keep a cube of several megabytes", async () => {
    const cards = Array.from({ length: 4000 }, (_, at) => ({ name: `Æther ${at}`, type: "Sorcery", mana_cost: "" }));
    const list = `[CustomCards]\n${JSON.stringify(cards)}\n[Main]\n${cards.map(({ name }) => name).join("\n")}`;
    const { table, token } = (await instance.anonymous.post("/drafts", { ...SHORT, list, player: "Host" })).data;
    expect((await rowOf(instance, table.id)).cubeBytes).toBeGreaterThan(2 ** 20);
    expect((await guestAt(instance.url, token).get(`/drafts/${table.id}`)).data).toEqual(table);
  });

  it("refuse a card with a great many effects", async () => {
    const card = { name: "Busy", type: "Sorcery", mana_cost: "", draft_effects: Array(13).fill("Reveal") };
    const list = `[CustomCards]\n${JSON.stringify([card])}\n[Main]\n999 Busy`;
    expect((await instance.anonymous.post("/drafts", { list })).body.message).toContain("at most 12 draft effects");
  });
});
