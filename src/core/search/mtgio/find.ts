// Answers requests in the style of api.magicthegathering.io from the catalogue.

import type { Catalogue } from "../../cards/catalogue.ts";
import type { Column } from "../../cards/column.ts";
import { howToInstall } from "../../cards/data-sources.ts";
import { type Rng, randomBelow, rngFrom } from "../../cards/random.ts";
import { Failure } from "../../text/failure.ts";
import { compareText } from "../../text/order.ts";
import { listed, quoted, titleCase } from "../../text/words.ts";
import { type CardIndex, cardOfPrinting, derived, indexOf, type Level, readerPerCard } from "../engine/card-index.ts";
import { every, where, withMatches } from "../engine/filter.ts";
import type { RowSet } from "../engine/row-set.ts";
import { groupingsOf } from "../keywords/blocks.ts";
import { numberValue } from "../keywords/history.ts";
import { formatsOf, LAYOUT } from "../keywords/labels.ts";
import { statValue } from "../keywords/numbers.ts";
import { listSets } from "../sets.ts";
import { alternatives, filtersFor, isQuoted, type Parameters } from "./parameters.ts";
import { cardRecord, faceId, setRecord, splitTypes } from "./record.ts";
import type { MtgCard, MtgSet } from "./shapes.ts";

/** A record's number is its printing's row times this constant, plus the index of its face. */
const FACES = 8;

const IS_LISTED = where(LAYOUT, (layout) => !/token|emblem|art_series|front_card/.test(layout));

type SortKey = [level: Level, column: string, toKey?: (value: string) => number | null];

const ORDERS = new Map<string, SortKey>(
  Object.entries({
    name: ["card", "name"],
    layout: ["card", "layout"],
    cmc: ["card", "manaValue"],
    colorIdentity: ["card", "colorIdentity"],
    manaCost: ["face", "manaCost"],
    colors: ["face", "colors"],
    type: ["face", "typeLine"],
    text: ["face", "text"],
    power: ["face", "power", statValue],
    toughness: ["face", "toughness", statValue],
    loyalty: ["face", "loyalty", statValue],
    id: ["printing", "id"],
    set: ["printing", "set"],
    setName: ["printing", "setName"],
    rarity: ["printing", "rarity"],
    artist: ["printing", "artist"],
    flavor: ["printing", "flavorTexts"],
    releaseDate: ["printing", "releasedAt"],
    number: ["printing", "number", numberValue],
    multiverseid: ["printing", "multiverseIds", (ids: string) => Number.parseInt(ids, 10) || null],
  } satisfies Record<string, SortKey>),
);

/**
 * Returns the matching records from `start` up to `end`, or that many random ones if `seed` is given. Throws a
 * `Failure` for a bad parameter.
 */
export function findCards(
  catalogue: Catalogue,
  parameters: Parameters,
  start: number,
  end: number,
  seed?: string,
): { total: number; items: MtgCard[] } {
  const index = indexOf(catalogue);
  const filters = [IS_LISTED, ...filtersFor(parameters, index)];
  const matchesOf = <T>(level: Level, use: (rows: RowSet) => T): T =>
    withMatches(index, { ...every(filters.filter((filter) => filter.level === level)), level }, use);
  let records = matchesOf("card", (cards) =>
    matchesOf("face", (faces) => matchesOf("printing", (printings) => recordsOf(index, cards, faces, printings))),
  );

  const ids = alternatives(parameters.id ?? "");
  if (ids.length > 0)
    records = records.filter((record) =>
      ids.includes(faceId(index.printingAt(Math.floor(record / FACES)).id, record % FACES)),
    );
  if (parameters.orderBy) records = sorted(index, records, parameters.orderBy);
  const page = seed ? randomSample(records, end - start, rngFrom(seed)) : records.slice(start, end);
  const printingsOf = readerPerCard(index, "printing", index.printingAt);
  return {
    total: records.length,
    items: page.map((record) => {
      const printing = Math.floor(record / FACES);
      const card = cardOfPrinting(index)[printing] as number;
      return cardRecord(index.cardAt(card), index.printingAt(printing), record % FACES, printingsOf(card), catalogue);
    }),
  };
}

