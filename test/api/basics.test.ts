import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { runCli, runJson, startServer } from "../support/cli.ts";
import { exampleDeck, newFolder } from "../support/files.ts";

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ home: newFolder() });
});
afterAll(() => server.stop());

describe("POST /api/v1/verify", () => {
  it.each(["mono-red-burn", "simic-tempo", "game-night-zombies"])(
    "gives the command line's verdict on %s",
    async (name) => {
      const list = exampleDeck(name);
      const response = await server.post("/api/v1/verify", { list });
      const { json } = await runJson(["verify", "-"], { home: newFolder(), input: list });
      expect([response.status, await response.json()]).toEqual([200, { data: json }]);
    },
  );

  it("takes other rules for one request, and does not call them Paper Dreadful", async () => {
    const response = await server.post("/api/v1/verify", {
      list: exampleDeck("simic-tempo"),
      rules: { mainCents: 3000 },
    });
    expect((await response.json()).data).toMatchObject({
      approved: true,
      rules: { name: "Paper Dreadful with house rules" },
    });
  });

  it("answers 400 with structured issues", async () => {
    const response = await server.post("/api/v1/verify", { list: 4 });
    expect([response.status, await response.json()]).toEqual([
      400,
      {
        error: true,
        url: "/api/v1/verify",
        statusCode: 400,
        statusMessage: "Bad Request",
        message: expect.stringMatching(/^list: /),
        data: { issues: [{ path: ["list"], message: expect.stringContaining("string") }] },
      },
    ]);
  });

  it.each([
    ["malformed JSON", "{", 400, /JSON/],
    ["a list past the limit", { list: "é".repeat(600_000) }, 400, /at most 1 MB/],
    ["a body past the limit", { list: "x".repeat(2_200_000) }, 413, /at most 2 MB/],
  ])("refuses %s in the error envelope", async (_, body, statusCode, message) => {
    const reply = await (await server.post("/api/v1/verify", body)).json();
    expect(reply).toMatchObject({ error: true, statusCode, message: expect.stringMatching(message) });
    expect(reply).not.toHaveProperty("stack");
  });
});

describe("the server", () => {
  it("listens on loopback", () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  });

  it.each([
    ["/api/v1/nothing", 404],
    ["/api/v1/%E0", 400],
  ])("answers %s in the error envelope, with a request id", async (path, statusCode) => {
    const response = await fetch(server.url + path);
    expect(await response.json()).toMatchObject({ error: true, url: path, statusCode });
    expect(response.headers.get("x-request-id")).toMatch(/^[0-9a-f-]{36}$/);
  });

  it("echoes a short request id only, and sends no CORS headers", async () => {
    const headersFor = async (id) =>
      (await fetch(`${server.url}/healthz`, { headers: { "x-request-id": id, origin: "http://other.test" } })).headers;
    const headers = await headersFor("game-night-1");
    expect(headers.get("x-request-id")).toBe("game-night-1");
    expect([...headers.keys()].filter((name) => name.startsWith("access-control"))).toEqual([]);
    expect((await headersFor("x".repeat(200))).get("x-request-id")).toHaveLength(36);
  });

  it("answers a preflight with no CORS headers, and echoes no request id that is not printable", async () => {
    const headers = { origin: "http://other.test", "access-control-request-method": "POST", "x-request-id": "a\tb" };
    const reply = await fetch(`${server.url}/api/v1/decks`, { method: "OPTIONS", headers });
    expect([...reply.headers.keys()].filter((name) => name.startsWith("access-control"))).toEqual([]);
    expect(reply.headers.get("x-request-id")).toHaveLength(36);
  });

  it.each(["/", "/api/docs", "/api/v1/cards", "/api/v1/%E0"])("sends a strict content policy with %s", async (path) => {
    const { headers } = await fetch(server.url + path);
    expect(headers.get("content-security-policy")).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
    expect(headers.get("content-security-policy")).not.toMatch(/unsafe|\*/);
    expect(headers.get("x-content-type-options")).toBe("nosniff");
  });

  it("answers a body that is not JSON, and a URL that is too long, in the error envelope", async () => {
    const form = await fetch(`${server.url}/api/v1/verify`, {
      method: "POST",
      body: new URLSearchParams({ list: "x" }),
    });
    expect(await form.json()).toMatchObject({ statusCode: 400, message: expect.stringContaining("application/json") });
    expect(await server.get(`/api/v1/rules?${"x".repeat(17_000)}`)).toMatchObject({ error: true, statusCode: 431 });
  });

  it("says so when its port is taken", async () => {
    const { code, stderr } = await runCli(["serve", "--port", new URL(server.url).port], { home: newFolder() });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: .*in use\. Choose another with --port\.\n$/)]);
  });
});
