import { expect, it } from "vitest";
import { commanderCatalogue } from "../../../../test/support/commander.ts";
import { tag, withSideData } from "../../../../test/support/side-files.ts";
import { cardsLike } from "../../budget/likeness.ts";
import { roleFinder } from "./roles.ts";

const plain = commanderCatalogue();
const tagged = withSideData(plain, {
  tags: [
    tag("removal", ["Dear Blast", "Gamble"], { child_ids: ["sweeper"] }),
    tag("sweeper", ["Armageddon"]),
    tag("ramp", ["Gamble", "Mountain"]),
  ],
});

it("gives a card its roles, counts a sweeper apart from removal, and gives a land none", () => {
  const roles = ["Gamble", "Armageddon", "Mountain"].map((name) => roleFinder(tagged)(tagged.find(name)));
  expect([roleFinder(plain), roles]).toEqual([undefined, [["ramp", "removal"], ["sweeper"], []]]);
});

it("ranks a card higher as a replacement if it shares a role", () => {
  const likeness = (catalogue, name) =>
    cardsLike(catalogue.find("Dear Blast"), catalogue).find(({ card }) => card.name === name)?.likeness ?? 0;
  expect(likeness(tagged, "Gamble")).toBeGreaterThan(likeness(plain, "Gamble"));
  expect(likeness(tagged, "Cheap Blast")).toBeLessThan(likeness(plain, "Cheap Blast"));
});
