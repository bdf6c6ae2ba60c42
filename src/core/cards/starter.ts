import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { splitLines } from "../text/lines.ts";
import { CatalogueBuilder } from "./builder.ts";
import { type Catalogue, catalogueFrom } from "./catalogue.ts";

const SAMPLE_PRINTING = {
  set: "starter",
  set_name: "Deckwright starter",
  set_type: "starter",
  games: ["paper"],
  finishes: ["nonfoil"],
  booster: true,
};

/** Builds the starter catalogue from data/starter-cards.jsonl, whose records are cards with no printing. */
export function starterFrom(jsonLines: string): Catalogue {
  const builder = new CatalogueBuilder();
  splitLines(jsonLines).forEach((json, at) => {
    const card = JSON.parse(json) as { name: string };
    const ids = { id: sampleId(`printing ${card.name}`), oracle_id: sampleId(`card ${card.name}`) };
    const fault = builder.add({ ...SAMPLE_PRINTING, ...ids, collector_number: String(at + 1), ...card });
    if (fault) throw new Error(`Starter card ${at + 1} is malformed: ${fault}`);
  });
  return catalogueFrom(builder.finish({ kind: "starter", installedAt: null, exportedAt: null }));
}

// Makes a version 8 UUID, which is stable between releases and cannot clash with Scryfall's version 4 ids.
function sampleId(seed: string): string {
  return bytesToHex(sha256(utf8ToBytes(seed))).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
}
