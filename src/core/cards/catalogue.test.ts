import { describe, expect, it } from "vitest";
import { catalogueOf, record, snapshotOf } from "../../../test/support/cards.ts";
import { catalogueFrom } from "./catalogue.ts";

const UNPLAYED = { legalities: { vintage: "not_legal" } };
const catalogue = catalogueOf(
  record("Llanowar Elves", { oracle_id: "token", layout: "token", ...UNPLAYED }),
  record("Llanowar Elves // Llanowar Elves", { layout: "art_series", ...UNPLAYED }),
  record("Llanowar Elves"),
  record("Start // Fire", { set: "cmb1", ...UNPLAYED }),
  record("Fire // Ice"),
  record("Lim-Dûl's Vault"),
  record("Aether Vial"),
  record("Wasteland"),
  record("Waste Land", UNPLAYED),
  record("Lightning Bolt"),
  record("Lurrus of the Dream-Den"),
  record("Zilortha, Strength Incarnate", { flavor_name: "Godzilla, King of the Monsters" }),
  record("Treasure", { layout: "token", ...UNPLAYED }),
  record("_____"),
);

describe("find", () => {
  it.each([
    ["LIM-DUL’S VAULT", "Lim-Dûl's Vault"],
    ["lim duls vault", "Lim-Dûl's Vault"],
    ["Æther Vial", "Aether Vial"],
    ["Fire/Ice", "Fire // Ice"],
    ["Fire /// Ice", "Fire // Ice"],
    ["Fire & Ice", "Fire // Ice"],
    ["Fire", "Fire // Ice"],
    ["Waste Land", "Waste Land"],
    ["wasteland", "Wasteland"],
    ["Godzilla, King of the Monsters", "Zilortha, Strength Incarnate"],
    ["___", "_____"],
    ["__proto__", undefined],
    ["", undefined],
  ])("takes %j for %j", (given, name) => {
    expect(catalogue.find(given)?.name).toBe(name);
  });

  it("prefers the playable card to its token and its art card", () => {
    expect(catalogue.find("Llanowar Elves").layout).toBe("normal");
  });

  it("tells cards of one name apart by their set", () => {
    expect(catalogue.find("Fire", { set: "CMB1" }).name).toBe("Start // Fire");
  });
});

describe("suggest", () => {
  it.each([
    ["Lightening Blot", "Lightning Bolt"],
    ["Lurrus", "Lurrus of the Dream-Den"],
    ["Treasur", undefined],
    ["Something Else Entirely", undefined],
  ])("offers for %j: %j", (given, name) => {
    expect(catalogue.suggest(given)).toBe(name);
  });
});

describe("a snapshot", () => {
  it("files a reversible printing under its card, in either order", () => {
    const face = { name: "Temple Garden", oracle_id: "garden", type_line: "Land" };
    const reversible = record("Temple Garden // Temple Garden", {
      layout: "reversible_card",
      oracle_id: undefined,
      card_faces: [face, face],
      released_at: "2025-01-01",
    });
    const normal = record("Temple Garden", { oracle_id: "garden" });
    for (const records of [[reversible, normal], [normal, reversible], [reversible]]) {
      const cards = catalogueOf(...records);
      const card = cards.find("Temple Garden // Temple Garden");
      expect([cards.cardCount, card.name, card.layout, card.faces.length]).toEqual([1, "Temple Garden", "normal", 1]);
      expect(cards.printings(card).map(({ id }) => id)).toEqual([reversible.id, normal.id].slice(0, records.length));
    }
  });

  it("keeps every value of columns that outgrow one-byte and two-byte codes", () => {
    const records = Array.from({ length: 66_000 }, (_, at) =>
      record(`Card ${at % 300}`, { prices: { usd: `${at + 1}.00` } }),
    );
    const cards = catalogueFrom(snapshotOf(records));
    const kept = cards.printings(cards.find("Card 299")).map(({ id, usd }) => [id, usd]);
    expect(kept).toEqual(
      records.filter(({ name }) => name === "Card 299").map(({ id, prices }) => [id, prices.usd * 100]),
    );
  });

  it("opens at any alignment", () => {
    const shifted = Buffer.concat([Buffer.alloc(1), snapshotOf([record("Opt")])]).subarray(1);
    expect(catalogueFrom(shifted).find("opt").name).toBe("Opt");
  });

  it("says how to replace it when a part is damaged", () => {
    const bytes = Buffer.from(snapshotOf([record("Opt")]));
    bytes.fill(0, bytes.indexOf('["opt"]'), bytes.indexOf('["opt"]') + 3);
    expect(() => catalogueFrom(bytes).find("Opt")).toThrow("The catalogue is damaged");
  });

  it("is refused when it is foreign, cut short or from a newer release", () => {
    const bytes = snapshotOf([record("Opt")]);
    expect(() => catalogueFrom(new Uint8Array(3))).toThrow("not a Deckwright catalogue");
    expect(() => catalogueFrom(bytes.subarray(0, -4))).toThrow("cut short");
    expect(() => catalogueFrom(bytes.with(4, 99))).toThrow("newer release");
  });
});
