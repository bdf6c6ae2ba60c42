import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../test/support/cards.ts";
import { readDeck } from "../decks/read.ts";
import { hashDeck, legacyHash } from "./hash.ts";

const hashOf = (list, catalogue = starter) => hashDeck(readDeck(list, catalogue).value, catalogue);
const LIST = "4 Opt\n2 Fire // Ice\n1 Delver of Secrets\n\n2 Negate";

describe("hashDeck", () => {
  it("is the digest of the documented text", () => {
    const text = "main\tdelverofsecrets\t1\nmain\tfire\t2\nmain\topt\t4\nsideboard\tnegate\t2\n";
    expect(hashOf(LIST)).toBe(createHash("sha256").update(text).digest("hex").slice(0, 32));
  });

  it("ignores order, case, printings, repeated lines and the format", () => {
    const other =
      "SB: 2 negate\r\n1 OPT (XLN) 65\r\n1 Delver of Secrets // Insectile Aberration\r\n2x Fire/Ice\r\n3 [DOM] Opt";
    expect(hashOf(other)).toBe(hashOf(LIST));
  });

  it("does not depend on whether the catalogue knows the cards", () => {
    expect(hashOf(LIST, catalogueOf(record("Other")))).toBe(hashOf(LIST));
  });

  it("changes with any count, card or zone", () => {
    const zones = ["Commander", "Companion", "Maybeboard", "Sideboard", "Deck"].map(
      (zone) => `${LIST}\n${zone}\n1 Duress`,
    );
    const lists = [LIST, LIST.replace("2 Negate", "1 Negate"), LIST.replace("Negate", "Duress"), ...zones];
    expect(new Set(lists.map((list) => hashOf(list))).size).toBe(lists.length);
  });

  it("tells apart cards whose names begin or fold alike", () => {
    const names = ["Bind", "Bind // Liberate", "Wasteland", "Waste Land"];
    const catalogue = catalogueOf(...names.map((name) => record(name)));
    expect(new Set(names.map((name) => hashOf(`1 ${name}`, catalogue))).size).toBe(4);
  });
});

describe("legacyHash", () => {
  it.each([
    ["10 Island\n4 Treasure Hunt\n4 Zombie Infestation\n\n3 Duress", "D0DFF733D658"],
    ["", "565D240F5343"],
    ["1 Éomer, King of Rohan\n2 Path to Exile\n4 Fire/Ice", "EA16336F746E"],
    ["1 Éomer, King of Rohan\n2 Path to Exile\n4 Fire // Ice", "EA16336F746E"],
    ["1 Go for the Throat\n4 Goblin Guide\n2 Fire/Ice\n3 Fireball\n1 Goblin Guide", "D118BC4BB7DE"],
  ])("of %j is Dreadbot's %s", (list, hash) => {
    expect(legacyHash(readDeck(list, starter).value)).toBe(hash);
  });
});
