// What holds for all of /api/v1, shown on the deck routes.
import { sql } from "kysely";
import { expect, it, onTestFinished, vi } from "vitest";
import { sweep } from "../../src/services/instance.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { bearer, freezeClock, startInstance, useInstance } from "../support/instance.ts";

describeOnBoth("the API's contract", (engine) => {
  const instance = useInstance(engine);
  const once = (key) => ({ "idempotency-key": key });

  it.each([
    [{}],
    [bearer("mtgf_00000000000000000000000000000000")],
    [{ authorization: "Bearer" }],
    [{ authorization: "Basic YTpi" }],
  ])("answers 401 to %j where a key is needed, before it reads the body", async (headers) => {
    for (const reply of [
      await instance.anonymous.get("/decks", headers),
      await instance.anonymous.post("/decks", "{", headers),
    ]) {
      expect(reply.body).toMatchObject({ error: true, statusCode: 401, statusMessage: "Unauthorized" });
      expect(reply.headers["www-authenticate"]).toBe("Bearer");
    }
  });

  it("answers 403 naming the scope that a key lacks", async () => {
    const reader = await instance.player({ scopes: ["decks:read"] });
    const writer = await instance.player({ scopes: ["decks:write"] });
    const refusal = (scope) => ({
      statusCode: 403,
      statusMessage: "Forbidden",
      message: expect.stringContaining(scope),
    });
    expect((await reader.post("/decks", { name: "Burn" })).body).toMatchObject(refusal("decks:write"));
    const { id } = (await writer.post("/decks", { name: "Burn" })).data;
    expect((await writer.get(`/decks/${id}`)).body).toMatchObject(refusal("decks:read"));
    expect((await writer.get("/rules")).status).toBe(200);
  });

  it("answers for another's deck exactly as for a missing one, on every route", async () => {
    const [owner, stranger] = [await instance.player(), await instance.player()];
    const { id } = (await owner.post("/decks", { name: "Secret", list: "1 Forest" })).data;
    const reads = ["", "/export", "/stats", "/legality", "/versions", "/versions/1", "/versions/9", "/diff"];
    const answers = async (id) => {
      const replies = await Promise.all([
        ...reads.flatMap((path) => [stranger, instance.anonymous].map((caller) => caller.get(`/decks/${id}${path}`))),
        stranger.patch(`/decks/${id}`, { name: "Mine" }),
        stranger.delete(`/decks/${id}`),
        stranger.post(`/decks/${id}/clone`),
        stranger.post(`/decks/${id}/versions/1/restore`),
        stranger.post(`/decks/${id}/cards/batch`, { cards: [{ name: "Forest", count: -5 }] }),
      ]);
      return replies.map(({ text, headers }) => [text.replace(id, "ID"), Object.keys(headers)]);
    };
    const hidden = await answers(id);
    for (const [text] of hidden) expect(JSON.parse(text)).toMatchObject({ statusCode: 404, message: "Deck not found" });
    for (const missing of [`dk_${"0".repeat(32)}`, "%00", "x".repeat(300)])
      expect(await answers(missing)).toEqual(hidden);
    expect((await owner.get("/decks/dk_missing")).text).toBe(
      '{"error":true,"url":"/api/v1/decks/dk_missing","statusCode":404,"statusMessage":"Not Found","message":"Deck not found"}',
    );
    expect((await owner.get(`/decks/${id}`)).data).toMatchObject({ name: "Secret", version: 1 });
  });

  it("pages with meta, within the window of 10,000", async () => {
    const wait = freezeClock();
    const player = await instance.player();
    for (const name of "abcde") {
      await player.post("/decks", { name });
      wait(1);
    }
    const pageAt = async (query) => {
      const { data, meta } = (await player.get(`/decks?${query}`)).body;
      return [data.map(({ name }) => name).join(""), meta];
    };
    expect(await pageAt("")).toEqual(["edcba", { total: 5, limit: 20, offset: 0, hasMore: false }]);
    expect(await pageAt("limit=2&offset=2")).toEqual(["cb", { total: 5, limit: 2, offset: 2, hasMore: true }]);
    expect(await pageAt("limit=2&offset=3")).toEqual(["ba", { total: 5, limit: 2, offset: 3, hasMore: false }]);
    expect(await pageAt("limit=100&offset=9900")).toEqual(["", { total: 5, limit: 100, offset: 9900, hasMore: false }]);
    expect((await player.get("/decks?offset=9981")).body).toMatchObject({
      statusCode: 400,
      message: expect.stringContaining("10,000"),
    });
  });

  it.each([
    ["limit=0", "limit"],
    ["limit=101", "limit"],
    ["limit=many", "limit"],
    ["offset=-1", "offset"],
    ["offset=1.5", "offset"],
    ["limit=100&offset=9901", "offset"],
    ["q=a&q=b", "q"],
  ])("answers 400 to the query %s, with the issue", async (query, field) => {
    const { status, data } = await instance.anonymous.get(`/explore/decks?${query}`);
    expect([status, data.issues]).toEqual([400, [{ path: [field], message: expect.any(String) }]]);
  });

  it.each([
    [{}, ["name"], "expected string"],
    [{ name: " " }, ["name"], "Too small"],
    [{ name: "a\u0000" }, ["name"], "control characters"],
    [{ name: "a", description: "\ud800" }, ["description"], "control characters"],
    [{ name: "a", visibility: "friends" }, ["visibility"], '"unlisted"'],
    [{ name: "a", format: "moddern" }, ["format"], '"modern"'],
    [{ name: "a", colour: "red" }, [], '"colour"'],
    ["{", [], "not valid JSON"],
    ['{"__proto__": {}, "name": "a"}', [], "not valid JSON"],
    ["", [], "expected object"],
  ])("answers 400 to the body %j, with the issue", async (body, path, message) => {
    const { status, data } = await (await instance.player()).post("/decks", body);
    expect([status, data.issues]).toEqual([400, [{ path, message: expect.stringContaining(message) }]]);
  });

  it("keeps what a PATCH leaves out, and clears what it sets to null", async () => {
    const player = await instance.player();
    const made = (await player.post("/decks", { name: "Burn", format: "modern", description: "Fast", list: "4 Shock" }))
      .data;
    const patch = (body) => player.patch(`/decks/${made.id}`, body);
    expect((await patch({})).data).toEqual(made);
    expect((await patch({ name: "Sligh" })).data).toEqual({
      ...made,
      name: "Sligh",
      version: 2,
      updatedAt: expect.any(String),
    });
    expect((await patch({ description: null })).data).toMatchObject({
      name: "Sligh",
      format: "modern",
      description: null,
    });
    expect((await patch({ format: null })).data).toMatchObject({ format: null, cards: made.cards });
    expect([(await patch({ name: null })).status, (await patch({ visibility: null })).status]).toEqual([400, 400]);
  });

  it("replays a request with the same Idempotency-Key and body, byte for byte, for 24 hours", async () => {
    const wait = freezeClock();
    const player = await instance.player();
    const first = await player.post("/decks", { name: "Æther ✓" }, once("k"));
    expect([first.status, first.headers["idempotent-replay"]]).toEqual([201, undefined]);
    await player.patch(`/decks/${first.data.id}`, { name: "Changed since" });
    wait(86_399);
    await sweep(instance);
    const again = await (await instance.player({ user: player.user })).post("/decks", { name: "Æther ✓" }, once("k"));
    const headers = { "idempotent-replay": "true", "content-type": "application/json; charset=utf-8" };
    expect(again).toMatchObject({ status: 201, text: first.text, headers });
    expect((await player.get("/decks")).body.meta.total).toBe(1);

    wait(1);
    const later = await player.post("/decks", { name: "Æther ✓" }, once("k"));
    expect(later.data.id).not.toBe(first.data.id);
    expect((await player.post("/decks", { name: "Æther ✓" }, once("k"))).text).toBe(later.text);
    wait(86_400);
    await sweep(instance);
    expect(await instance.db.selectFrom("replays").selectAll().execute()).toEqual([]);
  });

  it("takes another body, owner or path under the same key as a new request", async () => {
    const [player, other] = [await instance.player(), await instance.player()];
    const create = async (caller, name) => (await caller.post("/decks", { name }, once("k"))).data.id;
    const ids = [await create(player, "A"), await create(player, "B"), await create(other, "A")];
    expect(new Set(ids).size).toBe(3);
    expect([await create(player, "A"), await create(player, "B")]).toEqual(ids.slice(0, 2));

    const add = (id) => player.post(`/decks/${id}/cards/batch`, { cards: [{ name: "Forest", count: 2 }] }, once("k"));
    const replies = [await add(ids[0]), await add(ids[1]), await add(ids[0])];
    expect(replies.map(({ headers }) => headers["idempotent-replay"])).toEqual([undefined, undefined, "true"]);
    expect((await player.get(`/decks/${ids[0]}`)).data.cardCount).toBe(2);
  });

  it("records no failure, and takes a key of at most 255 characters", async () => {
    const player = await instance.player();
    const { id } = (await player.post("/decks", { name: "A" }, once("k".repeat(255)))).data;
    expect((await player.post("/decks", { name: "A" }, once("k".repeat(256)))).data.issues[0].path).toEqual([
      "idempotency-key",
    ]);
    const remove = () => player.post(`/decks/${id}/cards/batch`, { cards: [{ name: "Forest", count: -1 }] }, once("k"));
    expect((await remove()).status).toBe(400);
    await player.patch(`/decks/${id}`, { list: "3 Forest" });
    expect((await remove()).data.cardCount).toBe(2);
  });

  it("creates one deck for twenty identical requests at once", async () => {
    const player = await instance.player();
    const replies = await Promise.all(
      Array.from({ length: 20 }, () => player.post("/decks", { name: "A" }, once("k"))),
    );
    expect(new Set(replies.map(({ status, text }) => status + text))).toEqual(new Set([`201${replies[0].text}`]));
    expect(replies.filter(({ headers }) => headers["idempotent-replay"])).toHaveLength(19);
    expect((await player.get("/decks")).data).toHaveLength(1);
  });

  it("hides the cause of a fault, and gives a stack only in development", async () => {
    const development = await startInstance(await newPlace(engine, { NODE_ENV: "development" }));
    onTestFinished(development.stop);
    expect((await development.anonymous.get("/decks/dk_missing")).body.stack[0]).toContain("Deck not found");

    const log = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => log.mockRestore());
    await sql`alter table tallies rename to lost`.execute(instance.db);
    const { body, headers } = await instance.anonymous.get("/explore/decks");
    await sql`alter table lost rename to tallies`.execute(instance.db);
    expect(body).toEqual({
      error: true,
      url: "/api/v1/explore/decks",
      statusCode: 500,
      statusMessage: "Internal Server Error",
      message: "Something went wrong on the server.",
    });
    expect(headers).toHaveProperty("x-ratelimit-remaining");
    const logged = { reqId: headers["x-request-id"], err: { message: expect.stringContaining("tallies") } };
    expect(JSON.parse(log.mock.calls[0][0])).toMatchObject(logged);
  });
});
