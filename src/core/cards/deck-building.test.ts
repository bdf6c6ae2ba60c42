import { expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { hasActivatedAbility } from "./deck-building.ts";

it.each([
  ["Creature", "{T}: Draw a card.", true],
  ["Artifact — Equipment", "Equip {2} ({2}: Attach it.)", true],
  ["Creature", "Flying\nBasic landcycling {1}", true],
  ["Land — Plains Island", "({T}: Add {W} or {U}.)", true],
  ["Creature", 'When this enters, investigate. (Make a Clue with "{2}: Draw.")', false],
  ["Enchantment — Aura", 'Enchanted land has "{T}: Draw a card."', false],
  ["Creature", "Equip abilities cost {1} less.", false],
  ["Creature", "Whenever you cycle a card with cycling, scry 1.", false],
])("finds whether a %s with %j has an activated ability: %s", (type_line, oracle_text, expected) => {
  expect(hasActivatedAbility(catalogueOf(record("Card", { type_line, oracle_text })).find("Card"))).toBe(expected);
});
