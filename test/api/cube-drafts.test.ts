import { expect, it } from "vitest";
import { sweep } from "../../src/services/instance.ts";
import { describeOnBoth } from "../support/databases.ts";
import { useInstance } from "../support/instance.ts";
import { guestAt, pickToTheEnd } from "../support/tables.ts";

describeOnBoth("a cube's drafts", (engine) => {
  const instance = useInstance(engine);

  async function newCube() {
    const owner = await instance.player();
    const { list } = (await owner.get("/examples/cubes")).data.find(({ id }) => id === "starter-cube");
    const { data } = await owner.post("/cubes", { name: "Ours", list, visibility: "unlisted" });
    return { owner, cubeId: data.id, path: `/cubes/${data.id}` };
  }

  /** Two guests and a bot draft to the end. */
  async function draft(cubeId, options = {}) {
    const settings = { cubeId, player: "Ann", seats: 3, packs: 2, packSize: 6, shuffleSeats: false, ...options };
    const { table, token } = (await instance.anonymous.post("/drafts", settings)).data;
    const path = `/drafts/${table.id}`;
    const joined = await instance.anonymous.post(`${path}/seats`, { name: "Bo" });
    const players = [token, joined.data.token].map((each) => guestAt(instance.url, each));
    await players[0].post(`${path}/start`);
    await pickToTheEnd(path, players);
    return { id: table.id, path, host: players[0] };
  }

  function recount(logs, isBot) {
    const cards = {};
    for (const { users, carddata } of logs) {
      const cardOf = (id) => (cards[carddata[id].name] ??= { seen: 0, picked: 0, wheeled: 0, pickSum: 0 });
      for (const { picks } of Object.values(users).filter((user) => user.isBot === isBot)) {
        for (const { packNum, pickNum, booster, pick } of picks) {
          for (const id of booster) cardOf(id).seen++;
          // At three seats, a pack of six comes round once.
          if (pickNum >= 3) for (const id of booster) cardOf(id).wheeled++;
          cardOf(booster[pick[0]]).picked++;
          cardOf(booster[pick[0]]).pickSum += pickNum + 1;
          expect(packNum).toBeLessThan(2);
        }
      }
    }
    return cards;
  }

  it("give the figures that a recount of their logs gives, for people and for bots apart", async () => {
    const { owner, cubeId, path } = await newCube();
    const logs = [];
    for (let night = 0; night < 3; night++) logs.push((await owner.get(`${(await draft(cubeId)).path}/log`)).data);
    for (const by of ["people", "bots"]) {
      const { drafts, cards, pairs } = (await owner.get(`${path}/draft-stats?by=${by}`)).data;
      const counted = cards
        .filter(({ seen }) => seen > 0)
        .map(({ name, seen, picked, wheeled, averagePick }) => [
          name,
          { seen, picked, wheeled, pickSum: Math.round((averagePick?.value ?? 0) * picked) },
        ]);
      expect(Object.fromEntries(counted)).toEqual(recount(logs, by === "bots"));
      expect([drafts, pairs.reduce((sum, { decks }) => sum + decks, 0)]).toEqual([3, by === "bots" ? 3 : 6]);
    }
  });

  it("follow a player's deck and its results, and outlive the table and its tournament", async () => {
    const { owner, cubeId, path } = await newCube();
    const { id, host, path: table } = await draft(cubeId);
    const { pool, cards } = (await host.get(`${table}/seats/0`)).data;
    const { name } = cards[pool[0].card];
    await host.patch(`${table}/seats/0/build`, { main: [pool[0].id], lands: { W: 0, U: 0, B: 0, R: 0, G: 0, C: 0 } });
    const { data: event } = await host.post("/tournaments", { draftId: id, start: true });
    const [match] = event.rounds[0].matches;
    await host.patch(`/tournaments/${event.id}/matches/${match.id}`, {
      result: { wins: match.players[0] === "p1" ? [2, 0] : [0, 2] },
    });
    for (const kind of ["drafts", "tournaments"])
      await instance.db.updateTable(kind).set({ expiresAt: "2000" }).execute();
    await sweep(instance);
    expect((await owner.get(table)).status).toBe(404);

    const [kept] = (await owner.get(`${path}/drafts`)).data;
    expect(kept).toMatchObject({
      id,
      hasTable: false,
      seats: [{ name: "Ann", deck: [name], record: { wins: 1 } }, { record: { losses: 1 } }, { isBot: true }],
    });
    const card = (await owner.get(`${path}/draft-stats`)).data.cards.find((each) => each.name === name);
    expect(card).toMatchObject({ wins: 1, winRate: { drafts: 1 } });
    expect((await owner.get(`${path}/draft-stats/export`)).data.content).toMatch(/^Card,In the cube,Seen,/);
    expect((await instance.anonymous.get(`${path}/drafts`)).data[0].id).toBeNull();
    await owner.delete(`${path}/drafts/${id}`);
    expect((await owner.get(`${path}/draft-stats`)).data.drafts).toBe(0);
  });

  it("show nothing of a closed log, for as long as it is closed", async () => {
    const { owner, cubeId, path } = await newCube();
    const { host, path: table } = await draft(cubeId, { openLog: false });
    async function shown() {
      const { drafts, closed, cards } = (await owner.get(`${path}/draft-stats`)).data;
      return [
        drafts,
        closed,
        cards.some(({ seen, pooled }) => seen + pooled > 0),
        (await owner.get(`${path}/drafts`)).data.length,
      ];
    }
    expect(await shown()).toEqual([0, 1, false, 0]);
    await host.patch(table, { openLog: true });
    expect(await shown()).toEqual([1, 0, true, 1]);
    await host.patch(table, { openLog: false });
    expect(await shown()).toEqual([0, 1, false, 0]);
  });
});
