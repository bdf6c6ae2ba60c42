// Files as a release wrote them. They are never made anew: every later release must open them as they are.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { readCounter } from "../../src/adapters/store/counters.ts";
import { judgeList, PAPER_DREADFUL } from "../../src/core/budget/index.ts";
import { catalogueFrom } from "../../src/core/cards/catalogue.ts";
import { isOver, replay } from "../../src/core/draft/index.ts";
import { search } from "../../src/core/search/index.ts";
import { restore } from "../../src/services/backups/backup.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { callerAt, settingsOf, startInstance } from "../support/instance.ts";
import { pickToTheEnd } from "../support/tables.ts";

const released = (name) => gunzipSync(readFileSync(`test/released/${name}.gz`));

it("a catalogue of version 1 can be priced from and searched", () => {
  const catalogue = catalogueFrom(readFileSync("test/released/catalogue-1.bin"));
  expect(judgeList("2 Spark\n1 test golem", PAPER_DREADFUL, catalogue).mainCents).toBe(211);
  expect(search(catalogue, "o:flame t:sorcery e:tst f:vintage").cards).toMatchObject([{ name: "Spark // Ember" }]);
});

async function expectWhole(place) {
  const instance = await startInstance(place);
  onTestFinished(instance.stop);
  const { headers } = await instance.anonymous.post("/session", { name: "organiser", password: "a released password" });
  const organiser = callerAt(instance.url, { cookie: headers["set-cookie"].split(";")[0] });
  const [deck] = (await instance.anonymous.get("/explore/decks")).data;
  expect((await organiser.get(`/decks/${deck.id}`)).data).toMatchObject({
    name: "Burn, again",
    version: 2,
    cards: [{ name: "Shock", count: 4 }, { name: "No Such Card" }, { name: "Duress", zone: "sideboard" }],
  });
  expect([
    (await organiser.get(`/decks/${deck.id}/versions`)).data.length,
    (await organiser.get("/keys")).data.length,
  ]).toEqual([2, 1]);
  const { id: userId } = (await organiser.get("/session")).data.user;
  const versions = await instance.db.selectFrom("deckVersions").select("content").execute();
  expect(await readCounter(instance.db, `deckBytes:${userId}`)).toBe(
    Buffer.byteLength(versions.map(({ content }) => content).join("")),
  );
  const [{ id: cubeId }] = (await organiser.get("/cubes")).data;
  expect((await organiser.get(`/cubes/${cubeId}`)).data).toMatchObject({ list: "# kept\n99 Shock", version: 1 });
  expect((await organiser.post("/drafts", { cubeId })).status).toBe(201);
  return organiser;
}

async function expectLeaguesAndDrafts(organiser) {
  const [{ id: leagueId }] = (await organiser.get("/leagues")).data;
  const [entry] = (await organiser.get(`/leagues/${leagueId}`)).data.entries;
  const checked = await organiser.post(`/stamps/${entry.id}/check`, { list: "60 Mountain" });
  expect([entry.deck.name, checked.data.valid, checked.data.stamp.keyId]).toEqual([
    "Mountains",
    true,
    "58d95a443ac0a778",
  ]);

  const { data: drafts } = await organiser.get("/drafts");
  const pathOf = (name) => `/drafts/${drafts.find((draft) => draft.name === name).id}`;
  const poolOf = async (name) => (await organiser.get(pathOf(name))).data.pool.map(({ id }) => id);
  expect([await poolOf("Finished"), await poolOf("Halfway")]).toEqual([
    [3, 1, 5, 9, 7, 11],
    [3, 1],
  ]);
  await pickToTheEnd(pathOf("Halfway"), [organiser]);
  expect(await poolOf("Halfway")).toHaveLength(6);
}

describe.each([
  ["003", async () => {}],
  ["006", expectLeaguesAndDrafts],
])("of migration %s", (migration, expectMore) => {
  it("a database opens whole", async () => {
    const place = await newPlace("SQLite");
    writeFileSync(join(place.home, "deckwright.sqlite"), released(`site-${migration}.sqlite`));
    await expectMore(await expectWhole(place));
  });

  describeOnBoth("a backup", (engine) => {
    it("restores whole", async () => {
      const place = await newPlace(engine);
      writeFileSync(join(place.home, "backup"), released(`backup-${migration}.sqlite`));
      await restore(settingsOf(place), join(place.home, "backup"), {});
      await expectMore(await expectWhole(place));
    });
  });
});

it("a draft with every effect replays to the pools that it had", () => {
  const { cube, deal, log, pools } = JSON.parse(released("draft-1.json"));
  const draft = replay(cube, deal, log);
  expect([isOver(draft), draft.seats.map(({ pool }) => pool.map(({ id }) => id))]).toEqual([true, pools]);
});
