import { expect, it, onTestFinished } from "vitest";
import { removeUser } from "../../src/services/account-deletion.ts";
import { sweep } from "../../src/services/instance.ts";
import { BURN, BURN_SWAPPED, budgetCatalogue } from "../support/budget.ts";
import { describeOnBoth } from "../support/databases.ts";
import { freezeClock, NO_LIMITS, startInstance, useInstance } from "../support/instance.ts";
import { guestAt, openTable, pickToTheEnd } from "../support/tables.ts";

describeOnBoth("tournaments", (engine) => {
  const instance = useInstance(engine, NO_LIMITS, budgetCatalogue());
  const latest = ({ rounds }) => rounds.at(-1).matches;

  /** Opens a tournament as a guest, and has each player claim their name. `phones` is by player id. */
  async function open(players, options = {}) {
    const { data } = await instance.anonymous.post("/tournaments", { players, start: true, ...options });
    const path = `/tournaments/${data.id}`;
    const phones = {};
    for (const { id, name } of data.players)
      phones[id] = guestAt(instance.url, (await instance.anonymous.post(`${path}/join`, { name })).data.token);
    return { path, data, phones, host: guestAt(instance.url, data.token) };
  }

  /** The first player of each match wins it. */
  async function settleRound(host, path) {
    let { data } = await host.get(path);
    for (const { id, table } of latest(data))
      if (table) ({ data } = await host.patch(`${path}/matches/${id}`, { result: { wins: [2, 0] } }));
    return data;
  }

  it("counts a result once, from two phones and two servers at once", async () => {
    const { path, data, phones, host } = await open(["Ann", "Bo", "Cy", "Di"]);
    const other = await startInstance(instance.place);
    onTestFinished(other.stop);
    const [first, second] = latest(data);
    const replies = await Promise.all([
      ...[1, 2, 3].flatMap(() =>
        first.players.map((id) => phones[id].post(`${path}/matches/${first.id}/report`, { wins: [2, 1] })),
      ),
      guestAt(other.url, data.token).patch(`${path}/matches/${second.id}`, { result: { wins: [1, 1], draws: 1 } }),
    ]);
    expect(replies.map(({ status }) => status)).toEqual(Array(7).fill(200));
    const paired = await Promise.all([1, 2].map(() => host.post(`${path}/rounds`, { round: 2 })));
    expect(paired[0].data.rounds).toEqual(paired[1].data.rounds);
    expect(paired[0].data.standings.map(({ points }) => points)).toEqual([3, 1, 1, 0]);
  });

  it("shows a disagreement to the organiser, whose result is final", async () => {
    const { path, data, phones, host } = await open(["Ann", "Bo"]);
    const [{ id, players }] = latest(data);
    const report = (at, wins) => phones[players[at]].post(`${path}/matches/${id}/report`, { wins });
    expect((await report(0, [2, 0])).data).toMatchObject({ status: "finished", winners: [players[0]] });
    expect(latest((await report(1, [1, 2])).data)).toMatchObject([{ result: null, isDisputed: true }]);
    expect((await host.get(`${path}/summary`)).data).toMatchObject({ status: "running", task: "settle" });
    expect((await host.post(`${path}/rounds`, {})).body.message).toBe("Round 1 has 1 match with no result.");
    expect((await host.patch(`${path}/matches/${id}`, { result: { wins: [1, 2] } })).data.winners).toEqual([
      players[1],
    ]);
    expect([(await report(0, [2, 0])).status, (await report(1, [1, 2])).status]).toEqual([409, 200]);
  });

  it("refuses strangers, other players and impossible scores", async () => {
    const { path, data, phones, host } = await open(["Ann", "Bo", "Cy", "Di"], { system: "single-elimination" });
    const [mine, theirs] = latest(data);
    const phone = phones[mine.players[0]];
    const refused = await Promise.all([
      instance.anonymous.post(`${path}/matches/${mine.id}/report`, { wins: [2, 0] }),
      phone.post(`${path}/matches/${theirs.id}/report`, { wins: [2, 0] }),
      phone.patch(`${path}/matches/${mine.id}`, { result: null }),
      phone.patch(`${path}/players/${mine.players[1]}`, { dropped: true }),
      phone.patch(path, { name: "Mine" }),
      phone.post(`${path}/rounds`, {}),
      phone.delete(`${path}/rounds/1`),
      phone.delete(path),
    ]);
    expect(refused.map(({ status }) => status)).toEqual(Array(8).fill(403));
    for (const wins of [
      [2, 2],
      [3, 0],
      [1, 1],
      [1, 0, 0],
    ])
      expect((await phone.post(`${path}/matches/${mine.id}/report`, { wins })).status).toBe(400);
    expect((await instance.anonymous.post(`${path}/join`, { name: "ann" })).status).toBe(409);
    expect((await host.get(path)).text).not.toMatch(/tokenHash|holder/);

    await settleRound(host, path);
    await host.post(`${path}/rounds`, {});
    const correct = (wins) => host.patch(`${path}/matches/${mine.id}`, { result: { wins } });
    expect([(await correct([2, 1])).status, (await correct([0, 2])).status]).toEqual([200, 409]);
  });

  it("takes a drop, a late entry, pairings by hand and an undone round", async () => {
    const { path, data, phones, host } = await open(["Ann", "Bo", "Cy", "Di"]);
    await phones.p1.patch(`${path}/players/p1`, { dropped: true });
    const late = (await instance.anonymous.post(`${path}/join`, { name: "Ed" })).data.you.player;
    await settleRound(host, path);
    const paired = latest((await host.post(`${path}/rounds`, {})).data);
    expect(paired.flatMap(({ players }) => players).sort()).toEqual(["p2", "p3", "p4", late]);
    const pair = (pairings) => host.patch(`${path}/rounds/2`, { pairings });
    expect((await pair([["p2", "p2"]])).body.message).toContain('"Bo" is in two places');
    const [match] = latest((await pair([["p2", late], ["p3"], ["p4"]])).data);
    await phones.p2.post(`${path}/matches/${match.id}/report`, { wins: [2, 0] });
    expect((await pair([["p2", "p3"]])).status).toBe(409);
    expect((await host.delete(`${path}/rounds/2`)).data.rounds).toHaveLength(1);
    await host.post(`${path}/rounds`, {});
    expect((await phones.p2.post(`${path}/matches/${match.id}/report`, { wins: [2, 0] })).status).toBe(404);
    expect((await host.patch(path, { system: "pods" })).status).toBe(409);
    expect((await host.get(path)).data.plannedRounds).toBe(data.plannedRounds);
  });

  it("answers a waiting page when something changes", async () => {
    const { path, host } = await open(["Ann", "Bo"]);
    const waiting = instance.anonymous.get(`${path}?after=${(await host.get(path)).data.version}`);
    await host.patch(path, { name: "Friday" });
    expect((await waiting).data.name).toBe("Friday");
  });

  it("starts from a draft, across the table, and gives a saved deck its seat's record", async () => {
    const table = await openTable(instance.url, ["Ann", "Bo", "Cy", "Di"], {
      seats: 5,
      packs: 1,
      list: "99 Shock",
      packSize: 2,
    });
    const draftId = table.path.split("/").at(-1);
    const [host, guest] = table.players;
    await host.post(`${table.path}/start`);
    expect((await host.post("/tournaments", { draftId })).status).toBe(409);
    await pickToTheEnd(table.path, table.players);
    const owner = await instance.player();
    const deck = (await owner.post(`${table.path}/seats/0/save`, {}, { "x-seat-token": table.tokens[0] })).data;
    expect((await guest.post("/tournaments", { draftId })).status).toBe(403);
    const [{ data }, again] = await Promise.all([1, 2].map(() => host.post("/tournaments", { draftId, start: true })));
    expect([again.data.id, (await guest.get(`${table.path}/tournament`)).data.id]).toEqual([data.id, data.id]);
    expect(latest(data).map(({ players }) => players.join())).toEqual(["p1,p3", "p2,p4"]);
    const path = `/tournaments/${data.id}`;
    expect((await guest.get(path)).data.you).toEqual({ player: "p2", isOrganiser: false });
    await settleRound(host, path);
    expect((await owner.get(`/decks/${deck.id}/record`)).data).toMatchObject({ wins: 1, events: [{ id: data.id }] });
    expect((await guest.get(`/decks/${deck.id}/record`)).status).toBe(404);
  });

  it("keeps a league's players and results when entries are replaced or removed, and adds late ones", async () => {
    const [host, ann, bo, cy] = await Promise.all([1, 2, 3, 4].map(() => instance.player()));
    const leagueId = (await host.post("/leagues", { name: "Winter" })).data.id;
    const enter = async (player, list) => (await player.post(`/leagues/${leagueId}/entries`, { list })).data.id;
    await enter(ann, BURN);
    const removed = await enter(bo, BURN);
    expect((await ann.post("/tournaments", { leagueId })).status).toBe(403);
    const path = `/tournaments/${(await host.post("/tournaments", { leagueId, start: true, roundCount: 3 })).data.id}`;
    await settleRound(host, path);
    const replacement = await enter(ann, BURN_SWAPPED);
    await host.delete(`/leagues/${leagueId}/entries/${removed}`);
    const late = await enter(cy, BURN);
    await host.post(`${path}/rounds`, {});
    const { players, standings, you } = (await ann.get(path)).data;
    expect(new Set(players.map(({ stampId }) => stampId))).toEqual(new Set([replacement, null, late]));
    expect(standings.find(({ player }) => player === you.player).opponents).toHaveLength(1);
  });

  it("lists an account's events, and keeps the results of a deleted account's player", async () => {
    const [host, player] = [await instance.player(), await instance.player()];
    const path = `/tournaments/${(await host.post("/tournaments", { players: ["Ann", "=Bo"], start: true })).data.id}`;
    await player.post(`${path}/join`, { name: "Ann" });
    const deckId = (await player.post("/decks", { name: "Burn" })).data.id;
    expect((await host.patch(`${path}/players/p2`, { deckId })).status).toBe(404);
    await player.patch(`${path}/players/p1`, { deckId });
    expect((await player.get("/tournaments")).data).toMatchObject([{ match: { table: 1, opponents: ["=Bo"] } }]);
    await host.patch(`${path}/matches/3`, { result: { wins: [1, 1] } });
    expect((await player.get(`/decks/${deckId}/record`)).data).toMatchObject({ wins: 0, draws: 1 });
    expect((await host.get(`${path}/export`)).data.content).toContain(`2,"'=Bo",1,0,0,1,33.3333,50,50`);
    await removeUser(instance.db, player.user);
    expect((await host.get(path)).data).toMatchObject({ winners: ["p1", "p2"], players: [{ deck: null }, {}] });
    await removeUser(instance.db, host.user);
    expect((await instance.anonymous.get(path)).status).toBe(404);
  });

  it("closes a finished event to reports after an hour, and sweeps a guests' event after 30 idle days", async () => {
    const wait = freezeClock();
    const { path, phones } = await open(["Ann", "Bo"]);
    await phones.p1.post(`${path}/matches/3/report`, { wins: [2, 0] });
    wait(3600);
    expect((await phones.p1.post(`${path}/matches/3/report`, { wins: [0, 2] })).status).toBe(409);
    wait(30 * 86_400);
    await sweep(instance);
    expect((await phones.p1.get(path)).status).toBe(404);
  });
});
