// Catalogues for tests: the starter, the real one, and small ones made of invented records.
import { readFileSync } from "node:fs";
import { inject } from "vitest";
import { CatalogueBuilder } from "../../src/core/cards/builder.ts";
import { catalogueFrom } from "../../src/core/cards/catalogue.ts";
import { starterFrom } from "../../src/core/cards/starter.ts";
import { openCatalogue } from "../../src/services/catalogue/catalogue.ts";

export const starter = starterFrom(readFileSync("data/starter-cards.jsonl", "utf8"));

export const openRealCatalogue = () => openCatalogue(inject("realHome"));

let made = 0;

/** Builds a printing in Scryfall's format. Records with the same name are one card, unless given an `oracle_id`. */
export function record(name, fields = {}) {
  made++;
  return {
    object: "card",
    id: `00000000-0000-4000-8000-${String(made).padStart(12, "0")}`,
    oracle_id: `oracle ${name}`,
    name,
    layout: "normal",
    type_line: "Creature — Test",
    set: "tst",
    set_name: "Test Set",
    set_type: "expansion",
    collector_number: String(made),
    released_at: "2020-01-01",
    legalities: { vintage: "legal" },
    prices: { usd: "0.10" },
    ...(name.includes(" // ") && { layout: "split", card_faces: name.split(" // ").map((face) => ({ name: face })) }),
    ...fields,
  };
}

export function snapshotOf(records, installedAt = "2026-01-02T03:04:05.000Z") {
  const builder = new CatalogueBuilder();
  for (const each of records) {
    const fault = builder.add(each);
    if (fault) throw new Error(fault);
  }
  return builder.finish({ kind: "import", installedAt, exportedAt: null });
}

export const catalogueOf = (...records) => catalogueFrom(snapshotOf(records));

export const jsonLines = (records) => records.map((each) => `${JSON.stringify(each)}\n`).join("");

export const manyRecords = (count) => Array.from({ length: count }, (_, at) => record(`Card ${at}`));
