import { beforeEach, expect, it } from "vitest";
import { up as addHiddenEntries } from "../../src/adapters/store/migrations/008-hidden-entries.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { createLeague } from "../../src/services/leagues/leagues.ts";
import { BURN, BURN_SWAPPED, budgetCatalogue, COSTLY_BURN, SWAP } from "../support/budget.ts";
import { starter } from "../support/cards.ts";
import { describeOnBoth } from "../support/databases.ts";
import { freezeClock, NO_LIMITS, useInstance } from "../support/instance.ts";

const HOUR = 3600;
const inHours = (hours) => new Date(Date.now() + hours * HOUR * 1000).toISOString();

describeOnBoth("leagues", (engine) => {
  let catalogue = starter;
  const instance = useInstance(engine, NO_LIMITS, () => catalogue);
  let [organiser, player, wait] = [];
  beforeEach(async () => {
    wait = freezeClock();
    catalogue = budgetCatalogue();
    [organiser, player] = [await instance.player(), await instance.player()];
  });
  async function newLeague(more) {
    const made = await organiser.post("/leagues", {
      name: "Winter",
      startsAt: inHours(1),
      endsAt: inHours(5),
      ...more,
    });
    expect(made.status).toBe(201);
    return `/leagues/${made.data.id}`;
  }
  const enter = (league, list = BURN, who = player) => who.post(`${league}/entries`, { list });

  it("hides an entry from all but its player until the start, and then lets anyone check a list against it", async () => {
    const league = await newLeague();
    const { id, stamp } = (await enter(league)).data;
    expect(stamp.league.name).toBe("Winter");
    const check = async (who, list) => (await who.post(`${league}/entries/${id}/check`, { list })).data;

    for (const other of [organiser, instance.anonymous]) {
      expect((await other.get(league)).data.entries).toMatchObject([{ player: player.user.name, deck: null }]);
      expect((await other.get(`/stamps/${id}`)).status).toBe(404);
      expect((await other.get(`/stamps/${id}/file`)).status).toBe(404);
      expect((await other.post(`/stamps/${id}/check`, { list: BURN })).status).toBe(404);
      expect(await check(other, BURN_SWAPPED)).toEqual({ matches: false, changes: null });
    }
    const pageAt = async (path) => (await fetch(instance.url + path)).text();
    expect(await pageAt(`/stamps/${id}`)).not.toContain("Spark");
    expect(await pageAt(league)).toMatch(/og:description" content="A Paper Dreadful league, .* with 1 entry/);
    expect((await player.get(league)).data.entries).toMatchObject([{ mine: true, deck: { mainCents: 1200 } }]);
    expect((await player.get("/stamps")).data).toMatchObject([{ id, league: { name: "Winter" } }]);

    wait(HOUR);
    expect((await instance.anonymous.get(league)).data).toMatchObject({
      state: "running",
      entries: [{ deck: { hash: stamp.hash } }],
    });
    expect((await instance.anonymous.get(`/stamps/${id}`)).status).toBe(200);
    expect(await check(instance.anonymous, BURN)).toEqual({ matches: true, changes: [] });
    expect(await check(instance.anonymous, BURN_SWAPPED)).toEqual({ matches: false, changes: SWAP });
  });

  it("holds an entry to the league's budget, bans and card pool", async () => {
    const refusal = async (rules, list) => (await enter(await newLeague({ rules }), list)).body.message;
    expect(await refusal({}, COSTLY_BURN)).toMatch(/\$28.00 over/);
    expect(await refusal({ banned: ["spark"] })).toMatch(/line 1: Spark is banned/);
    expect(await refusal({ pool: "r:common" })).toBe(
      "list, line 5: Rubble is not in the card pool, r:common. Take it out.",
    );
    expect((await enter(await newLeague({ rules: { mainCents: 4800 } }), COSTLY_BURN)).status).toBe(201);
  });

  it("refuses old prices and sample prices", async () => {
    const league = await newLeague();
    catalogue = budgetCatalogue({ hoursOld: 49 });
    expect((await enter(league)).body).toMatchObject({ statusCode: 409, message: expect.stringContaining("48 hours") });
    catalogue = starter;
    expect((await enter(league, "60 Mountain")).body.message).toMatch(/samples/);
  });

  it("keeps one entry a player, which can be replaced or withdrawn only before the start", async () => {
    const league = await newLeague();
    await Promise.all([enter(league), enter(league, BURN_SWAPPED), enter(league)]);
    const { entries } = (await player.get(league)).data;
    expect([entries.length, (await player.get("/stamps")).data.length]).toEqual([1, 1]);
    expect((await player.delete(`/stamps/${entries[0].id}`)).status).toBe(409);
    expect((await (await instance.player()).delete(`${league}/entries/${entries[0].id}`)).status).toBe(404);
    expect((await player.delete(`${league}/entries/${entries[0].id}`)).status).toBe(200);

    const { id } = (await enter(league)).data;
    wait(HOUR);
    expect((await enter(league, BURN_SWAPPED)).status).toBe(409);
    expect((await player.delete(`${league}/entries/${id}`)).status).toBe(409);
    expect((await organiser.delete(`${league}/entries/${id}`)).status).toBe(200);
  });

  it("takes late entries only if told to, and none after the end", async () => {
    const [strict, easy] = [await newLeague(), await newLeague({ lateEntries: true })];
    wait(HOUR);
    expect([(await enter(strict)).status, (await enter(easy)).status]).toEqual([409, 201]);
    wait(4 * HOUR);
    expect((await enter(easy, BURN, organiser)).body.message).toBe("The league has ended.");
  });

  it("lets a player enter again after a change of rules in mid-season", async () => {
    const league = await newLeague();
    await enter(league);
    wait(HOUR);
    const { data } = await organiser.patch(league, { rules: { maxSideboard: 10 } });
    expect(data).toMatchObject({ rules: { maxSideboard: 10, mainCents: 2000 }, entries: [{ underOldRules: true }] });
    expect((await enter(league, BURN_SWAPPED)).status).toBe(201);
    expect((await enter(league)).status).toBe(409);
  });

  it("gives the organiser no way to peek at lists that can still change", async () => {
    const league = await newLeague();
    await enter(league);
    expect((await organiser.patch(league, { hideLists: false })).status).toBe(409);
    expect((await organiser.patch(league, { startsAt: inHours(0) })).data.state).toBe("running");
    expect((await organiser.patch(league, { startsAt: inHours(2) })).status).toBe(409);
    expect((await organiser.patch(league, { startsAt: null })).status).toBe(409);
  });

  it("keeps an organiser who has seen the hidden lists from choosing a deck", async () => {
    const league = await newLeague();
    const theirs = (await enter(league)).data;
    const { id } = (await enter(league, BURN, organiser)).data;
    await organiser.patch(league, { startsAt: inHours(-1), lateEntries: true });
    const tryAgain = async () => (await enter(league, BURN_SWAPPED, organiser)).status;

    await organiser.patch(league, { rules: { maxSideboard: 10 } });
    expect(await tryAgain()).toBe(409);
    await organiser.delete(`${league}/entries/${id}`);
    expect(await tryAgain()).toBe(409);
    await organiser.patch(league, { hideLists: false });
    expect(await tryAgain()).toBe(409);
    await organiser.delete(`${league}/entries/${theirs.id}`);
    await organiser.patch(league, { endsAt: inHours(-0.5) });
    expect((await organiser.patch(league, { startsAt: inHours(1), endsAt: null })).status).toBe(409);
    await organiser.patch(league, { endsAt: null });
    expect(await tryAgain()).toBe(409);
    expect((await enter(league, BURN, await instance.player())).status).toBe(201);
  });

  it("holds the organiser to the same in a league that is older than that rule", async () => {
    const [entered, empty] = [await newLeague({ lateEntries: true }), await newLeague({ lateEntries: true })];
    await enter(entered);
    await instance.db.schema.alterTable("leagues").dropColumn("tookHiddenEntries").execute();
    await addHiddenEntries(instance.db.withoutPlugins());
    wait(HOUR);
    expect((await enter(entered, BURN, organiser)).status).toBe(409);
    expect((await enter(empty, BURN, organiser)).status).toBe(201);
  });

  it("lets the organiser enter late where no list was hidden from them", async () => {
    const [open, late] = [
      await newLeague({ lateEntries: true, hideLists: false }),
      await newLeague({ lateEntries: true }),
    ];
    await enter(open);
    wait(HOUR);
    await enter(late);
    for (const league of [open, late]) expect((await enter(league, BURN, organiser)).status).toBe(201);
  });

  it("leaves players their stamps when it is deleted, except hidden ones", async () => {
    const [hidden, open] = [await newLeague(), await newLeague({ hideLists: false })];
    const [first, second] = [(await enter(hidden)).data, (await enter(open)).data];
    expect((await player.delete(open)).status).toBe(404);
    for (const league of [hidden, open]) await organiser.delete(league);
    expect((await instance.anonymous.get(`/stamps/${first.id}`)).status).toBe(404);
    expect((await instance.anonymous.get(`/stamps/${second.id}`)).status).toBe(200);
  });

  it("lists the organiser's own and the public ones, and keeps a private one private", async () => {
    await newLeague({ name: "Open Season", visibility: "public" });
    const secret = await newLeague({ visibility: "private" });
    expect((await organiser.get("/leagues")).body.meta.total).toBe(2);
    expect((await instance.anonymous.get("/explore/leagues?q=season")).data).toMatchObject([
      { name: "Open Season", open: true },
    ]);
    expect([(await player.get(secret)).status, (await enter(secret)).status]).toEqual([404, 404]);
  });

  it.each([
    [{ endsAt: "2001-01-01T00:00:00Z", startsAt: "2001-01-01T00:00:00-02:00" }, /end must be after the start/],
    [{ startsAt: "next friday" }, /startsAt: Give a time with its zone/],
    [{ rules: { banned: ["Sparc"] } }, /Did you mean "Spark"/],
    [{ rules: { pool: "rarty:common" } }, /card pool "rarty:common", column 1/],
    [{ rules: { pool: "t:dragon" } }, /has no cards/],
    [{ rules: { banned: Array(5000).fill("Spark") } }, /at most 32 KB/],
  ])("refuses a league that is set up wrongly (%#)", async (fields, message) => {
    expect((await organiser.post("/leagues", { name: "Wrong", ...fields })).body.message).toMatch(message);
  });

  it("stops an organiser at 100 leagues", async () => {
    await instance.db.transaction().execute(async (db) => {
      for (let made = 0; made < 100; made++)
        await createLeague({ db, catalogue }, organiser.user, { name: "One" }, PAPER_DREADFUL);
    });
    expect((await organiser.post("/leagues", { name: "More" })).status).toBe(409);
    expect((await organiser.get("/leagues")).body.meta.total).toBe(100);
  });
});
