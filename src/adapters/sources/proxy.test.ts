import { afterEach, expect, it, vi } from "vitest";
import { listen } from "../../../test/fakes/loopback.ts";
import { boundedFetch } from "./bounded-fetch.ts";
import { findBulkFile } from "./scryfall.ts";

afterEach(() => vi.unstubAllEnvs());

async function failures(env) {
  const all = { HTTPS_PROXY: "", https_proxy: "", NODE_USE_ENV_PROXY: "", ...env };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  const { url, close } = await listen((request) => request.socket.destroy());
  const attempts = [
    boundedFetch(url, { offline: false, maxBytes: 1 }),
    findBulkFile({ url, onRetry() {}, wait: async () => {} }),
  ];
  return Promise.all(attempts.map((attempt) => attempt.catch(({ message }) => message))).finally(close);
}

it.each(["HTTPS_PROXY", "https_proxy"])("says how to make Node use %s, without showing it", async (name) => {
  for (const message of await failures({ [name]: "http://ann:secret@127.0.0.1:1" })) {
    expect(message).toContain("NODE_USE_ENV_PROXY=1");
    expect(message).not.toContain("secret");
  }
});

it("says nothing of a proxy where none is set", async () => {
  expect((await failures({})).join()).toMatch(/^[^;]*cannot be reached[^;]*$/);
});
