import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { useInstance } from "../support/instance.ts";
import { connect, firstPick, openTable, socketTo } from "../support/tables.ts";

describe("a table's socket", () => {
  const instance = useInstance("SQLite");

  it("sends each change, each card's text once, and acknowledges a repeated pick without taking it", async () => {
    const { path, tokens, players } = await openTable(instance.url, ["Host", "Friend"], { list: "99 Shock" });
    const friend = await connect(instance.url, path, tokens[1]);
    expect((await friend.next("table")).table).toMatchObject({ status: "lobby", you: { seat: 1 } });
    await players[0].post(`${path}/start`);
    const { table } = await friend.next("table");
    expect(Object.values(table.cards)).toMatchObject([{ name: "Shock" }]);

    const action = firstPick(table);
    for (const each of [action, action, { ...action, picks: [] }]) friend.send({ type: "act", action: each });
    const ack = { type: "ack", prompt: action.prompt, version: table.version + 1 };
    expect([await friend.next("ack"), await friend.next("ack")]).toEqual([ack, ack]);
    expect((await friend.next("refused")).message).toContain("answered already");
    const after = (await friend.next("table")).table;
    expect([after.pool.length, after.cards]).toEqual([1, {}]);

    await players[0].delete(path);
    expect(await friend.closed).toBe(4404);
  });

  it("refuses a page of another site, a wrong token and a table that is not there", async () => {
    const { path } = await openTable(instance.url, ["Host"]);
    const [error] = await once(socketTo(instance.url, path, { origin: "http://elsewhere.test" }), "error");
    expect(error.message).toContain("403");
    expect(await (await connect(instance.url, path, "dst_wrong")).closed).toBe(4401);
    expect(await (await connect(instance.url, "/drafts/dr_none")).closed).toBe(4404);
  });

  it.each([
    ["is not JSON", ["{"], 4400],
    ["is a second hello", ['{"type":"hello"}'], 4400],
  ])("closes when a message %s", async (_, messages, code) => {
    const { path, tokens } = await openTable(instance.url, ["Host"]);
    const { socket, closed } = await connect(instance.url, path, tokens[0]);
    for (const message of messages) socket.send(message);
    expect(await closed).toBe(code);
  });

  it("leaves alone a request that offers to upgrade to HTTP/2", async () => {
    const headers = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "content-type": "application/json" };
    const call = request(`${instance.url}/api/v1/verify`, { method: "POST", headers }).end('{"list":"4 Shock"}');
    const [response] = await once(call, "response");
    expect((await json(response)).data.mainCount).toBe(4);
  });
});
