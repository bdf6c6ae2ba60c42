import { randomBytes } from "node:crypto";
import { expect, it } from "vitest";
import { readCounter } from "../../src/adapters/store/counters.ts";
import { removeUser } from "../../src/services/account-deletion.ts";
import { splitList, sweepPieces } from "../../src/services/cubes/pieces.ts";
import { describeOnBoth } from "../support/databases.ts";
import { useInstance } from "../support/instance.ts";

it("a change to one line of a list adds one or two small pieces", () => {
  const lines = Array.from({ length: 720 }, (_, at) => `1 Card number ${at * 7919} (SET) ${at}`);
  const known = new Set(splitList(lines.join("\n")).pieces.split(" "));
  for (const at of [0, 100, 400, 719]) {
    const added = splitList(lines.toSpliced(at, 1).join("\n")).rows.filter(({ hash }) => !known.has(hash));
    expect(added.length).toBeLessThanOrEqual(2);
    expect(added.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(6000);
  }
});

describeOnBoth("a cube's history", (engine) => {
  const instance = useInstance(engine);

  async function newCube(list = "# Friday\nShock\n2 Opt\n", more = {}) {
    const player = await instance.player();
    const { data } = await player.post("/cubes", { name: "Fair", list, ...more });
    const path = `/cubes/${data.id}`;
    return {
      player,
      path,
      batch: (cards, note, headers) => player.post(`${path}/cards/batch`, { cards, note }, headers),
    };
  }
  const usedBy = ({ user }) => readCounter(instance.db, `cubeBytes:${user.id}`);
  const isStored = async (list) => {
    const hashes = splitList(list).pieces.split(" ");
    return (await instance.db.selectFrom("listPieces").select("hash").where("hash", "in", hashes).execute()).length > 0;
  };

  it("makes one version of a batch, which can be read, compared and restored", async () => {
    const { player, path, batch } = await newCube();
    const changed = await batch(
      [
        { name: "duress", count: 1 },
        { name: "Opt", count: -1 },
      ],
      "Less card draw",
    );
    expect(changed.data).toMatchObject({ version: 2, cardCount: 3, list: "# Friday\nShock\n1 Opt\n1 Duress\n" });
    expect((await player.get(`${path}/versions`)).data).toMatchObject([
      { version: 2, change: "+1 Duress; -1 Opt", note: "Less card draw" },
      { version: 1, change: "Created", note: null },
    ]);
    expect((await player.get(`${path}/diff`)).data.cards).toEqual([
      { zone: "main", name: "Duress", before: 0, after: 1 },
      { zone: "main", name: "Opt", before: 2, after: 1 },
    ]);
    expect((await player.get(`${path}/versions/1`)).data.list).toBe("# Friday\nShock\n2 Opt\n");
    expect((await player.post(`${path}/versions/1/restore`)).data).toMatchObject({
      version: 3,
      list: "# Friday\nShock\n2 Opt\n",
    });
    expect((await instance.anonymous.get(`${path}/versions/1`)).status).toBe(404);
  });

  it("applies none of a batch that has a bad change, and says which it is", async () => {
    const { player, path, batch } = await newCube();
    const { status, body } = await batch([
      { name: "Duress", count: 1 },
      { name: "Shokc", count: 1 },
    ]);
    expect([status, body.message]).toEqual([400, 'cards.1: No card named "Shokc". Did you mean "Shock"?']);
    expect((await player.get(path)).data.version).toBe(1);
  });

  it("keeps every one of the batches that arrive together", async () => {
    const { player, path, batch } = await newCube();
    await Promise.all(["Duress", "Negate", "Opt", "Opt"].map((name) => batch([{ name, count: 1 }])));
    expect((await player.get(path)).data).toMatchObject({ version: 5, cardCount: 7 });
  });

  it("repeats a batch's first answer for its idempotency key, though the batch no longer applies", async () => {
    const { batch } = await newCube();
    const send = () => batch([{ name: "Shock", count: -1 }], undefined, { "idempotency-key": "cut" });
    const first = await send();
    await batch([{ name: "Duress", count: 1 }]);
    const again = await send();
    expect([again.text, again.headers["idempotent-replay"]]).toEqual([first.text, "true"]);
  });

  it("stores a long list once for its clones and its idempotency record, and frees it with the last cube", async () => {
    const list = `Opt\n# "list":"" ${"é😀".repeat(40_000)}${randomBytes(50_000).toString("hex")}`;
    const player = await instance.player();
    const send = () => player.post("/cubes", { name: "Long", list }, { "idempotency-key": "long" });
    const first = await send();
    const { data: clone } = await player.post(`/cubes/${first.data.id}/clone`);
    await player.delete(`/cubes/${first.data.id}`);
    expect((await send()).text).toBe(first.text);
    expect((await player.get(`/cubes/${clone.id}`)).data.list).toBe(list);
    const record = instance.db.selectFrom("replays").select("bytes").where("userId", "=", player.user.id);
    expect((await record.executeTakeFirst()).bytes).toBeLessThan(1000);
    await player.patch(`/cubes/${clone.id}`, { list: "Shock" });
    await player.delete(`/cubes/${clone.id}`);
    expect([await usedBy(player), await isStored(list)]).toEqual([0, false]);
  });

  it("keeps nothing of a refused save, and sweeps up what a killed one left", async () => {
    const { player, path } = await newCube();
    expect((await player.patch(path, { list: "Negate\n# stale", version: 9 })).status).toBe(409);
    expect(await isStored("Negate\n# stale")).toBe(false);
    await instance.db.insertInto("listPieces").values(splitList("# left behind").rows).execute();
    await sweepPieces(instance.db);
    expect([await isStored("# left behind"), (await player.get(path)).status]).toEqual([false, 200]);
  });

  it("lets a co-owner see and edit a private cube, but not share or delete it", async () => {
    const { player, path } = await newCube();
    const friend = await instance.player();
    const add = () => friend.post(`${path}/cards/batch`, { cards: [{ name: "Duress", count: 1 }] });
    expect((await add()).status).toBe(404);
    expect((await player.post(`${path}/co-owners`, { name: "nobody" })).status).toBe(400);
    await player.post(`${path}/co-owners`, { name: friend.user.name });
    expect((await add()).data).toMatchObject({ owner: player.user.name, coOwners: [friend.user.name], version: 2 });
    expect([await usedBy(friend), (await friend.get("/co-owned/cubes")).data.length]).toEqual([0, 1]);
    const refused = [
      await friend.patch(path, { visibility: "public" }),
      await friend.delete(path),
      await friend.post(`${path}/co-owners`, { name: friend.user.name }),
    ];
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403]);
    await friend.delete(`${path}/co-owners/${friend.user.name}`);
    expect((await friend.get(path)).status).toBe(404);
    await player.post(`${path}/co-owners`, { name: friend.user.name });
    await removeUser(instance.db, friend.user);
    expect((await player.get(path)).data).toMatchObject({ coOwners: [], version: 2 });
  });

  it("lists, filters and exports a list's cards with their tags", async () => {
    const { player, path, batch } = await newCube();
    const { list } = (
      await batch([
        { name: "Shock", count: 0, addTags: ["burn"] },
        { name: "Negate", count: 1, maybeboard: true },
      ])
    ).data;
    const { cards, entries } = (await player.post("/cubes/contents", { list })).data;
    expect(entries.map(({ card, sheet, tags }) => [cards[card].name, sheet, tags])).toEqual([
      ["Shock", "default", ["burn"]],
      ["Opt", "default", []],
      ["Negate", null, []],
    ]);
    const filter = (q) => player.post("/cubes/filter", { list, q });
    expect((await filter("tag:BURN or (c:u mv<2)")).data).toEqual([cards[0].id, cards[1].id]);
    expect((await filter("tag:burn colr:r")).body.data.issues).toMatchObject([{ path: ["q"], column: 10 }]);
    expect((await player.get(`${path}/export?format=names`)).data).toMatchObject({ content: "Shock\nOpt\nOpt\n" });
  });
});
