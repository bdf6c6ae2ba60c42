import { expect, it } from "vitest";
import { colorGroupOf, hasType, mainTypeOf } from "./classify.ts";

it.each([
  ["Land Creature — Forest Dryad", "Land"],
  ["Artifact Land", "Land"],
  ["Enchantment Land — Urza's Saga", "Land"],
  ["Artifact Creature — Golem", "Creature"],
  ["Kindred Instant — Elf", "Instant"],
  ["Sorcery // Land", "Sorcery"],
  ["legendary creature - Land Shark", "Creature"],
  ["Token Artifact — Lander", "Artifact"],
  ["Plane — Island", undefined],
  ["", undefined],
])("lists %j under %s", (typeLine, type) => expect(mainTypeOf(typeLine)).toBe(type));

it("knows a card's other types", () => {
  expect([hasType("Land Creature", "Creature"), hasType("Land Creature", "Artifact")]).toEqual([true, false]);
});

it("groups lands apart, whatever their colour", () => {
  expect([
    colorGroupOf("Land Creature", ["G"]),
    colorGroupOf("Creature", ["G"]),
    colorGroupOf("Creature", ["G", "W"]),
    colorGroupOf("Artifact", []),
  ]).toEqual(["land", "G", "multicolor", "colorless"]);
});
