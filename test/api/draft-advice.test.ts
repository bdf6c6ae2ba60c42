import { describe, expect, it } from "vitest";
import { useInstance } from "../support/instance.ts";
import { firstPick, guestAt, openTable, pickToTheEnd } from "../support/tables.ts";

const instance = useInstance("SQLite");
const SMALL = { seats: 2, packs: 1, packSize: 6 };

describe("pick advice", () => {
  it("is given only to a seated player, once the host has allowed it", async () => {
    const { path, players } = await openTable(instance.url, ["Ann", "Bo"], SMALL);
    const [host, guest] = players;
    await host.post(`${path}/start`);
    expect((await guest.get(`${path}/advice`)).status).toBe(403);
    expect((await guest.patch(path, { pickAdvice: true })).status).toBe(403);
    expect((await host.patch(path, { pickAdvice: true })).data.settings.pickAdvice).toBe(true);
    expect((await guestAt(instance.url).get(`${path}/advice`)).status).toBe(403);

    const { prompt, picks } = (await guest.get(`${path}/advice`)).data;
    expect((await guest.post(`${path}/actions`, { type: "pick", prompt, picks })).data.pool).toHaveLength(1);
    expect((await guest.get(`${path}/advice`)).status).toBe(409);
  });

  it.each(["winston", "auction", "solomon"])("is a legal answer in a %s draft", async (mode) => {
    const { path, players } = await openTable(instance.url, ["Ann"], { mode, seats: 2, pickAdvice: true });
    const [ann] = players;
    const [asked] = (await ann.post(`${path}/start`)).data.prompts;
    const { prompt, picks, option, bids } = (await ann.get(`${path}/advice`)).data;
    const cards = picks.length > 0 ? picks : undefined;
    const { status } = await ann.post(`${path}/actions`, { type: "choice", prompt, option, bids, cards });
    expect([prompt, status]).toEqual([asked.id, 200]);
  });

  it("is what the replay shows as the bot's pick", async () => {
    const { path, players } = await openTable(instance.url, ["Ann"], { ...SMALL, pickAdvice: true });
    const [ann] = players;
    let table = (await ann.post(`${path}/start`)).data;
    const advised = [];
    while (advised.length < 3) {
      advised.push((await ann.get(`${path}/advice`)).data.picks);
      await ann.post(`${path}/actions`, firstPick(table));
      table = (await ann.get(path)).data;
    }
    await pickToTheEnd(path, players);
    const { turns } = (await ann.get(`${path}/seats/0`)).data;
    expect(turns.slice(0, 3).map(({ botPicks }) => botPicks)).toEqual(advised);
  });
});
