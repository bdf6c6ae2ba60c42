import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { checkCube, cubeOdds, cubeStats, makePacks, readCube } from "../../src/core/cube/index.ts";
import { starter } from "../support/cards.ts";
import { describeOnBoth } from "../support/databases.ts";
import { useInstance } from "../support/instance.ts";

const FAIR = readFileSync("examples/cubes/lantern-fair.txt", "utf8");
const PLAIN = readFileSync("examples/cubes/starter-cube.txt", "utf8");
const READS = ["", "/check", "/stats", "/odds", "/packs"];

describeOnBoth("saved cubes", (engine) => {
  const instance = useInstance(engine);

  async function newCube(body) {
    const player = await instance.player();
    const { status, data: cube, body: reply } = await player.post("/cubes", { name: "Fair", ...body });
    return { player, cube, status, reply, path: `/cubes/${cube?.id}` };
  }
  const statuses = (caller, path) => Promise.all(READS.map(async (read) => (await caller.get(path + read)).status));

  it("keep their list as it was written, and are private", async () => {
    const { player, cube, status, reply, path } = await newCube({ list: FAIR });
    const times = { createdAt: expect.any(String), updatedAt: expect.any(String) };
    const fields = { name: "Fair", owner: player.user.name, description: null, visibility: "private", cardCount: 46 };
    const summary = { id: expect.stringMatching(/^cb_[0-9a-f]{32}$/), ...fields, version: 1, ...times };
    expect([status, reply]).toEqual([201, { data: { ...summary, coOwners: [], list: FAIR } }]);
    expect((await player.get(path)).data).toEqual(cube);
    expect((await player.get("/cubes")).body).toEqual({
      data: [summary],
      meta: { total: 1, limit: 20, offset: 0, hasMore: false },
    });
  });

  it("are read whole for a visitor, as the library reads them, unless they are too large to send", async () => {
    const { data } = await instance.anonymous.post("/cubes/read", { list: FAIR });
    expect(data).toEqual({ report: checkCube(FAIR, starter), cube: readCube(FAIR, starter).value });
    const list = Array.from({ length: 20_001 }, (_, at) => `Card number ${at}`).join("\n");
    const { data: large } = await instance.anonymous.post("/cubes/read", { list, allowUnknown: true });
    expect([large.cube, large.report.sheets]).toEqual([null, { default: 20_001 }]);
  });

  it("are missing to others until shared, and never theirs to change", async () => {
    const { player, path } = await newCube({ name: "Zebra Pile", list: PLAIN });
    const stranger = await instance.player();
    const found = async () => (await instance.anonymous.get("/explore/cubes?q=zebra")).data.length;
    expect([await statuses(stranger, path), await statuses(instance.anonymous, path)].flat()).toEqual(
      Array(10).fill(404),
    );
    expect((await stranger.post(`${path}/clone`)).body.message).toBe("Cube not found");

    await player.patch(path, { visibility: "unlisted" });
    expect([await statuses(instance.anonymous, path), await found()]).toEqual([Array(5).fill(200), 0]);
    await player.patch(path, { visibility: "public" });
    expect(await found()).toBe(1);
    expect([(await stranger.patch(path, { name: "Mine" })).status, (await stranger.delete(path)).status]).toEqual([
      404, 404,
    ]);
    expect((await stranger.post(`${path}/clone`)).data).toMatchObject({
      owner: stranger.user.name,
      visibility: "private",
      list: PLAIN,
    });

    await player.delete(path);
    expect([(await player.get(path)).status, await found()]).toEqual([404, 0]);
  });

  it("need their own scopes, and are saved once for an idempotency key", async () => {
    const [decksOnly, player] = [
      await instance.player({ scopes: ["decks:read", "decks:write"] }),
      await instance.player(),
    ];
    const refused = [
      decksOnly.get("/cubes"),
      decksOnly.post("/cubes", { name: "A" }),
      instance.anonymous.get("/cubes"),
    ];
    expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([403, 403, 401]);
    const save = () => player.post("/cubes", { name: "A" }, { "idempotency-key": "k" });
    expect((await save()).text).toBe((await save()).text);
    expect((await player.get("/cubes")).body.meta.total).toBe(1);
  });

  it("take an edit with its warnings, and lose nothing to one with errors", async () => {
    const { player, path } = await newCube({ description: "Old", list: PLAIN });
    const list = `${"1000000 Forest\n".repeat(3000)}Not In The Catalogue`;
    const edited = await player.patch(path, { description: null, list });
    expect(edited.body).toMatchObject({
      data: { name: "Fair", description: null, cardCount: 3_000_000_001 },
      meta: { diagnostics: [{ severity: "warning", line: 3001 }] },
    });
    const broken = await player.patch(path, { name: "New", list: "[A]\nForest\n[B]\nForest" });
    expect(broken.body).toMatchObject({ statusCode: 400, data: { issues: [{ path: ["list"], line: 3 }] } });
    expect((await player.patch(path, { list: "Forest\n# \0" })).status).toBe(400);
    expect((await player.get(path)).data).toEqual(edited.data);
  });

  it("give the library's check, stats, odds and packs", async () => {
    const { player, path } = await newCube({ list: PLAIN });
    const cube = readCube(PLAIN, starter).value;
    expect((await player.get(`${path}/check?players=10`)).data).toEqual(checkCube(PLAIN, starter, { players: 10 }));
    expect((await player.get(`${path}/stats`)).data).toEqual(cubeStats(cube));
    expect((await player.get(`${path}/odds`)).data).toEqual(cubeOdds(cube));
    const { seed, packs } = (await player.get(`${path}/packs?count=3&colorBalance=false`)).data;
    const dealt = makePacks(cube, { count: 3, seed, colorBalance: false });
    expect(packs).toEqual(dealt.map((pack) => pack.map(({ card, ...shown }) => shown)));
  });

  it("refuse packs that are too many, or that the sheets cannot give", async () => {
    const { player, path } = await newCube({ list: PLAIN });
    const refusal = async (query) => {
      const { status, body } = await player.get(`${path}/packs?${query}`);
      return `${status} ${body.message}`;
    };
    expect(await refusal("count=25")).toMatch(/^400 .*has 360 cards, but 25 packs need 375/);
    expect(await refusal("count=1001")).toMatch(/^400 count: .*1000/);
    expect(await refusal("count=31&packSize=1000&withReplacement=true")).toMatch(
      /^400 count: .*30,000 cards, which is 30 packs/,
    );
    expect((await player.get(`${path}/packs?count=1000&withReplacement=true`)).data.packs).toHaveLength(1000);
  });

  it("are not needed to check a list, which anyone may do up to 10 MB", async () => {
    const check = (body) => instance.anonymous.post("/cubes/check", body);
    expect((await check({ list: "Lightening Bolt" })).body).toMatchObject({
      data: {
        valid: false,
        supply: null,
        diagnostics: [{ line: 1, message: expect.stringContaining('"Lightning Bolt"') }],
      },
    });
    const long = `${`# ${"x".repeat(1000)}\n`.repeat(3000)}360 Unheard Of`;
    expect((await check({ list: long, allowUnknown: true })).data).toMatchObject({
      valid: true,
      sheets: { default: 360 },
    });
    expect((await check({ list: long.repeat(4) })).body.message).toContain("at most 10 MB");
    expect((await check({ list: FAIR, packSize: 3 })).body).toMatchObject({ statusCode: 400 });
  });
});
