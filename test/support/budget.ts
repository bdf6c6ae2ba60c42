// A small card pool whose prices a test can change, and decks built from it.
import { catalogueFrom } from "../../src/core/cards/catalogue.ts";
import { record, snapshotOf } from "./cards.ts";

const burn = (text) => ({ type_line: "Instant", colors: ["R"], color_identity: ["R"], cmc: 1, oracle_text: text });

export function budgetRecords(times = 1) {
  const at = (cents) => ({ prices: { usd: ((cents * times) / 100).toFixed(2) } });
  return [
    record("Mountain", { type_line: "Basic Land — Mountain", color_identity: ["R"], ...at(5) }),
    record("Spark", { ...burn("Spark deals 3 damage to any target."), rarity: "common", ...at(300) }),
    record("Cinder", { ...burn("Cinder deals 2 damage to any target."), rarity: "common", ...at(10) }),
    record("Blaze of Gold", { ...burn("Blaze of Gold deals 4 damage to any target."), rarity: "rare", ...at(900) }),
    record("Rubble", { ...burn("Destroy an artifact."), rarity: "uncommon", ...at(25) }),
    record("Scrap", { ...burn("Exile an artifact."), rarity: "common", ...at(20) }),
  ];
}

export const budgetCatalogue = ({ times = 1, hoursOld = 0 } = {}) =>
  catalogueFrom(snapshotOf(budgetRecords(times), new Date(Date.now() - hoursOld * 3_600_000).toISOString()));

/** Within Paper Dreadful's budget: the main deck costs $12.00 and the sideboard $0.75. */
export const BURN = "4 Spark\n56 Mountain\n\nSideboard\n3 Rubble\n";
export const BURN_SWAPPED = BURN.replace("3 Rubble", "2 Rubble\n1 Scrap");
export const SWAP = [
  { zone: "sideboard", name: "Rubble", before: 3, after: 2 },
  { zone: "sideboard", name: "Scrap", before: 0, after: 1 },
];
/** Over budget, at $48.00. */
export const COSTLY_BURN = "4 Blaze of Gold\n4 Spark\n52 Mountain\n";
