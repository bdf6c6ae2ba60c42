import { expect, it } from "vitest";
import { commanderCatalogue, commanderList } from "../support/commander.ts";
import { describeOnBoth } from "../support/databases.ts";
import { NO_LIMITS, useInstance } from "../support/instance.ts";

const rules = { format: "commander", mainCents: 5000, maxBracket: 2 };

describeOnBoth("a deck built for a Commander league", (engine) => {
  const instance = useInstance(engine, NO_LIMITS, commanderCatalogue());

  async function leagueAndDeck(list, visibility = "unlisted") {
    const [organiser, player] = [await instance.player(), await instance.player()];
    const league = (await organiser.post("/leagues", { name: "Fifty", rules, visibility })).data;
    const deck = await player.post("/decks", { name: "Grub", list, leagueId: league.id, visibility: "public" });
    return { organiser, player, league, deck, path: `/decks/${deck.data?.id}` };
  }

  it("takes the league's format, is judged by its rules, and enters with a genuine stamp", async () => {
    const { player, league, deck, path } = await leagueAndDeck(commanderList("Gamble"));
    expect(deck.data).toMatchObject({ format: "commander", leagueId: league.id });
    expect((await player.get(`${path}/legality`)).data).toMatchObject({
      legal: false,
      format: "Budget Commander",
      bracket: { lowest: 3 },
    });
    const enter = () => player.post(`/leagues/${league.id}/entries`, { deckId: deck.data.id });
    expect((await enter()).text).toContain("the limit is bracket 2");

    await player.patch(path, { list: commanderList("Cheap Blast") });
    const { stamp } = (await enter()).data;
    expect(stamp).toMatchObject({ approved: true, rules, bracket: { lowest: 2 } });
    expect((await player.post("/stamps/check", { stamp: JSON.stringify(stamp) })).data.genuine).toBe(true);
  });

  it("does not reveal an unlisted league, and outlives its league", async () => {
    const { organiser, player, league, path } = await leagueAndDeck(commanderList());
    const stranger = await instance.player();
    for (const reply of [
      await stranger.get(path),
      await stranger.get(`${path}/versions/1`),
      await stranger.post(`${path}/clone`, {}),
    ])
      expect([reply.status < 300, reply.text.includes(league.id)]).toEqual([true, false]);
    await organiser.delete(`/leagues/${league.id}`);
    expect((await player.get(path)).data.leagueId).toBe(null);
    expect((await player.get(`${path}/legality`)).data).toMatchObject({ legal: true, format: "Commander" });
  });

  it("cannot be for someone else's private league", async () => {
    expect((await leagueAndDeck("", "private")).deck.status).toBe(400);
  });

  it("keeps its league through the builder's saves and a restored version, until it is cleared", async () => {
    const { player, league, deck, path } = await leagueAndDeck("1 Gamble");
    const { name, format, description, coverCardId, cards } = deck.data;
    const before = { name, format, description, coverCardId, cards };
    await player.post(`${path}/merge`, { before, after: { ...before, name: "New" } });
    expect((await player.post(`${path}/versions/1/restore`)).data.leagueId).toBe(league.id);
    expect((await player.patch(path, { leagueId: null })).data).toMatchObject({ leagueId: null, format: "commander" });
    expect((await player.get(`${path}/versions`)).data[0].change).toBe("Changed the league");
  });

  it("stays under current rules when its league is saved with no format and no bracket", async () => {
    const player = await instance.player();
    const path = `/leagues/${(await player.post("/leagues", { name: "Old" })).data.id}`;
    await player.post(`${path}/entries`, { list: "60 Mountain" });
    const { data } = await player.patch(path, { rules: { format: null, maxBracket: null } });
    expect(data).toMatchObject({ rules: { name: "Paper Dreadful" }, entries: [{ underOldRules: false }] });
  });

  it("is recognised from a bare list, with a search for the cards that may join it", async () => {
    const list = "1 Black Blast\n1 Grub, the Boss\n98 Mountain";
    expect((await instance.anonymous.post("/decks/check", { list, recognise: true })).data).toMatchObject({
      name: "Grub, the Boss",
      format: "commander",
      guess: { list: expect.stringMatching(/^Commander\n1 Grub/) },
      legality: { legal: true, tokens: [{ name: "1/1 red Goblin" }] },
      budget: null,
      scope: { pool: "f:commander", colors: "id<=br" },
    });
  });
});
