import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { beforeAll, describe, expect, it } from "vitest";
import { judgeList, PAPER_DREADFUL } from "../../src/core/budget/index.ts";
import { rowsOf } from "../../src/core/cards/catalogue.ts";
import { copyLimit } from "../../src/core/cards/copy-limit.ts";
import { cheapestPaperPrice } from "../../src/core/cards/price.ts";
import type { Catalogue } from "../../src/index.ts";
import { openRealCatalogue, starter } from "../support/cards.ts";
import { exampleDeck } from "../support/files.ts";
import { hasShared, REAL_BULK_FILE } from "../support/shared.ts";

const allCards = (catalogue) => Array.from({ length: catalogue.cardCount }, (_, row) => rowsOf(catalogue).cardAt(row));

describe.skipIf(!hasShared)("the real catalogue", () => {
  let real: Catalogue;
  beforeAll(async () => {
    real = await openRealCatalogue();
  });

  it("has every card and printing", () => {
    expect([real.cardCount, real.printingCount]).toEqual([35_222, 91_378]);
  });

  it("finds every card that is legal in Vintage by its full name and by its front face", () => {
    const cards = allCards(real).filter(({ legalities }) => legalities.vintage === "legal");
    expect(cards.length).toBeGreaterThan(30_000);
    const lost = cards.filter((card) => real.find(card.name) !== card || real.find(card.faces[0].name) !== card);
    expect(lost.map(({ name }) => name)).toEqual([]);
  });

  it("prices each such card as a plain scan of the file does", () => {
    const cheapest = new Map();
    for (const line of gunzipSync(readFileSync(REAL_BULK_FILE)).toString().trim().split("\n")) {
      const each = JSON.parse(line);
      if (each.legalities.vintage !== "legal" || each.variation) continue;
      if (each.digital || each.oversized || each.border_color === "gold" || each.set_type === "memorabilia") continue;
      const id = each.oracle_id ?? each.card_faces[0].oracle_id;
      const cents = [each.prices.usd, each.prices.usd_foil].map((usd) => Math.round(Number(usd) * 100)).filter(Boolean);
      if (cents.length > 0) cheapest.set(id, Math.min(cheapest.get(id) ?? Infinity, ...cents));
    }
    const wrong = allCards(real).filter(
      (card) =>
        card.legalities.vintage === "legal" && cheapestPaperPrice(card, real)?.cents !== cheapest.get(card.oracleId),
    );
    expect(cheapest.size).toBeGreaterThan(27_000);
    expect(wrong.map(({ name }) => name)).toEqual([]);
  });

  it.each([
    ["Relentless Rats", Infinity],
    ["Nazgul", 9],
    ["Seven Dwarves", 7],
    ["Snow-Covered Forest", Infinity],
    ["Wastes", Infinity],
    ["Once More with Feeling", 1],
    ["Battalion Foot Soldier", 4],
  ])("reads the copy limit of %s", (name, limit) => {
    expect(copyLimit(real.find(name), 4)).toBe(limit);
  });

  it("agrees with the starter on facts, and shares none of its text", () => {
    const facts = ({ name, layout, manaValue, colorIdentity, faces }) => ({
      name,
      layout,
      manaValue,
      colorIdentity,
      faces: faces.map(({ text, colorIndicator, ...face }) => face),
    });
    for (const card of allCards(starter)) {
      const original = real.find(card.name);
      expect(facts(card)).toEqual(facts(original));
      expect(copyLimit(card, 4)).toBe(copyLimit(original, 4));
      for (const [at, { text }] of card.faces.entries()) expect(text).not.toBe(original.faces[at].text);
    }
  });

  it.each(["mono-red-burn", "simic-tempo", "game-night-zombies"])(
    "judges and hashes the example %s as the starter does",
    (name) => {
      const gist = ({ hash, problems }) => [hash, problems.map(({ code }) => code)];
      expect(gist(judgeList(exampleDeck(name), PAPER_DREADFUL, real))).toEqual(
        gist(judgeList(exampleDeck(name), PAPER_DREADFUL, starter)),
      );
    },
  );
});
