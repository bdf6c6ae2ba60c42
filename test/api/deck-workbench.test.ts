import { expect, it } from "vitest";
import { describeOnBoth } from "../support/databases.ts";
import { exampleDeck } from "../support/files.ts";
import { freezeClock, useInstance } from "../support/instance.ts";

const draftOf = ({ name, format, description, coverCardId, cards }) => ({
  name,
  format,
  description,
  coverCardId,
  cards,
});
const withCount = (draft, name, count) => ({
  ...draft,
  cards: [...draft.cards.filter((card) => card.name !== name), ...(count ? [{ name, zone: "main", count }] : [])],
});
const counts = ({ cards }) => Object.fromEntries(cards.map(({ name, count }) => [name, count]));

describeOnBoth("the deck builder's routes", (engine) => {
  const instance = useInstance(engine);

  async function newDeck() {
    const player = await instance.player();
    const { data } = await player.post("/decks", { name: "Burn", list: "2 Shock\n20 Mountain" });
    return {
      path: `/decks/${data.id}`,
      start: draftOf(data),
      merge: (before, after, amend) => player.post(`/decks/${data.id}/merge`, { before, after, amend }),
      history: async () => (await player.get(`/decks/${data.id}/versions`)).data.map(({ change }) => change),
    };
  }

  it("keeps the changes of two editors, and takes a repeated one once", async () => {
    const { start, merge, history } = await newDeck();
    await merge(start, { ...withCount(start, "Opt", 4), name: "Izzet" });
    await merge(start, withCount(start, "Shock", 3));
    const { data } = await merge(start, withCount(start, "Shock", 3));
    expect([data.name, counts(data)]).toEqual(["Izzet", { Shock: 3, Mountain: 20, Opt: 4 }]);
    expect(await history()).toEqual(["+1 Shock", "Changed the name; Changed the cover; +4 Opt", "Created"]);
  });

  it("folds one editor's changes into a version for ten minutes, but never into the first", async () => {
    const pass = freezeClock();
    const { start, merge, history } = await newDeck();
    let deck = { ...start, version: 1 };
    for (const [count, seconds] of [
      [3, 0],
      [4, 599],
      [1, 1],
    ]) {
      pass(seconds);
      deck = (await merge(draftOf(deck), withCount(draftOf(deck), "Shock", count), deck.version)).data;
    }
    expect(await history()).toEqual(["-3 Shock", "Changed the cover; +2 Shock", "Created"]);
  });

  it("leaves in the history what another editor did to the same card", async () => {
    const { start, merge, history } = await newDeck();
    await merge(start, withCount(start, "Shock", 4));
    await merge(start, withCount(start, "Shock", 0), 2);
    expect(await history()).toEqual(["-4 Shock", "Changed the cover; +2 Shock", "Created"]);
  });

  it("refuses another player, and a count that no deck may have", async () => {
    const { path, start, merge } = await newDeck();
    expect((await (await instance.player()).post(`${path}/merge`, { before: start, after: start })).status).toBe(404);
    expect((await merge(start, withCount(start, "Shock", 10_000))).status).toBe(400);
  });

  it("reports on a list in the format given, and on what can be read of a faulty one", async () => {
    const check = async (list, format) => (await instance.anonymous.post("/decks/check", { list, format })).data;
    expect(await check(exampleDeck("simic-tempo"))).toMatchObject({
      name: "Simic Tempo",
      stats: { cards: 60 },
      legality: null,
      budget: { approved: false, mainCents: 2460 },
    });
    expect(await check("4 Opt", "limited")).toMatchObject({ legality: { legal: false }, budget: null });
    expect(await check("")).toMatchObject({ cards: [], diagnostics: [], coverCardId: null });
    expect(await check("4 Opt\n10000 Shock")).toMatchObject({
      cards: [{ name: "Opt" }],
      diagnostics: [{ severity: "error", line: 2 }],
    });
  });

  it("finds many cards in order, by name where an id is unknown", async () => {
    const find = async (...cards) => (await instance.anonymous.post("/cards/collection", { cards })).data;
    const [opt, none] = await find({ name: "opt", cardId: "gone" }, { name: "No Such Card" });
    expect([opt.card.name, opt.cheapestCents, none]).toEqual(["Opt", opt.card.prices.usd, null]);
    expect(await find({ cardId: opt.card.id })).toEqual([opt]);
  });
});
