import { expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { readCube } from "../cube/read.ts";
import { startDraft } from "./engine.ts";
import { jsonLog } from "./logs.ts";

it("tells Draftmancer which cards are split, and what is on a card's back", () => {
  const catalogue = catalogueOf(record("Wax // Wane"), record("Delver // Insect", { layout: "transform" }));
  const { value: cube } = readCube("[A(1)]\n9 Wax\n[B(1)]\n9 Delver", catalogue);
  const log = jsonLog(startDraft(cube, { seats: 2, packs: 1, seed: 1 }), { id: "x", time: 0, players: [] });
  const cards = Object.values(JSON.parse(JSON.stringify(log)).carddata);
  expect(cards.find(({ name }) => name === "Wax // Wane").layout).toBe("split");
  expect(cards.find(({ name }) => name.startsWith("Delver")).back).toMatchObject({
    name: "Insect",
    subtypes: ["Test"],
    printed_names: { en: "Insect" },
    image_uris: {},
  });
});
