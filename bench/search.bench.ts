// Compares search to a hand-written filter for each query, and to the same search on a catalogue ten times the size.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { createGunzip } from "node:zlib";
import type { Catalogue } from "../src/core/cards/catalogue.ts";
import { built, type Figure, formatTime, type Setup, timeCall } from "./measure.ts";
import { PLAIN_FILTERS, plainCards } from "./plain-filters.ts";

const { CatalogueBuilder } = (await built("core/cards/builder")) as typeof import("../src/core/cards/builder.ts");
const { catalogueFrom } = (await built("core/cards/catalogue")) as typeof import("../src/core/cards/catalogue.ts");
const { openCatalogue } = (await built("index")) as typeof import("../src/index.ts");
const { search } = (await built("core/search/index")) as typeof import("../src/core/search/index.ts");

const PAGE = 175;
const GROWTH = 10;

const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export default async function searching({ home, bulkFile }: Setup): Promise<Figure[]> {
  const catalogue = await openCatalogue(home);
  const cards = plainCards(catalogue);
  const queries = Object.entries(PLAIN_FILTERS);
  // This builds the indexes, as a server's first requests do. No result is kept.
  for (const [query, filter] of queries) {
    const [ours, plain] = [search(catalogue, query).total, cards.filter(filter).length];
    // The filters look at front faces only, and never at hidden printings.
    if (plain > ours || plain < ours * 0.8)
      throw new Error(`${query}: the engine finds ${ours}, and the filter ${plain}.`);
  }

  const times = queries.map(([query, filter]) => {
    const engine = timeCall(() => search(catalogue, query, { limit: PAGE }));
    const plain = timeCall(() => {
      const found = cards.filter(filter);
      return { total: found.length, cards: found.slice(0, PAGE) };
    });
    return { query, engine, plain, ratio: plain / engine };
  });
  const [engine, plain] = [
    geometricMean(times.map((each) => each.engine)),
    geometricMean(times.map((each) => each.plain)),
  ];
  const worst = times.reduce((a, b) => (b.ratio < a.ratio ? b : a));

  const large = await multiplied(bulkFile);
  const atScale = geometricMean(
    queries.map(([query]) => search(large, query) && timeCall(() => search(large, query, { limit: PAGE }))),
  );
  return [
    {
      name: `filter / engine, geometric mean of ${times.length} queries`,
      measured: `${formatTime(plain)} / ${formatTime(engine)}`,
      value: plain / engine,
      unit: "×",
      goal: { atLeast: 50 },
    },
    {
      name: "filter / engine, worst query",
      measured: `${worst.query}: ${formatTime(worst.plain)} / ${formatTime(worst.engine)}`,
      value: worst.ratio,
      unit: "×",
      goal: { atLeast: 1 },
    },
    {
      name: "engine at ten times the cards / engine",
      measured: `${formatTime(atScale)} / ${formatTime(engine)}`,
      value: atScale / engine,
      unit: "×",
      goal: { atMost: GROWTH },
    },
  ];
}

/** Repeats every card of the bulk file ten times, with new ids for each copy. */
async function multiplied(bulkFile: string): Promise<Catalogue> {
  const builder = new CatalogueBuilder();
  for await (const line of createInterface({ input: createReadStream(bulkFile).pipe(createGunzip()) })) {
    const record = JSON.parse(line) as { id: string; oracle_id?: string };
    const { id, oracle_id: oracleId = id } = record;
    for (let copy = 0; copy < GROWTH; copy++)
      builder.add(Object.assign(record, { id: `${copy}${id}`, oracle_id: `${copy}${oracleId}` }));
  }
  return catalogueFrom(builder.finish({ kind: "import", installedAt: null, exportedAt: null }));
}
