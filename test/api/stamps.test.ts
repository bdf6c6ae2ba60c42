import { createPublicKey, verify } from "node:crypto";
import { join } from "node:path";
import { beforeEach, expect, it, onTestFinished } from "vitest";
import { selectStamp } from "../../src/adapters/store/stamps.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { backUp, restore } from "../../src/services/backups/backup.ts";
import { runJobHere } from "../../src/services/context.ts";
import { COMMAND_LINE, stampList } from "../../src/services/stamps/stamps.ts";
import { BURN, BURN_SWAPPED, budgetCatalogue, COSTLY_BURN, SWAP } from "../support/budget.ts";
import { starter } from "../support/cards.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { newFolder } from "../support/files.ts";
import { NO_LIMITS, startInstance, useInstance } from "../support/instance.ts";

describeOnBoth("stamps", (engine) => {
  let catalogue = starter;
  const instance = useInstance(engine, NO_LIMITS, () => catalogue);
  let player = {};
  beforeEach(async () => {
    catalogue = budgetCatalogue();
    player = await instance.player();
  });
  const stamped = async (body = { list: BURN }) => (await player.post("/stamps", body)).data;
  const fileOf = async ({ id }) => (await instance.anonymous.get(`/stamps/${id}/file`)).data.content;
  const check = async (stamp, list, at = instance) => (await at.anonymous.post("/stamps/check", { stamp, list })).data;
  async function anotherSite(place) {
    const other = await startInstance(place, catalogue);
    onTestFinished(() => other.stop());
    return other;
  }

  it("holds when prices rise, shows then and now, and names a swapped sideboard card", async () => {
    const { id } = await stamped({ list: BURN, name: "Burn" });
    catalogue = budgetCatalogue({ times: 10 });
    expect((await player.post("/verify", { list: BURN })).data.approved).toBe(false);

    const { stamp, now, caveat, mine } = (await instance.anonymous.get(`/stamps/${id}`)).data;
    expect(stamp).toMatchObject({
      name: "Burn",
      player: player.user.name,
      approved: true,
      mainCents: 1200,
      list: BURN,
    });
    expect(stamp.items[0]).toMatchObject({ name: "Spark", unitCents: 300, printing: { set: "tst" } });
    expect(now).toMatchObject({ mainCents: 12_000, sideboardCents: 750, unitCents: [3000, 0, 250] });
    expect([caveat, mine]).toEqual([null, false]);
    expect(await check(await fileOf({ id }), BURN.toUpperCase())).toMatchObject({ valid: true, changes: [] });
    const swapped = await instance.anonymous.post(`/stamps/${id}/check`, { list: BURN_SWAPPED });
    expect(swapped.data).toMatchObject({ valid: false, genuine: true, changes: SWAP });
  });

  it("can be verified with the public key alone, as the manual describes", async () => {
    const { signature, ...content } = JSON.parse(await fileOf(await stamped()));
    const names = JSON.stringify(content).match(/(?<=[{,]")\w+(?=":)/g);
    const x = Buffer.from((await instance.anonymous.get("/stamps/key")).data.publicKey, "hex").toString("base64url");
    const key = createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" });
    const text = JSON.stringify(content, names.sort());
    expect(verify(null, Buffer.from(text), key, Buffer.from(signature, "hex"))).toBe(true);
  });

  it("is not valid on another site, until that site is restored from this one's backup", async () => {
    const file = await fileOf(await stamped());
    const other = await anotherSite(await newPlace(engine, NO_LIMITS));
    expect(await check(file, undefined, other)).toMatchObject({
      valid: false,
      message: expect.stringContaining("not signed with key"),
      stamp: null,
    });
    const backup = join(newFolder(), "site.backup");
    await backUp(instance.settings, backup);
    await restore(other.settings, backup, { replace: true });
    expect((await check(file, BURN, other)).valid).toBe(true);
  });

  it("has one key, however many servers ask for it first", async () => {
    const place = await newPlace(engine, NO_LIMITS);
    const servers = [await anotherSite(place), await anotherSite(place)];
    const replies = await Promise.all([...servers, ...servers].map(({ anonymous }) => anonymous.get("/stamps/key")));
    expect(new Set(replies.map(({ data }) => data.publicKey)).size).toBe(1);
  });

  it("states sample prices, and prices older than the rules allow", async () => {
    catalogue = budgetCatalogue({ hoursOld: 47 });
    expect((await stamped()).caveat).toBeNull();
    catalogue = budgetCatalogue({ hoursOld: 49 });
    const old = await stamped();
    expect([old.stamp.prices.stale, old.caveat]).toEqual([true, expect.stringContaining("48 hours")]);
    expect((await stamped({ list: BURN, rules: { maxPriceAgeHours: 72 } })).caveat).toBeNull();
    catalogue = starter;
    expect((await stamped({ list: "60 Mountain" })).caveat).toMatch(/samples/);
  });

  it("stamps a rejection as one, but no list that it cannot wholly read or that is too long", async () => {
    expect((await stamped({ list: COSTLY_BURN })).stamp).toMatchObject({
      approved: false,
      problems: [{ code: "over-budget" }],
    });
    const unread = await player.post("/stamps", { list: `${BURN}99999 Scrap` });
    expect([unread.status, unread.data.issues[0].line]).toEqual([400, 6]);
    const long = Array.from({ length: 900 }, (_, at) => `1 Goblin Number ${at}x`).join("\n");
    expect((await player.post("/stamps", { list: long })).body.message).toMatch(/at most 128 KB/);
    expect((await player.post("/stamps", {})).body.message).toMatch(/either list or deckId/);
  });

  it("does not let other rules borrow the format's name", async () => {
    const { stamp } = await stamped({
      list: COSTLY_BURN,
      rules: { name: "paper  DREADFUL", free: ["Blaze of Gold", "Mountain"] },
    });
    expect(stamp).toMatchObject({ approved: true, rules: { name: "Paper Dreadful with house rules" } });
    expect((await stamped({ list: BURN, rules: PAPER_DREADFUL })).stamp.rules).toEqual(PAPER_DREADFUL);
  });

  it("stamps a saved deck only for a caller who may read it", async () => {
    const { id: deckId } = (await player.post("/decks", { name: "Saved", list: BURN })).data;
    expect((await stamped({ deckId })).stamp).toMatchObject({ name: "Saved", mainCents: 1200 });
    expect((await (await instance.player()).post("/stamps", { deckId })).status).toBe(404);
    const narrow = await instance.player({ user: player.user, scopes: ["stamps:write"] });
    expect((await narrow.post("/stamps", { deckId })).status).toBe(403);
    expect((await narrow.post("/stamps", { list: `${instance.url}/decks/${deckId}` })).body.message).toMatch(/private/);
  });

  it("lists and deletes a player's own, and a deleted stamp's file stays valid", async () => {
    const made = await stamped();
    const file = await fileOf(made);
    const stranger = await instance.player();
    expect((await player.get("/stamps")).body).toMatchObject({
      data: [{ id: made.id, approved: true }],
      meta: { total: 1 },
    });
    expect((await stranger.get("/stamps")).data).toEqual([]);
    expect((await stranger.delete(`/stamps/${made.id}`)).status).toBe(404);
    expect((await player.delete(`/stamps/${made.id}`)).status).toBe(200);
    expect((await instance.anonymous.get(`/stamps/${made.id}`)).status).toBe(404);
    expect((await check(file)).valid).toBe(true);
  });

  it("has a page with a link preview and a summary, in which a name is only text", async () => {
    const { id } = await stamped({ list: BURN, name: '"><script>$&' });
    const page = await (await fetch(`${instance.url}/stamps/${id}`)).text();
    expect(page).toMatch(
      /og:title" content="Approved for Paper Dreadful: &[#\w]+;&[#\w]+;&[#\w]+;script&[#\w]+;\$&[#\w]+;"/,
    );
    expect(page).toContain('og:description" content="Main deck $12.00, sideboard $0.75.');
    expect(page).toMatch(/<noscript>.*4 Spark\n56 Mountain.*<\/noscript>/s);
  });

  it("is not lost to a restore, on a site that has stamps but no accounts", async () => {
    const other = await anotherSite(await newPlace(engine));
    await stampList({ db: other.db, catalogue, runJob: runJobHere }, COMMAND_LINE, { list: BURN }, PAPER_DREADFUL);
    const backup = join(newFolder(), "site.backup");
    await backUp(other.settings, backup);
    await expect(restore(other.settings, backup, {})).rejects.toThrow("and stamps already");
  });

  it("stops a player at 1,000 stamps", async () => {
    const row = await selectStamp(instance.db, (await stamped()).id);
    const copies = Array.from({ length: 998 }, (_, at) => ({ ...row, id: `copy${at}`, document: "" }));
    await instance.db.insertInto("stamps").values(copies).execute();
    expect((await player.post("/stamps", { list: BURN })).status).toBe(201);
    expect((await player.post("/stamps", { list: BURN })).status).toBe(409);
  });

  it("offers cheaper cards for a deck that is over, and none for one that is not", async () => {
    const { plans } = (await instance.anonymous.post("/cheaper", { list: COSTLY_BURN })).data;
    expect(plans).toMatchObject([
      { board: "main", overCents: 2800, savedCents: 3560, swaps: [{ name: "Blaze of Gold" }] },
    ]);
    expect(plans[0].swaps[0].alternatives[0]).toMatchObject({ name: "Cinder", unitCents: 10 });
    expect((await instance.anonymous.post("/cheaper", { list: BURN })).data.plans).toEqual([]);
  });
});
