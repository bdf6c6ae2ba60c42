import { expect, it } from "vitest";
import { describeOnBoth } from "../support/databases.ts";
import { freezeClock, startInstance, useInstance } from "../support/instance.ts";
import { connect, firstPick, guestAt, openTable } from "../support/tables.ts";

const idsOf = (copies) => copies.map(({ id }) => id);

describeOnBoth("a player's selection", (engine) => {
  const instance = useInstance(engine);

  async function timedTable(options = {}, url = instance.url) {
    const wait = freezeClock();
    const { path, tokens, players } = await openTable(url, ["Host"], { seats: 2, timerSeconds: 600, ...options });
    await players[0].post(`${path}/start`);
    const player = guestAt(instance.url, tokens[0]);
    const see = async () => (await player.get(path)).data;
    async function runOut() {
      const { version } = await see();
      wait(601);
      await expect.poll(async () => (await see()).version).toBeGreaterThan(version);
      return see();
    }
    const [prompt] = (await see()).prompts;
    const select = (marks) => player.post(`${path}/selection`, { prompt: prompt.id, ...marks });
    return { path, token: tokens[0], player, prompt, ids: idsOf(prompt.pack), see, select, runOut };
  }

  it("is what the timer takes after the socket and its server have gone, and the player is told", async () => {
    const other = await startInstance(instance.place);
    const { path, token, player, prompt, ids, see, runOut } = await timedTable({}, other.url);
    const { send, next } = await connect(other.url, path, token);
    for (const id of ids.slice(-2)) send({ type: "select", selection: { prompt: prompt.id, picks: [id] } });
    await next("selected");
    await next("selected");
    await other.stop();
    const picks = ids.slice(-1);
    expect((await see()).selection).toMatchObject({ picks });

    const after = await runOut();
    expect([idsOf(after.pool), after.selection]).toEqual([picks, undefined]);
    expect((await runOut()).timeouts).toMatchObject([
      { round: 0, turn: 0, picked: [{ id: picks[0] }], chosen: picks },
      { round: 0, turn: 1, picked: [{}], chosen: [] },
    ]);
    expect((await guestAt(instance.url).get(path)).data.timeouts).toBeUndefined();
    expect((await player.post(`${path}/actions`, firstPick(await see()))).data.timeouts).toBeUndefined();
  });

  it("is completed by a bot", async () => {
    const { ids, select, runOut } = await timedTable({ boosterSettings: [{ picks: [2], burns: [2] }] });
    await select({ picks: [ids[7]], burns: [ids[0]] });
    expect((await runOut()).timeouts).toMatchObject([
      { picked: [{ id: ids[7] }, {}], burned: [{ id: ids[0] }, {}], chosen: [ids[7], ids[0]] },
    ]);
  });

  it("is taken with its effects", async () => {
    const { path, player, see, runOut } = await timedTable({ list: "99 Cogwork Librarian" });
    const [{ id, pack, offers }] = (await player.post(`${path}/actions`, firstPick(await see()))).data.prompts;
    const [{ card, effect }] = offers;
    await player.post(`${path}/selection`, { prompt: id, picks: [pack[5].id], use: [{ card, effect }] });
    expect((await runOut()).timeouts).toMatchObject([{ picked: [{ id: pack[5].id }, {}] }]);
  });

  it("is hidden from the host and from onlookers", async () => {
    const { path, tokens, players } = await openTable(instance.url, ["Host", "Friend"], { seats: 2 });
    await players[0].post(`${path}/start`);
    const { prompt, picks } = firstPick((await players[1].get(path)).data);
    expect((await players[1].post(`${path}/selection`, { prompt, picks })).data.selection.picks).toEqual(picks);
    expect((await guestAt(instance.url).get(path)).text).not.toContain("selection");
    const host = await connect(instance.url, path, tokens[0]);
    expect((await host.next("table")).table).not.toHaveProperty("selection");
    expect((await guestAt(instance.url).post(`${path}/selection`, { prompt })).status).toBe(403);
  });

  it("stands when a wrong one is refused", async () => {
    const { ids, see, select } = await timedTable();
    await select({ picks: [ids[3]] });
    const use = [{ card: ids[0], effect: "CogworkLibrarian" }];
    for (const wrong of [{ picks: [9999] }, { picks: ids.slice(0, 2) }, { burns: [ids[0]] }, { use }]) {
      expect((await select(wrong)).status).toBe(400);
    }
    expect((await select({ prompt: "pick-9" })).status).toBe(409);
    expect((await see()).selection.picks).toEqual([ids[3]]);
  });
});
