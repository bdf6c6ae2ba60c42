// Work that the server splits into turns or batches must have the same result as if it were done at once.
import { describe, expect, it } from "vitest";
import { readCounter } from "../../src/adapters/store/counters.ts";
import { insertStamp } from "../../src/adapters/store/stamps.ts";
import { useCappedInstance } from "../support/capped-instance.ts";

const instance = useCappedInstance(256);
const PADDING = " ".repeat(1.5 * 2 ** 20);

describe("a large body", () => {
  it("may have a byte order mark and white space", async () => {
    const { status } = await instance.anonymous.post("/cubes/check", `\ufeff{${PADDING}"list" : "Opt"}\n`);
    expect(status).toBe(200);
  });

  it.each(['{"list":"Opt",}', '{"list":"Opt","a":{"__proto__":1}}', '{"constructor":{"prototype":1}}'])(
    "is refused like a small one: %s",
    async (json) => {
      const small = await instance.anonymous.post("/cubes/check", json);
      const large = await instance.anonymous.post("/cubes/check", PADDING + json);
      expect([large.status, large.body.message]).toEqual([400, small.body.message]);
    },
  );
});

it("deletes a long history in batches, and gives back all of its quota", async () => {
  const player = await instance.player();
  const { id } = (await player.post("/decks", { name: "Deck" })).data;
  const before = { name: "Deck", format: null, description: null, coverCardId: null, cards: [] };
  for (let count = 1; count <= 8; count++) {
    const cards = [{ name: "Opt", zone: "main", count, tags: ["x".repeat(800_000)] }];
    expect((await player.post(`/decks/${id}/merge`, { before, after: { ...before, cards } })).status).toBe(200);
  }
  expect((await player.delete(`/decks/${id}`)).status).toBe(200);
  expect(await instance.db.selectFrom("deckVersions").select("version").execute()).toEqual([]);
  expect(await readCounter(instance.db, `deckBytes:${player.user.id}`)).toBe(0);
});

it.each([
  { hideLists: false, kept: 40 },
  { hideLists: true, kept: 0 },
])("deletes a league of 40 entries in batches, keeping $kept stamps", async ({ hideLists, kept }) => {
  const player = await instance.player();
  const { id: leagueId } = (await player.post("/leagues", { name: "League", hideLists })).data;
  const stamp = { leagueId, player: null, name: leagueId, approved: 1, mainCents: 0, sideboardCents: 0, hash: "" };
  for (let at = 0; at < 40; at++) {
    const id = leagueId + at;
    await insertStamp(instance.db, { ...stamp, id, holder: id, rulesDigest: "", stampedAt: "", document: "{}" });
  }
  expect((await player.delete(`/leagues/${leagueId}`)).status).toBe(200);
  const left = await instance.db.selectFrom("stamps").select("leagueId").where("name", "=", leagueId).execute();
  expect(left).toEqual(Array(kept).fill({ leagueId: null }));
});
