import { expect, it } from "vitest";
import { removeUser } from "../../src/services/account-deletion.ts";
import { KEPT } from "../../src/services/collections/storage.ts";
import { starter } from "../support/cards.ts";
import { describeOnBoth } from "../support/databases.ts";
import { NO_LIMITS, startInstance, useInstance } from "../support/instance.ts";

const EXPORT = `Binder Name,Binder Type,Name,Quantity,Foil,Purchase price,Tradelist Count
Secret box,binder,Shock,3,foil,7.77,1
Secret box,binder,Shock,1,foil,8.88,1
Secret box,binder,Lightning Bolt,2,normal,,0
Wants,list,Counterspell,4,normal,,0
Odd,binder,Homemade Card,1,normal,,0`;

describeOnBoth("a collection", (engine) => {
  const instance = useInstance(engine, NO_LIMITS, starter);

  async function collector(list = EXPORT) {
    const player = await instance.player();
    const path = `/collections/${(await player.post("/collections")).data.id}`;
    await player.post(`${path}/import`, { list });
    const linesIn = ({ data }) => data.map(({ count, name }) => `${count} ${name}`);
    const lines = async (query = "", viewer = player) => linesIn(await viewer.get(`${path}/cards?${query}`));
    return { ...player, path, lines, change: (...cards) => player.post(`${path}/cards/batch`, { cards }) };
  }
  const partsOf = async ({ path }) => {
    const parts = instance.db.selectFrom("collectionParts").select("digest");
    return (await parts.where("collectionId", "=", path.split("/")[2]).execute()).length;
  };

  it("shows what an import would change, applies it, and undoes it", async () => {
    const me = await collector();
    const before = await me.lines();
    const again = { file: btoa("5 Shock\n1 Opt"), binder: "Secret box", mode: "replaceBinders" };
    const preview = (await me.post(`${me.path}/import`, { ...again, preview: true })).data;
    expect(preview).toMatchObject({ added: 6, removed: 6, changedRows: 5, version: 2 });
    expect(await me.lines()).toEqual(before);

    const apply = () => me.post(`${me.path}/import`, { ...again, version: preview.version });
    expect((await apply()).data).toEqual({ ...preview, version: 3 });
    expect((await apply()).status).toBe(409);
    expect(await me.lines()).toEqual(["4 Counterspell", "1 Homemade Card", "1 Opt", "5 Shock"]);

    expect((await me.post(`${me.path}/versions/2/restore`)).data).toMatchObject({ version: 4, copies: 11, owned: 7 });
    expect(await me.lines()).toEqual(before);
    expect((await me.get(`${me.path}/versions`)).data[1].change).toBe("Imported: 6 cards added, 6 removed");
    expect((await me.post("/collections")).status).toBe(409);
  });

  it("refuses a file with an error, at its line, and changes nothing", async () => {
    const me = await collector();
    const { status, data } = await me.post(`${me.path}/import`, { list: "Name,Count\nOpt,1\nShock,lots" });
    expect([status, data.issues]).toMatchObject([400, [{ line: 3 }]]);
    expect((await me.post(`${me.path}/import`, { file: "not base64!" })).status).toBe(400);
    expect((await me.get(me.path)).data.version).toBe(2);
  });

  it("is searched by query and by binder, and exported", async () => {
    const me = await collector();
    expect(await me.lines("q=c:r&order=count")).toEqual(["3 Shock", "2 Lightning Bolt", "1 Shock"]);
    expect(await me.lines("q=homemade")).toEqual(["1 Homemade Card"]);
    expect(await me.lines("binder=Wants")).toEqual(["4 Counterspell"]);
    expect((await me.get(`${me.path}/cards?q=c:zz`)).data.issues).toMatchObject([{ path: ["q"], column: 3 }]);
    const { content } = (await me.get(`${me.path}/export`)).data;
    expect((await me.post(`${me.path}/import`, { list: content, mode: "replaceAll" })).data.changedRows).toBe(0);
  });

  it("takes changes by hand, all or none", async () => {
    const me = await collector();
    await me.change({ name: "opt", count: 2, tradeCount: 1 }, { name: "Shock", count: -4 });
    await me.delete(`${me.path}/binders?name=Odd`);
    const lines = ["4 Counterspell", "2 Lightning Bolt", "2 Opt"];
    expect(await me.lines()).toEqual(lines);
    const refused = await me.change(
      { name: "Opt", count: 1 },
      { name: "Shok", count: 1 },
      { name: "Counterspell", count: -1 },
    );
    expect(refused.body.message).toMatch(/Did you mean "Shock".*Cannot remove 1/);
    expect(await me.lines()).toEqual(lines);
  });

  it("loses no change that two processes make at once", async ({ onTestFinished }) => {
    const me = await collector("1 Opt");
    const other = await startInstance(instance.place, starter);
    onTestFinished(other.stop);
    const twin = await other.player({ user: me.user });
    const add = (player) => player.post(`${me.path}/cards/batch`, { cards: [{ name: "Opt", count: 1 }] });
    await Promise.all([me, twin, me, twin].map(add));
    expect(await me.lines()).toEqual(["5 Opt"]);
  });

  it("stores only the part that changed, and drops old versions with their parts", async ({ onTestFinished }) => {
    const me = await collector(`Name,Count\n${Array.from({ length: 6000 }, (_, at) => `Made up ${at},1`).join("\n")}`);
    const parts = await partsOf(me);
    await me.change({ name: "Opt", count: 1 });
    expect([parts > 2, await partsOf(me)]).toEqual([true, parts + 1]);

    const { versions } = KEPT;
    onTestFinished(() => Object.assign(KEPT, { versions }));
    KEPT.versions = 2;
    await me.post(`${me.path}/import`, { list: "1 Opt", mode: "replaceAll" });
    await me.change({ name: "Opt", count: 1 });
    expect([(await me.get(`${me.path}/versions`)).data.length, await partsOf(me)]).toEqual([2, 2]);
    expect((await me.post(`${me.path}/versions/2/restore`)).status).toBe(404);
  });

  it("gives is:owned its meaning in any search, for its owner alone", async () => {
    const me = await collector();
    const names = async (player, q) => (await player.get(`/cards?q=${q}`)).data.map(({ name }) => name);
    expect(await names(me, "is:owned")).toEqual(["Lightning Bolt", "Shock"]);
    expect(await names(me, "is:owned name:/^sh/")).toEqual(["Shock"]);
    expect((await me.get("/cards/random?q=is:owned+bolt")).data.name).toBe("Lightning Bolt");
    expect(await names(await instance.player(), "is:owned")).toEqual([]);
    for (const caller of [instance.anonymous, await instance.player({ user: me.user, scopes: ["decks:read"] })])
      expect((await caller.get("/cards?q=is:owned")).body.message).toContain("Sign in");
  });

  it("says what a deck or a cube lacks, with or without the copies in other decks", async () => {
    const me = await collector();
    const deckId = (await me.post("/decks", { name: "A", list: "4 Shock\n1 Counterspell" })).data.id;
    await me.post("/decks", { name: "B", list: "3 Shock\nMaybeboard\n1 Shock" });
    const cubeId = (await me.post("/cubes", { name: "C", list: "3 Lightning Bolt\n1 Shock" })).data.id;
    const lacks = async (body) =>
      (await me.post("/collections/missing", body)).data.missing.map(({ count, name }) => `${count} ${name}`);
    expect(await lacks({ deckId })).toEqual(["1 Counterspell"]);
    expect(await lacks({ deckId, spareOnly: true })).toEqual(["3 Shock", "1 Counterspell"]);
    expect(await lacks({ cubeId })).toEqual(["1 Lightning Bolt"]);
    expect(await lacks({ list: "2 Homemade Card" })).toEqual(["1 Homemade Card"]);
    expect((await (await instance.player()).post("/collections/missing", { deckId })).status).toBe(404);
  });

  it("answers a stranger exactly as if it did not exist", async () => {
    const [me, stranger] = [await collector(), await collector("1 Opt")];
    const answers = async (path) => {
      const replies = await Promise.all([
        ...["", "/cards", "/cards?q=c:zz", "/export", "/versions"].map((rest) => stranger.get(path + rest)),
        ...["", "/binders?name=Odd"].map((rest) => stranger.delete(path + rest)),
        stranger.post(`${path}/import`, { list: "1 Opt", preview: true }),
        stranger.post(`${path}/cards/batch`, { cards: [{ name: "Shock", count: -9 }] }),
        stranger.post(`${path}/shares`, { name: stranger.user.name, shows: "all" }),
        stranger.post(`${path}/versions/1/restore`),
      ]);
      return replies.map(({ status, body }) => `${status} ${body.message}`);
    };
    for (const path of [me.path, "/collections/cl_0", "/collections/%00"])
      expect(new Set(await answers(path))).toEqual(new Set(["404 Collection not found"]));
    await me.post(`${me.path}/shares`, { name: stranger.user.name, shows: "all" });
    expect(new Set((await answers(me.path)).slice(3))).toEqual(new Set(["404 Collection not found"]));
  });

  it("shows a named member all of it or the cards for trade, and never a price paid", async () => {
    const [me, friend] = [await collector(), await instance.player()];
    const show = (shows) => me.post(`${me.path}/shares`, { name: friend.user.name, shows });
    const list = "4 Shock\n1 Lightning Bolt\n1 Counterspell";
    const held = async () =>
      (await friend.post("/collections/missing", { list })).data.missing.map(({ friends }) =>
        friends.map(({ count, forTrade }) => [count, forTrade]).join(),
      );
    const everything = async () => {
      const paths = ["/collections", me.path, `${me.path}/cards`, `${me.path}/cards?binder=Secret+box`];
      return (await Promise.all(paths.map((path) => friend.get(path)))).map(({ text }) => text).join();
    };

    await show("all");
    expect(await me.lines("", friend)).toEqual(["1 Homemade Card", "2 Lightning Bolt", "4 Shock"]);
    expect(await held()).toEqual(["4,2", "2,0", ""]);
    expect(await everything()).not.toMatch(/paid|:777|Wants|"version"|"shares"/);

    await show("trade");
    expect([await me.lines("", friend), await held()]).toEqual([["2 Shock"], ["2,2", "", ""]]);
    const seen = await everything();
    expect(seen).not.toMatch(/paid|Secret|Bolt/);
    await me.change({ name: "Opt", count: 9, binder: "New" });
    expect(await everything()).toBe(seen);

    await show(null);
    expect([(await friend.get(me.path)).status, await held()]).toEqual([404, ["", "", ""]]);
  });

  it("makes cheaper cards prefer those that are owned, and leaves the verdict alone", async () => {
    const me = await collector("1 Opt");
    const body = { list: "4 Lightning Bolt\n56 Mountain", rules: { mainCents: 100 } };
    const offered = async () => (await me.post("/cheaper", body)).data.plans[0].swaps[0].alternatives;
    const verdict = (await me.post("/verify", body)).text;
    const [first, second] = await offered();
    await me.change({ name: second.name, count: 4 }, { name: "Lightning Bolt", count: 4 });
    expect((await offered()).slice(0, 2)).toEqual([{ ...second, owned: true }, first]);
    expect((await me.post("/verify", body)).text).toBe(verdict);
  });

  it("goes with its owner's account, and a share goes with the member's", async () => {
    const [me, friend] = [await collector(), await collector()];
    await me.post(`${me.path}/shares`, { name: friend.user.name, shows: "all" });
    await friend.post(`${friend.path}/shares`, { name: me.user.name, shows: "all" });
    await removeUser(instance.db, me.user);
    expect([await partsOf(me), (await friend.get("/collections")).data.length]).toEqual([0, 1]);
    expect((await friend.get(friend.path)).data.shares).toEqual([]);
    await friend.delete(friend.path);
    expect([await partsOf(friend), (await friend.post("/collections")).status]).toEqual([0, 201]);
  });
});
