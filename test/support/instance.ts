// Runs a server inside the test's own process, so that it starts quickly and the test can control its clock.
import { afterAll, beforeAll, onTestFinished, vi } from "vitest";
import { insertUser } from "../../src/adapters/store/accounts.ts";
import { buildServer } from "../../src/apps/server/server.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { createKey } from "../../src/services/accounts/keys.ts";
import { SCOPES } from "../../src/services/accounts/scopes.ts";
import { keepCatalogue } from "../../src/services/catalogue/keeper.ts";
import { openInstance } from "../../src/services/instance.ts";
import { readSettings } from "../../src/services/settings.ts";
import { newToken } from "../../src/services/tokens.ts";
import { newPlace } from "./databases.ts";

export const NO_LIMITS = {
  DECKWRIGHT_RATE_LIMIT_KEY: "1000000",
  DECKWRIGHT_RATE_LIMIT_ANONYMOUS: "1000000",
  DECKWRIGHT_RATE_LIMIT_WEB: "1000000",
};

export const settingsOf = ({ home, env }) => readSettings({ DECKWRIGHT_HOME: home, DECKWRIGHT_OFFLINE: "1", ...env });

/** Returns a client of /api/v1 that always sends the `usual` headers. A call gives `{ status, headers, text, body, data }`. */
export function callerAt(url, usual = {}) {
  async function call(method, path, json, more) {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { ...(json !== undefined && { "content-type": "application/json" }), ...usual, ...more },
      body: typeof json === "string" ? json : JSON.stringify(json),
    });
    const text = await response.text();
    const body = JSON.parse(text);
    return { status: response.status, headers: Object.fromEntries(response.headers), text, body, data: body.data };
  }
  return {
    get: (path, headers) => call("GET", path, undefined, headers),
    post: (path, json, headers) => call("POST", path, json, headers),
    patch: (path, json, headers) => call("PATCH", path, json, headers),
    delete: (path, headers) => call("DELETE", path, undefined, headers),
  };
}

export const bearer = (key) => ({ authorization: `Bearer ${key}` });

/** Creates an account with no password, because hashing a password is deliberately slow. */
export async function newUser(db) {
  const id = newToken("us");
  const name = id.slice(0, 12);
  await insertUser(db, { id, name, nameKey: name, passwordHash: "", createdAt: new Date().toISOString() });
  return { id, name };
}

/** Starts a server. `catalogue` may be a function, for tests that change the catalogue while the server runs. */
export async function startInstance(place, catalogue) {
  const settings = settingsOf(place);
  const [instance, keeper] = await Promise.all([openInstance(settings), keepCatalogue(settings, () => {})]);
  const server = await buildServer({
    ...instance,
    keeper: catalogue ? { ...keeper, current: typeof catalogue === "function" ? catalogue : () => catalogue } : keeper,
    rules: PAPER_DREADFUL,
  });
  const url = await server.listen({ port: 0, host: "127.0.0.1" });
  return {
    ...instance,
    place,
    url,
    anonymous: callerAt(url),
    /** Returns a client with a new API key. The key belongs to a new user unless a user is given. */
    async player({ scopes = SCOPES, user } = {}) {
      user ??= await newUser(instance.db);
      const { key } = await createKey(instance.db, user, { scopes });
      return { ...callerAt(url, bearer(key)), user, key };
    },
    async stop() {
      await server.close();
      await instance.db.destroy();
    },
  };
}

/** Starts one server for a suite. The returned object is filled in before the first test. */
export function useInstance(engine, env = NO_LIMITS, catalogue = undefined) {
  const instance = {};
  beforeAll(async () => {
    Object.assign(instance, await startInstance(await newPlace(engine, env), catalogue));
  });
  afterAll(() => instance.stop());
  return instance;
}

/** Freezes the clock for the rest of the test, and returns a function that advances it. */
export function freezeClock() {
  vi.useFakeTimers({ toFake: ["Date"], now: Math.ceil(Date.now() / 1000) * 1000 });
  onTestFinished(() => vi.useRealTimers());
  return (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
}
