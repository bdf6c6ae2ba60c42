import { expect, it, onTestFinished } from "vitest";
import { sweep } from "../../src/services/instance.ts";
import { runCli, runJson } from "../support/cli.ts";
import { describeOnBoth } from "../support/databases.ts";
import { newFolder } from "../support/files.ts";
import { bearer, callerAt, freezeClock, NO_LIMITS, startInstance, useInstance } from "../support/instance.ts";

const password = "correct horse";
const cookieOf = ({ headers }) => ({ cookie: headers["set-cookie"].split(";")[0] });

describeOnBoth("accounts", (engine) => {
  const instance = useInstance(engine, { ...NO_LIMITS, DECKWRIGHT_TRUSTED_PROXIES: "127.0.0.1" });
  const signUp = async (name) =>
    callerAt(instance.url, cookieOf(await instance.anonymous.post("/account", { name, password })));
  const whoIs = async (caller, headers) => (await caller.get("/session", headers)).data.user?.name;

  it("sign up, out and in again, with a cookie that scripts cannot read", async () => {
    const made = await instance.anonymous.post("/account", { name: "Ada", password });
    expect([made.status, made.data]).toEqual([201, { id: expect.any(String), name: "Ada" }]);
    expect(made.headers["set-cookie"]).toMatch(/; HttpOnly; SameSite=Lax$/);
    const browser = callerAt(instance.url, cookieOf(made));
    expect(await whoIs(browser)).toBe("Ada");

    const out = await browser.delete("/session");
    expect([out.body, out.headers["set-cookie"]]).toEqual([
      { data: { success: true } },
      expect.stringMatching(/Max-Age=0/),
    ]);
    expect(await whoIs(browser)).toBeUndefined();

    const back = await instance.anonymous.post("/session", { name: "ADA", password }, { "x-forwarded-proto": "https" });
    expect(back.headers["set-cookie"]).toContain("; Secure");
    expect(await whoIs(instance.anonymous, cookieOf(back))).toBe("Ada");
    expect((await instance.anonymous.post("/account", { name: "ada", password })).status).toBe(409);
  });

  it.each([
    [{ name: "a b", password }, "name"],
    [{ name: "nul\u0000", password }, "name"],
    [{ name: "brief", password: "short" }, "password"],
  ])("refuse to sign up %j", async (body, field) => {
    const { status, data } = await instance.anonymous.post("/account", body);
    expect([status, data.issues[0].path]).toEqual([400, [field]]);
  });

  it("can be closed to sign-up, and still sign in", async () => {
    await signUp("early");
    const closed = await startInstance({
      ...instance.place,
      env: { ...instance.place.env, DECKWRIGHT_SIGN_UP: "closed" },
    });
    onTestFinished(closed.stop);
    expect((await closed.anonymous.get("/session")).data).toEqual({ user: null, signUpOpen: false });
    expect((await closed.anonymous.post("/account", { name: "late", password })).status).toBe(403);
    expect((await closed.anonymous.post("/session", { name: "early", password })).status).toBe(200);
  });

  it("throttle guesses at a password for 15 minutes, without locking out another address", async () => {
    const wait = freezeClock();
    await signUp("guarded");
    const attempt = (password, from = "192.0.2.1", name = "guarded") =>
      instance.anonymous.post("/session", { name, password }, { "x-forwarded-for": from });
    const guesses = await Promise.all(Array.from({ length: 12 }, (_, at) => attempt(`guess ${at}`)));
    expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429]);
    expect((await attempt(password, "192.0.2.1", "no\u0000body")).body).toEqual(
      guesses.find(({ status }) => status === 401).body,
    );
    expect(await attempt(password)).toMatchObject({ status: 429, headers: { "retry-after": "900" } });
    expect((await attempt(password, "192.0.2.2")).status).toBe(200);
    wait(900);
    expect((await attempt(password)).status).toBe(200);
  });

  it("refuse writes from another site's page, but not its reads or a key's writes", async () => {
    const browser = await signUp("careful");
    const scopes = ["decks:read"];
    for (const headers of [{ origin: "http://other.test" }, { origin: "null" }, { "sec-fetch-site": "same-site" }]) {
      expect((await browser.post("/keys", { scopes }, headers)).status).toBe(403);
      expect((await browser.delete("/session", headers)).status).toBe(403);
      expect((await instance.anonymous.post("/session", { name: "careful", password }, headers)).status).toBe(403);
      expect((await instance.anonymous.post("/account", { name: "planted", password }, headers)).status).toBe(403);
      expect((await browser.get("/keys", headers)).data).toEqual([]);
    }
    const { key } = (await browser.post("/keys", { scopes }, { origin: instance.url })).data;
    const headers = { ...bearer(key), origin: "http://other.test" };
    expect((await instance.anonymous.post("/verify", { list: "1 Forest" }, headers)).status).toBe(200);
  });

  it("end other sign-ins when the password changes, and any after 30 days", async () => {
    const wait = freezeClock();
    const old = await signUp("mover");
    expect((await old.post("/account/password", { current: "not this", password: "battery staple" })).status).toBe(400);
    const fresh = cookieOf(await old.post("/account/password", { current: password, password: "battery staple" }));
    expect([await whoIs(old), await whoIs(instance.anonymous, fresh)]).toEqual([undefined, "mover"]);
    wait(30 * 86_400 - 1);
    await sweep(instance);
    expect(await whoIs(instance.anonymous, fresh)).toBe("mover");
    wait(1);
    expect(await whoIs(instance.anonymous, fresh)).toBeUndefined();
    wait(3600);
    await sweep(instance);
    expect(await instance.db.selectFrom("sessions").selectAll().execute()).toEqual([]);
  });

  it("show a key once, store no secret, list keys, and revoke only one's own", async () => {
    const made = await instance.anonymous.post("/account", { name: "scripter", password });
    const browser = callerAt(instance.url, cookieOf(made));
    const { status, data } = await browser.post("/keys", { name: "My bot", scopes: ["decks:write", "decks:read"] });
    const { key, ...listed } = data;
    expect([status, key]).toEqual([201, expect.stringMatching(/^mtgf_\w{32}$/)]);
    expect(listed).toMatchObject({ name: "My bot", prefix: key.slice(0, 9), scopes: ["decks:read", "decks:write"] });
    expect((await browser.get("/keys")).data).toEqual([listed]);
    expect(await whoIs(instance.anonymous, bearer(key))).toBe("scripter");

    const rows = (table) => instance.db.selectFrom(table).selectAll().execute();
    const stored = JSON.stringify(await Promise.all(["users", "sessions", "apiKeys"].map(rows)));
    expect(stored).toContain('"passwordHash":"scrypt$32768,8,3$');
    for (const secret of [key.slice(9), password, cookieOf(made).cookie.slice(-32)])
      expect(stored).not.toContain(secret);

    expect((await (await signUp("stranger")).delete(`/keys/${listed.id}`)).status).toBe(404);
    expect((await browser.delete(`/keys/${listed.id}`)).body).toEqual({ data: { success: true } });
    expect((await instance.anonymous.get("/session", bearer(key))).status).toBe(401);
  });

  it("let no key make, list or revoke keys, and hold at most 100", async () => {
    const player = await instance.player();
    const replies = [
      player.post("/keys", { scopes: ["decks:read"] }),
      player.get("/keys"),
      player.delete("/keys/ky_1"),
    ];
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([403, 403, 403]);
    for (let keys = 1; keys < 100; keys++) await instance.player({ user: player.user });
    await expect(instance.player({ user: player.user })).rejects.toThrow("at most 100 keys");
  });

  it("are made and changed from the command line beside a running server", async () => {
    const signIn = (password) => instance.anonymous.post("/session", { name: "operator", password });
    const added = await runCli(["user", "add", "operator"], instance.place);
    const generated = /^Password: (\w+)$/m.exec(added.stdout)[1];
    const browser = callerAt(instance.url, cookieOf(await signIn(generated)));
    expect(await whoIs(browser)).toBe("operator");

    const { json } = await runJson(["key", "create", "--user", "operator", "--scopes", "decks:read"], instance.place);
    expect([json.scopes, await whoIs(instance.anonymous, bearer(json.key))]).toEqual([["decks:read"], "operator"]);

    const changed = await runCli(["user", "password", "operator", "--password", "-"], {
      ...instance.place,
      input: `${password}\n`,
    });
    expect(changed.stdout).toBe("Changed the password of operator.\n");
    expect([(await signIn(generated)).status, (await signIn(password)).status]).toEqual([401, 200]);
    expect(await whoIs(browser)).toBeUndefined();
  });
});

it.each([
  [["key", "create", "--user", "nobody", "--scopes", "decks:read"], {}, 1, 'no user named "nobody"'],
  [["key", "create", "--user", "ada", "--scopes", "decks:all"], {}, 2, '"decks:all" is no scope'],
  [["user", "add", "ada"], { DATABASE_URL: "mysql://127.0.0.1/x" }, 1, "DATABASE_URL must start with postgres://"],
  [["serve"], { DECKWRIGHT_RATE_LIMIT_KEY: "lots" }, 1, "DECKWRIGHT_RATE_LIMIT_KEY must be a whole number"],
  [["serve"], { DECKWRIGHT_SIGN_UP: "no" }, 1, "DECKWRIGHT_SIGN_UP must be open or closed"],
  [["serve"], { DECKWRIGHT_TRUSTED_PROXIES: "10.0.0.0/33" }, 1, '"10.0.0.0/33" is neither'],
])("the command line refuses %j with %j", async (args, env, code, message) => {
  const result = await runCli(args, { home: newFolder(), env });
  expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
});
