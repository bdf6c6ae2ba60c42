// Side files for tests: small ones made of invented records, and the samples in ../shared.
import { createReadStream } from "node:fs";
import { readSideData } from "../../src/adapters/sources/side-data.ts";
import { withSideFiles } from "../../src/core/cards/catalogue.ts";
import { writeSideFile } from "../../src/core/cards/side-file.ts";
import { SIDE_BUILDERS } from "../../src/core/cards/side-files/builders/registry.ts";
import { sharedPath } from "./shared.ts";

const ORIGIN = { via: "import", installedAt: "2026-01-02T03:04:05.000Z", exportedAt: null, records: 1 };

export const SHARED_SIDE_FILES = {
  sets: sharedPath("cards/sets.json"),
  tags: sharedPath("search/oracle-tags.jsonl.gz"),
  rulings: sharedPath("search/rulings.jsonl.gz"),
  boosters: sharedPath("drafts/boosters/sealed_basic_data.json"),
  names: sharedPath("search/AtomicCards.json.gz"),
  combos: sharedPath("commander/spellbook-variants.json.gz"),
};

/** Gives a catalogue side files made of records in their upstream shape: `withSideData(cards, { tags: [tag(…)] })`. */
export function withSideData(catalogue, recordsByKind) {
  const files = {};
  for (const [kind, records] of Object.entries(recordsByKind)) {
    const builder = SIDE_BUILDERS[kind]();
    for (const each of records) {
      const fault = builder.add(each);
      if (fault) throw new Error(fault);
    }
    files[kind] = writeSideFile(kind, ORIGIN, builder.finish());
  }
  return withSideFiles(catalogue, (kind) => files[kind]);
}

const sharedFiles = {};

/** Gives a catalogue the shared samples of these kinds. Each is read once in a process. */
export async function withSharedSideFiles(catalogue, ...kinds) {
  for (const kind of kinds) {
    sharedFiles[kind] ??= writeSideFile(
      kind,
      ORIGIN,
      (await readSideData(kind, createReadStream(SHARED_SIDE_FILES[kind]))).tables,
    );
  }
  return withSideFiles(catalogue, (kind) => (kinds.includes(kind) ? sharedFiles[kind] : undefined));
}

// The functions below name cards as `record` in cards.ts does, whose Oracle id for a name is "oracle NAME".

/** A tag's id is its slug. */
export const tag = (slug, names = [], fields = {}) => ({
  object: "tag",
  id: slug,
  slug,
  taggings: names.map((name) => ({ oracle_id: `oracle ${name}` })),
  ...fields,
});

export const ruling = (name, comment, date = "2020-01-01") => ({
  object: "ruling",
  oracle_id: `oracle ${name}`,
  source: "wotc",
  published_at: date,
  comment,
});

/** `names` is by MTGJSON's name for each language, such as `{ German: "Blitzschlag" }`. */
export const foreignNames = (name, names) => [
  {
    name,
    identifiers: { scryfallOracleId: `oracle ${name}` },
    foreignData: Object.entries(names).map(([language, name]) => ({ language, name })),
  },
];

export const combo = (id, names, fields = {}) => ({
  id,
  uses: names.map((name) => ({ card: { name, oracleId: `oracle ${name}` }, zoneLocations: ["B"] })),
  produces: [{ feature: { name: "Infinite mana", status: "S" } }],
  bracketTag: "R",
  ...fields,
});

export const setRecord = (code, fields = {}) => ({ object: "set", code, set_type: "expansion", ...fields });

/** `layouts` is a list of `[weight, { sheet: count }]`, and each of `sheets` has its `cards` by "set:number". */
export const booster = (code, layouts, sheets) => ({
  name: `Booster ${code}`,
  code,
  set_code: code.split("-")[0],
  boosters: layouts.map(([weight, sheets]) => ({ weight, sheets })),
  sheets,
});
