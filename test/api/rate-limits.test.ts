import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { addressOf } from "../../src/apps/server/http/origin.ts";
import { sweep } from "../../src/services/instance.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { bearer, callerAt, freezeClock, startInstance, useInstance } from "../support/instance.ts";

const limits = ({ headers }) => ["limit", "remaining", "reset"].map((name) => Number(headers[`x-ratelimit-${name}`]));

async function allowedOf(count, call) {
  const replies = await Promise.all(Array.from({ length: count }, (_, at) => call(at)));
  expect(replies.filter(({ status }) => status !== 200 && status !== 429)).toEqual([]);
  return replies.filter(({ status }) => status === 200).length;
}

describeOnBoth("rate limits", (engine) => {
  const instance = useInstance(engine, { DECKWRIGHT_TRUSTED_PROXIES: "127.0.0.1" });
  let guests = 0;
  const newGuest = () => callerAt(instance.url, { "x-forwarded-for": `192.0.2.${++guests}` });

  it("allow 120 a minute to each key and 30 to each address, however many come at once", async () => {
    freezeClock();
    const player = await instance.player();
    const guest = newGuest();
    expect(await allowedOf(125, () => player.get("/rules"))).toBe(120);
    expect(await allowedOf(35, () => guest.get("/rules"))).toBe(30);
    expect((await (await instance.player({ user: player.user })).get("/rules")).status).toBe(200);
    expect((await newGuest().get("/rules")).status).toBe(200);
  });

  it("roll: each request frees its place 60 seconds after it was made, and refused ones take none", async () => {
    const wait = freezeClock();
    const start = Date.now() / 1000;
    const guest = newGuest();
    expect(limits(await guest.get("/cards"))).toEqual([30, 29, start + 60]);
    await allowedOf(9, () => guest.get("/rules"));
    wait(45);
    expect(await allowedOf(25, () => guest.get("/rules"))).toBe(20);

    const refused = await guest.get("/rules");
    expect(refused.body).toMatchObject({ error: true, statusCode: 429, statusMessage: "Too Many Requests" });
    expect([refused.headers["retry-after"], ...limits(refused)]).toEqual(["15", 30, 0, start + 60]);
    wait(14.999);
    expect((await guest.get("/rules")).headers["retry-after"]).toBe("1");
    wait(0.001);
    expect(await allowedOf(25, () => guest.get("/rules"))).toBe(10);
    expect(limits(await guest.get("/rules"))).toEqual([30, 0, start + 105]);
    wait(200);
    expect(limits(await guest.get("/rules"))).toEqual([30, 29, start + 320]);
  });

  it("are in the headers of every error, and count it", async () => {
    const guest = newGuest();
    const replies = [
      await guest.get("/nothing"),
      await guest.post("/nothing", "{"),
      await guest.get("/%E0"),
      await guest.post("/verify", "{"),
      await guest.post("/verify", { list: "x".repeat(2_200_000) }),
      await guest.get("/keys"),
      await guest.get("/rules", bearer("mtgf_wrong")),
    ];
    expect(replies.map(({ status }) => status)).toEqual([404, 404, 400, 400, 413, 401, 401]);
    expect(replies.map((reply) => limits(reply)[1])).toEqual([29, 28, 27, 26, 25, 24, 23]);
  });

  it("give our own pages a separate 600, and other sites' pages none of it", async () => {
    const guest = newGuest();
    expect(await allowedOf(40, () => guest.get("/rules", { "sec-fetch-site": "same-origin" }))).toBe(40);
    expect(limits(await guest.get("/rules", { referer: `${instance.url}/decks` })).slice(0, 2)).toEqual([600, 559]);
    expect(limits(await guest.get("/rules", { "sec-fetch-site": "cross-site" })).slice(0, 2)).toEqual([30, 29]);
    expect(limits(await guest.get("/rules", { referer: "http://other.test/" })).slice(0, 2)).toEqual([30, 28]);
  });

  it("go by the address that the proxy saw, not one that the caller claims", async () => {
    const claim = (at) => instance.anonymous.get("/rules", { "x-forwarded-for": `198.51.100.${at}, 203.0.113.9` });
    expect(await allowedOf(35, claim)).toBe(30);
  });

  it("are settings, ignore forwarded addresses unless a proxy is set, and leave /healthz out", async () => {
    const env = {
      DECKWRIGHT_RATE_LIMIT_ANONYMOUS: "3",
      DECKWRIGHT_RATE_LIMIT_KEY: "4",
      DECKWRIGHT_RATE_LIMIT_WEB: "5",
    };
    const small = await startInstance(await newPlace(engine, env));
    onTestFinished(small.stop);
    const player = await small.player();
    expect(await allowedOf(9, (at) => small.anonymous.get("/rules", { "x-forwarded-for": `192.0.2.${at}` }))).toBe(3);
    expect(await allowedOf(9, () => player.get("/rules"))).toBe(4);
    expect(await allowedOf(9, () => small.anonymous.get("/rules", { origin: small.url }))).toBe(5);
    expect(await allowedOf(9, () => fetch(`${small.url}/healthz`))).toBe(9);
  });

  it("keep what is in the window through a sweep, and drop the rest", async () => {
    const wait = freezeClock();
    const guest = newGuest();
    wait(1000);
    await guest.get("/rules");
    await sweep(instance);
    expect(limits(await guest.get("/rules"))[1]).toBe(28);
    if (engine === "PostgreSQL") expect((await sql`select * from rate_hits`.execute(instance.db)).rows).toHaveLength(2);
  });
});

describe("an address", () => {
  it.each([
    ["::ffff:192.0.2.1", "192.0.2.1"],
    ["2001:db8:0:1:aaaa::1", "2001:db8:0:1"],
    ["2001:0DB8::1:2:3:4:5", "2001:db8:0:1"],
    ["::1", "0:0:0:0"],
  ])("%s is counted as %s", (ip, address) => {
    expect(addressOf({ ip })).toBe(address);
  });
});
