import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cubeWith } from "../../../test/support/drafts.ts";
import { randomBelow, rngFrom, shuffle } from "../cards/random.ts";
import { PLAIN_EFFECTS } from "../cube/cube.ts";
import { apply, IllegalAction, isOver, replay, simulate, startDraft, view } from "./index.ts";
import { needsOf } from "./needs.ts";

const NAMES = [..."abcdefgh"];

const effect = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom(...PLAIN_EFFECTS, "LoreSeeker") },
  fc.record({
    type: fc.constant("AddCards"),
    count: fc.constantFrom(1, 2),
    cards: fc.subarray(NAMES, { minLength: 2 }),
  }),
);
const card = fc.record({
  type: fc.constantFrom("Creature", "Sorcery", "Land"),
  mana_cost: fc.constantFrom("", "W", "1UB", "R/G"),
  draft_effects: fc
    .tuple(fc.boolean(), fc.array(effect, { maxLength: 3 }))
    .map(([isFaceUp, effects]) => (isFaceUp ? ["FaceUp", ...effects] : effects)),
});
const byTurn = (min) => fc.array(fc.integer({ min, max: 2 }), { minLength: 1, maxLength: 2 });
const table = fc
  .record({
    cards: fc.record(Object.fromEntries(NAMES.map((name) => [name, card]))),
    settings: fc.record({
      withReplacement: fc.boolean(),
      boosterSettings: fc.array(fc.record({ picks: byTurn(1), burns: byTurn(0) }), { minLength: 1, maxLength: 2 }),
    }),
    seats: fc.integer({ min: 2, max: 4 }),
    packs: fc.integer({ min: 1, max: 3 }),
    packSize: fc.integer({ min: 1, max: 7 }),
    seed: fc.nat(),
  })
  .map(({ cards, settings, ...options }) => ({
    cube: cubeWith(NAMES, cards, settings, `[Main]\n${NAMES.map((name) => `11 ${name}`).join("\n")}`),
    options,
  }));

function anyLegalAction(draft, rng) {
  const asked = draft.seats.flatMap((_, seat) => view(draft, seat).prompts.map((prompt) => ({ seat, prompt })));
  const { seat, prompt } = asked[randomBelow(rng, asked.length)];
  const action = { type: prompt.type, seat, prompt: prompt.id };
  if (prompt.type === "choice")
    return randomBelow(rng, 2) ? action : { ...action, option: randomBelow(rng, prompt.options.length) };
  const pack = shuffle(rng, [...prompt.pack]);
  const use = [];
  for (const offer of shuffle(rng, [...prompt.offers])) {
    const fits = !offer.needsCreature || pack[0].card.type === "Creature";
    if (randomBelow(rng, 2) && fits && typeof needsOf(prompt, [...use, offer]) !== "string") use.push(offer);
  }
  const { picks, burns, takesPack } = needsOf(prompt, use);
  const ids = pack.map(({ id }) => id);
  return { ...action, picks: ids.splice(0, takesPack ? 1 : picks), burns: ids.splice(0, burns), use };
}

/** Calls `check` with every state of random drafts, and the action that is about to be applied to it. */
function inEveryDraft(check, numRuns = 60) {
  const property = fc.property(table, ({ cube, options }) => {
    const rng = rngFrom(options.seed);
    let draft = startDraft(cube, options);
    while (!isOver(draft)) {
      const action = anyLegalAction(draft, rng);
      check(draft, action, rng);
      draft = apply(draft, action);
      expect(draft.log.length).toBeLessThan(5_000);
    }
    check(draft);
  });
  fc.assert(property, { numRuns });
}

function copiesWithin(value, found = []) {
  if (value?.dealt) found.push(value);
  for (const [key, part] of typeof value === "object" ? Object.entries(value ?? {}) : []) {
    if (key !== "card" || part?.dealt) copiesWithin(part, found);
  }
  return found;
}

