import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { cheaperCards } from "./cheaper.ts";
import { judgeList } from "./judge-list.ts";
import { PAPER_DREADFUL } from "./rules.ts";

const spell = (name, usd, oracle_text, more = {}) =>
  record(name, {
    type_line: "Instant",
    mana_cost: "{R}",
    cmc: 1,
    colors: ["R"],
    color_identity: ["R"],
    rarity: "common",
    oracle_text,
    prices: { usd },
    ...more,
  });
const BURN = "It deals 3 damage to any target.";
const blue = { mana_cost: "{U}", colors: ["U"], color_identity: ["U"] };

const catalogue = catalogueOf(
  spell("Dear Bolt", "5.00", BURN),
  spell("Dear Blast", "4.00", BURN),
  spell("Twin", "0.10", BURN, { rarity: "rare" }),
  spell("Slow Twin", "0.10", BURN, { cmc: 3 }),
  spell("Blue Twin", "0.01", BURN, blue),
  spell("Joke Twin", "0.01", BURN, { legalities: { vintage: "not_legal" } }),
  spell("Unpriced Twin", null, BURN),
  spell("Twin Goblin", "0.01", BURN, { type_line: "Creature — Goblin" }),
  spell("Dear Smash", "1.00", "Destroy an artifact, then scry."),
  spell("Smash", "0.05", "Destroy an artifact, then scry."),
  spell("One of a Kind", "9.00", "Flip seven coins.", { type_line: "Enchantment" }),
  ...["Gain life.", "Draw cards.", "Mill four.", "Tap creatures."].map((text) => spell(text, "0.01", text)),
);

const plansFor = (list, rules) =>
  cheaperCards(judgeList(list, { ...PAPER_DREADFUL, mainCents: 100, ...rules }, catalogue), catalogue);
const offered = (list, rules) =>
  plansFor(list, rules)[0].swaps.map(({ alternatives }) => alternatives.map(({ name }) => name));

describe("cheaper cards", () => {
  it("are of the same type and the deck's colours, legal and priced, the nearest in mana value first", () => {
    expect(offered("4 Dear Bolt")).toEqual([["Twin", "Slow Twin"]]);
    expect(plansFor("4 Dear Bolt")).toMatchObject([{ board: "main", overCents: 1900, savedCents: 1960 }]);
  });

  it("respect the bans, the card pool and the copies that the deck has", () => {
    expect(offered("4 Dear Bolt", { banned: ["twin"] })).toEqual([["Slow Twin"]]);
    expect(offered("4 Dear Bolt", { pool: "r:common" })).toEqual([["Slow Twin"]]);
    expect(offered("4 Dear Bolt\nSideboard\n1 Twin")).toEqual([["Slow Twin"]]);
  });

  it("do not offer one card for two lines, even across the boards", () => {
    const plans = plansFor("4 Dear Bolt\nSideboard\n4 Dear Blast");
    expect(plans.map(({ swaps }) => swaps[0].alternatives[0].name)).toEqual(["Twin", "Slow Twin"]);
  });

  it("close a small gap with the most alike swap, not the dearest card", () => {
    const [{ swaps }] = plansFor("1 Dear Bolt\n1 Dear Smash", { mainCents: 595, banned: ["Twin", "Dear Blast"] });
    expect(swaps.map(({ name }) => name)).toEqual(["Dear Smash"]);
  });

  it("leave a commander alone, and fall short where nothing is alike", () => {
    expect(plansFor("Commander\n1 Dear Bolt\n\nDeck\n1 One of a Kind")).toMatchObject([{ swaps: [], savedCents: 0 }]);
  });
});
