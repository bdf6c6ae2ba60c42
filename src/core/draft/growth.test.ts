import { describe, expect, it } from "vitest";
import { cubeWith } from "../../../test/support/drafts.ts";
import { PLAIN_EFFECTS } from "../cube/cube.ts";
import { apply, newBot, simulate, startDraft, view } from "./index.ts";
import { playBots } from "./simulate.ts";

describe("ten times the cards", () => {
  it.each([...PLAIN_EFFECTS, "LoreSeeker"])("are looked at about ten times as often, with %s", (effect) => {
    function looks(packs) {
      const cube = cubeWith(["a"], { a: ["FaceUp", effect] }, {}, `[Main]\n${packs * 20} a`);
      let count = 0;
      const counting = new Proxy(cube.cards[0], { get: (card, key) => ++count && card[key] });
      const draft = startDraft({ ...cube, cards: [counting] }, { seats: 2, packs, packSize: 10, seed: 1 });
      playBots(draft, [newBot(), newBot()]);
      return count;
    }
    expect(looks(100) / looks(10)).toBeLessThan(12);
  });
});

describe("a bot that has played the whole draft", () => {
  it("picks as one does that is shown a plain copy of its view each time", () => {
    const card = (mana_cost, rating, ...effects) => ({ mana_cost, rating, draft_effects: ["FaceUp", ...effects] });
    const cards = {
      a: card("1W", 4.3, "CogworkLibrarian", "NoteCardName"),
      b: card("UB", 1, "NoteCreatureName", "RemoveDraftCard"),
      c: card("R", 2, "NoteCreatureTypes", "LeovoldsOperative"),
    };
    const cube = cubeWith([], cards, {}, "[Main]\n40 a\n200 b\n200 c");
    const options = { seats: 2, packs: 30, packSize: 7, seed: 1 };
    let draft = startDraft(cube, options);
    for (const { luck, ...action } of simulate(cube, options).log) {
      const { seat, pool, prompts } = view(draft, action.seat);
      expect(newBot(options.seed)({ seat, pool: [...pool], prompts })).toEqual(action);
      draft = apply(draft, action);
    }
    expect(view(draft, 0).isOver).toBe(true);
  });
});
