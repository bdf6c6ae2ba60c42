import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import fastify from "fastify";
import { expect, it, onTestFinished, vi } from "vitest";
import { drainOnClose } from "./upkeep.ts";

/** Starts a server with one route. The test decides when the route answers, and controls the clock. */
async function drainingServer() {
  const server = fastify();
  drainOnClose(server);
  const answers = [];
  server.post("/", () => new Promise((answer) => answers.push(answer)));
  const url = await server.listen({ port: 0, host: "127.0.0.1" });
  onTestFinished(() => {
    vi.useRealTimers();
    server.server.closeAllConnections();
  });
  return {
    server,
    url,
    async begin() {
      const call = request(url, { method: "POST", headers: { "content-type": "text/plain", expect: "100-continue" } });
      const outcome = once(call, "response").then(
        ([response]) => response.resume().statusCode,
        ({ code }) => code,
      );
      await once(call, "continue");
      return { call, outcome };
    },
    working: () => vi.waitUntil(() => answers[0], 5_000),
    async stop() {
      vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "performance"] });
      const closed = server.close();
      await vi.waitUntil(() => !server.server.listening, 5_000);
      return { closed };
    },
  };
}

it("does not wait for a connection that has asked nothing", async () => {
  const { server, url, stop } = await drainingServer();
  const dropped = once(connect(new URL(url).port, "127.0.0.1"), "close");
  await once(server.server, "connection");
  const { closed } = await stop();
  vi.advanceTimersByTime(200);
  await Promise.all([closed, dropped]);
});

it("cuts off a slow client after ten seconds, but not a request that it is still working on", async () => {
  const { begin, working, stop } = await drainingServer();
  const [slow, whole] = [await begin(), await begin()];
  whole.call.end("body");
  const answer = await working();
  await stop();
  vi.advanceTimersByTime(11_000);
  expect(await slow.outcome).toBe("ECONNRESET");
  answer("done");
  expect(await whole.outcome).toBe(200);
});

it("does not count against a client the time that the server itself stood still", async () => {
  const { begin, working, stop } = await drainingServer();
  const { call, outcome } = await begin();
  await stop();
  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 11_000);
  vi.advanceTimersByTime(50);
  clock.mockRestore();
  call.end("body");
  (await working())("done");
  expect(await outcome).toBe(200);
});

it("gives up on its own work after a minute", async () => {
  const { begin, working, stop } = await drainingServer();
  const { call, outcome } = await begin();
  call.end("body");
  await working();
  const { closed } = await stop();
  vi.advanceTimersByTime(61_000);
  await closed;
  expect(await outcome).toBe("ECONNRESET");
});
