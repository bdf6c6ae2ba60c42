import { createServer } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { hasShared, sharedJson } from "../../../../test/support/shared.ts";
import { createMtgClient, MtgApiError } from "../index.ts";

/** A server that gives `replies` in turn, each `[status, body, headers]`, or "drop". */
async function clientOf(replies, options) {
  const urls = [];
  const server = createServer((request, response) => {
    urls.push(request.url);
    const reply = replies.shift();
    if (reply === "drop") return response.destroy();
    const [status, body, headers] = reply;
    response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  return { urls, ...createMtgClient({ baseUrl: `http://127.0.0.1:${server.address().port}/v1/`, ...options }) };
}

const page = (...names) => [200, { cards: names.map((name) => ({ name })) }];
const AT_ONCE = { "retry-after": "0" };

describe("a filter", () => {
  it("is immutable, and encodes its values", async () => {
    const { cards, urls } = await clientOf([page(), page(), page()]);
    const red = cards.filter().colors("red");
    await red.name("R&D + 100%").random().page(2);
    await red.all();
    await cards.filter().all();
    expect(urls).toEqual([
      "/v1/cards?colors=red&name=R%26D%20%2B%20100%25&random=true&page=2",
      "/v1/cards?colors=red&page=1",
      "/v1/cards?page=1",
    ]);
  });

  it("walks pages until an empty one, or until it has the total", async () => {
    const { cards, urls } = await clientOf([page("a", "b"), page("c"), page(), [...page("d"), { "total-count": "1" }]]);
    expect([(await cards.all()).map(({ name }) => name), (await cards.all()).length, urls.length]).toEqual([
      ["a", "b", "c"],
      1,
      4,
    ]);
  });

  it("streams, fetching no page before it is reached", async () => {
    const { cards, urls } = await clientOf([page("a", "b")]);
    for await (const card of cards.filter()) if (card.name === "b") break;
    expect(urls).toHaveLength(1);
  });
});

describe("a request", () => {
  it("is retried after 429, 5xx and a lost connection", async () => {
    const { types } = await clientOf([
      "drop",
      [429, "", AT_ONCE],
      [503, "<html>", AT_ONCE],
      [200, { types: ["Land"] }],
    ]);
    expect(await types.all()).toEqual(["Land"]);
  });

  it.each([
    ["a 404", [[404, { status: "404", error: "Not Found" }]], 404, 1],
    ["a 403", [[403, { message: "Rate Limit Exceeded" }]], 403, 1],
    ["more faults than its retries", Array(3).fill([500, "", AT_ONCE]), 500, 3],
    ["a wait longer than its bound", [[429, "", { "retry-after": "61" }]], 429, 1],
    ["a page that is not the API's", [[200, "<html>"]], 200, 1],
  ])("fails with a typed error after %s", async (_, replies, status, requests) => {
    const { cards, urls } = await clientOf(replies, { retries: 2 });
    const error = await cards.find("a/b").catch((thrown) => thrown);
    expect([error instanceof MtgApiError, error.status, urls]).toEqual([
      true,
      status,
      Array(requests).fill("/v1/cards/a%2Fb"),
    ]);
  });

  it("waits as Retry-After asks, until a signal cancels it", async () => {
    const { sets, urls } = await clientOf([[429, "", { "retry-after": "50" }]]);
    const cancel = new AbortController();
    const outcome = sets.all({ signal: cancel.signal }).catch((error) => error);
    // The wait starts with the first request, however long a busy machine takes to send it.
    await expect.poll(() => urls).toHaveLength(1);
    const timeout = AbortSignal.timeout(1500);
    timeout.addEventListener("abort", () => cancel.abort(timeout.reason));
    expect(await outcome).toMatchObject({ name: "TimeoutError" });
    expect(urls).toHaveLength(1);
  });
});

describe.skipIf(!hasShared)("the real API's recorded replies", () => {
  const recorded = (name) => sharedJson(`services/recorded/mtgio-${name}.json`);
  it.each([
    [
      "card-2016",
      ({ cards }) => cards.find(88803),
      { name: "Choice of Damnations", colors: ["B"], multiverseid: "88803" },
    ],
    ["card-2023", ({ cards }) => cards.find("x"), { name: "Ancestor's Chosen", colors: ["W"], multiverseid: "130550" }],
    ["cards-2019", ({ cards }) => cards.filter().page(1), [{ colors: ["G"], multiverseid: "130483" }]],
    ["cards-2023", ({ cards }) => cards.filter().page(1), Array(7).fill({ name: expect.any(String) })],
    [
      "set-2016",
      ({ sets }) => sets.find("ktk"),
      { code: "KTK", booster: expect.arrayContaining([["rare", "mythic rare"]]) },
    ],
    ["sets-core", ({ sets }) => sets.filter().type("core").page(1), Array(24).fill({ type: "core" })],
    ["booster-2016", ({ sets }) => sets.booster("ktk"), Array(15).fill({ set: "KTK", cmc: expect.any(Number) })],
    ["types-2016", ({ types }) => types.all(), expect.arrayContaining(["Tribal"])],
  ])("%s is read", async (name, call, expected) => {
    const value = await call(await clientOf([[200, recorded(name)]]));
    expect({ value }).toMatchObject({ value: expected });
  });

  it("404-2016 is an error", async () => {
    await expect((await clientOf([[404, recorded("404-2016")]])).cards.find(0)).rejects.toMatchObject({
      status: 404,
      message: expect.stringContaining("Not Found"),
    });
  });
});