const withoutCube = (draft) =>
  JSON.stringify(draft, (key, value) => (key === "cube" || value?.effects ? value.name : value));

describe("any draft", () => {
  it("ends, with every card in exactly one place all along", () => {
    inEveryDraft(({ play, seats, cardCount }) => {
      const packs = [
        ...play.unopened,
        ...play.boosterSeats.flatMap(({ queue }) => queue),
        ...play.questions.map(({ pack }) => pack),
      ];
      const ids = [...packs, play.discarded, ...seats.map(({ pool }) => pool)].flat().map(({ id }) => id);
      expect(ids.sort((a, b) => a - b).join()).toBe([...Array(cardCount).keys()].join());
    }, 200);
  });

  it("is given again by its log, as JSON and with no help from the seed", () => {
    inEveryDraft((draft, action) => {
      if (action) return;
      const [cube, deal, log] = JSON.parse(JSON.stringify([draft.cube, { ...draft.deal, seed: "lost" }, draft.log]));
      expect(withoutCube({ ...replay(cube, deal, log), deal: draft.deal })).toBe(withoutCube(draft));
    }, 150);
  });

  it("is left as it was by any action, and refuses an illegal one", () => {
    inEveryDraft((draft, action, rng) => {
      if (!action || randomBelow(rng, 4) > 0) return;
      const before = withoutCube(draft);
      const wrongs = [
        { seat: -1 },
        { prompt: "pick-9999" },
        ...(action.type === "choice"
          ? [{ option: 99 }, { option: -1 }, { type: "pick", picks: [] }]
          : [
              { picks: [...action.picks, -1] },
              { burns: [...action.burns, 0] },
              { use: [{ card: 0, effect: "Reveal" }] },
            ]),
      ];
      for (const wrong of wrongs) expect(() => apply(draft, { ...action, ...wrong })).toThrow(IllegalAction);
      apply(draft, action);
      expect(withoutCube(draft)).toBe(before);
    });
  });

  it("shows a seat no card but those that it has held, or that an effect makes public", () => {
    inEveryDraft((draft) => {
      const shows = ({ card }) => card.effects.some(({ type }) => ["FaceUp", "Reveal", "AddBooster"].includes(type));
      const kept = draft.seats.flatMap(({ turns, pool }) => [...pool, ...turns.flatMap(({ picked }) => picked)]);
      const added = [
        ...draft.play.discarded,
        ...kept,
        ...draft.play.boosterSeats.flatMap(({ queue }) => queue.flat()),
      ].filter(({ dealt }) => !dealt.sheet);
      const searchers = draft.seats.filter(({ turns }) =>
        turns.some(({ picked }) =>
          picked.some(({ card }) => card.effects.some(({ type }) => type === "AetherSearcher")),
        ),
      );
      const searched = searchers.flatMap(({ turns }) => turns.flatMap(({ picked }) => picked));
      for (const seat of [null, ...draft.seats.keys()]) {
        const { pool = [], turns = [] } = draft.seats[seat] ?? {};
        const own = [pool, draft.play.boosterSeats[seat]?.queue[0] ?? [], ...turns.map(({ pack }) => pack)].flat();
        const known = new Set([...own, ...[...kept, ...added].filter(shows), ...searched].map(({ id }) => id));
        const seen = view(draft, seat);
        expect(copiesWithin(seen).filter(({ id }) => !known.has(id))).toEqual([]);
        expect(copiesWithin([seen.seats, seen.news]).filter(({ marks }) => marks)).toEqual([]);
      }
    }, 40);
  });

  it("is played to its end by bots, the same for the same seed", () => {
    const property = fc.property(table, ({ cube, options }) => {
      const draft = simulate(cube, options);
      expect([isOver(draft), simulate(cube, options).log]).toEqual([true, draft.log]);
    });
    fc.assert(property, { numRuns: 150 });
  });
});
