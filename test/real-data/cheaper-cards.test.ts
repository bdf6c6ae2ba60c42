import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { cheaperCards, judge, PAPER_DREADFUL } from "../../src/core/budget/index.ts";
import { readDeck } from "../../src/core/decks/index.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { hasShared, sharedPath } from "../support/shared.ts";

describe.skipIf(!hasShared)("cheaper cards for real decks", () => {
  it("save just what they say, and bring in no card that breaks a rule", async () => {
    const catalogue = await openRealCatalogue();
    const rules = { ...PAPER_DREADFUL, pool: "f:modern" };
    const folder = sharedPath("decks/corpus/plain");
    let swapCount = 0;
    for (const file of readdirSync(folder)) {
      const deck = readDeck(readFileSync(`${folder}/${file}`), catalogue).value;
      const before = judge(deck, rules, catalogue);
      const plans = cheaperCards(before, catalogue);
      const swaps = plans.flatMap((plan) => plan.swaps);
      const entries = deck.entries.map((entry) => {
        const name = swaps.find((swap) => swap.name === entry.name && swap.zone === entry.zone)?.alternatives[0].name;
        return name ? { ...entry, name, card: catalogue.find(name) } : entry;
      });
      const after = judge({ entries }, rules, catalogue);
      for (const { board, savedCents } of plans)
        expect([file, before[`${board}Cents`] - after[`${board}Cents`]]).toEqual([file, savedCents]);
      const blamed = swaps.filter(({ alternatives: [{ name }] }) =>
        after.problems.some(({ message }) => message.includes(name)),
      );
      expect([file, blamed]).toEqual([file, []]);
      swapCount += swaps.length;
    }
    expect(swapCount).toBeGreaterThan(50);
  });
});