/** The record with an id or a multiverse id. */
export function findCard(catalogue: Catalogue, id: string): MtgCard | undefined {
  if (!/^[\w-]+$/.test(id)) return undefined;
  const { items } = findCards(catalogue, /^\d+$/.test(id) ? { multiverseid: id } : { id }, 0, FACES);
  return items.find(({ multiverseid }) => multiverseid === id) ?? items[0];
}

export function findSets(catalogue: Catalogue, { name, block, type }: Parameters): MtgSet[] {
  const groupings = groupingsOf(indexOf(catalogue));
  if (block?.trim() && !groupings)
    throw new Failure(`This server does not know which block a set is in. ${howToInstall("sets")}`);
  const types = alternatives(type ?? "");
  const fits = (wanted = "", own = ""): boolean =>
    alternatives(wanted).length === 0 ||
    alternatives(wanted).some((each) =>
      isQuoted(each) ? own.toLowerCase() === each.slice(1, -1) : own.toLowerCase().includes(each),
    );
  return listSets(catalogue)
    .map((set) => setRecord(set, groupings?.get(set.code)?.block))
    .filter((set) => fits(name, set.name) && fits(block, set.block) && (types.length === 0 || types.includes(set.type)))
    .sort((a, b) => compareText(a.code, b.code));
}

export const VOCABULARIES = ["types", "subtypes", "supertypes", "formats"] as const;

const vocabularies = derived((index) => {
  const facesOf = readerPerCard(index, "face", (face) => index.tables.faces.typeLine.at(face));
  const lines = [...new Set(withMatches(index, IS_LISTED, (cards) => cards.rows()).flatMap(facesOf))].map(splitTypes);
  const words = (kind: "types" | "subtypes" | "supertypes"): string[] =>
    [...new Set(lines.flatMap((line) => line[kind]))].sort();
  return {
    types: words("types"),
    subtypes: words("subtypes"),
    supertypes: words("supertypes"),
    formats: [...formatsOf(index).keys()].map(titleCase).sort(),
  };
});

export function vocabulary(catalogue: Catalogue, kind: (typeof VOCABULARIES)[number]): string[] {
  return vocabularies(indexOf(catalogue))[kind];
}

function recordsOf(
  { snapshot: { firstFace, firstPrinting } }: CardIndex,
  cards: RowSet,
  faces: RowSet,
  printings: RowSet,
): number[] {
  const records: number[] = [];
  for (const card of cards.rows()) {
    const first = firstFace[card] as number;
    const count = Math.min((firstFace[card + 1] as number) - first, FACES);
    for (let printing = firstPrinting[card] as number; printing < (firstPrinting[card + 1] as number); printing++) {
      if (!printings.has(printing)) continue;
      for (let face = 0; face < count; face++) if (faces.has(first + face)) records.push(printing * FACES + face);
    }
  }
  return records;
}

function sorted(index: CardIndex, records: readonly number[], orderBy: string): number[] {
  const [level, name = "", toKey] = ORDERS.get(orderBy) ?? [];
  if (!level) throw new Failure(`orderBy takes ${listed([...ORDERS.keys()], "or")}; not ${quoted(orderBy)}.`);
  const column = (index.tables[`${level}s`] as Record<string, Column<unknown>>)[name] as Column<unknown>;
  const keys = column
    .values()
    .map((value) => (value === null || typeof value === "number" ? value : (toKey ?? String)(String(value))));
  const cardOf = cardOfPrinting(index);
  const keyed = records.map((record) => {
    const printing = Math.floor(record / FACES);
    const card = cardOf[printing] as number;
    const row =
      level === "printing"
        ? printing
        : level === "card"
          ? card
          : (index.snapshot.firstFace[card] as number) + (record % FACES);
    return { record, key: keys[column.codes[row] as number] ?? Number.POSITIVE_INFINITY };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ record }) => record);
}

function randomSample(records: readonly number[], count: number, rng: Rng): number[] {
  const places = new Set<number>();
  while (places.size < Math.min(count, records.length)) places.add(randomBelow(rng, records.length));
  return [...places].map((at) => records[at] as number);
}
