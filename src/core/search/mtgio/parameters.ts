// The parameters of /v1/cards, as filters of the search engine. A pipe is OR on any; a comma is AND on some.

import type { Face } from "../../cards/card.ts";
import { foreignNamesOf } from "../../cards/catalogue.ts";
import { howToInstall } from "../../cards/data-sources.ts";
import { nameKey } from "../../cards/names.ts";
import { rulingsOf } from "../../cards/side-files/rulings.ts";
import { Failure } from "../../text/failure.ts";
import { quoted } from "../../text/words.ts";
import {
  type CardIndex,
  cardOfPrinting,
  columnReader,
  type Field,
  field,
  mappedReader,
  readerPerCard,
  type TextField,
  textField,
} from "../engine/card-index.ts";
import {
  cardsAt,
  containing,
  equal,
  every,
  type Filter,
  inRange,
  matching,
  not,
  some,
  where,
} from "../engine/filter.ts";
import { NUMBER } from "../keywords/history.ts";
import { comparison } from "../keywords/keyword.ts";
import { formatsOf, LAYOUT, RARITY, SET, WATERMARK } from "../keywords/labels.ts";
import { LANGUAGE_CODES, NAMED_IN, withForeignName } from "../keywords/languages.ts";
import { MANA_VALUE, statValue } from "../keywords/numbers.ts";
import { FLAVOR, NAME } from "../keywords/text.ts";
import { idStem, splitTypes } from "./record.ts";

export type Parameters = Readonly<Record<string, string | undefined>>;

/** Builds the filter for one of a parameter's pipe-separated values, which is in lower case. */
type Parameter = (value: string, all: Parameters, index: CardIndex) => Filter;

const MAX_VALUES = 100;
const COLOR_LETTERS = new Map(Object.entries({ white: "w", blue: "u", black: "b", red: "r", green: "g" }));
const OPERATORS = new Map(Object.entries({ gt: ">", gte: ">=", lt: "<", lte: "<=" } as const));

const lower = (text: string): string => text.toLowerCase();
const lowerAll = (words: readonly string[]): string[] => words.map(lower);
const faceField = <Name extends keyof Face>(
  name: Name,
  map: (value: Face[Name]) => string | string[] | null,
): Field<string> => field<string>("face", ({ tables }) => mappedReader(tables.faces[name], map));
const printingText = (name: "artist" | "setName"): Field<string> =>
  field("printing", ({ tables }) => mappedReader(tables.printings[name], (text) => lower(text) || null));
const typesField = (kind: "supertypes" | "types" | "subtypes"): Field<string> =>
  faceField("typeLine", (line) => lowerAll(splitTypes(line)[kind]));

const TEXT = textField("face", ({ tables }) => ({ reader: () => columnReader(tables.faces.text), refine: lower }));
const WHOLE_NAMES = field<string>("card", (index) => {
  const [full, faces] = [
    columnReader(index.tables.cards.name),
    readerPerCard(index, "face", columnReader(index.tables.faces.name)),
  ];
  return (card) => lowerAll([full(card), ...faces(card)]);
});

const FIELDS = {
  colors: faceField("colors", lowerAll),
  colorIdentity: field<string>("card", ({ tables }) => mappedReader(tables.cards.colorIdentity, lowerAll)),
  supertypes: typesField("supertypes"),
  types: typesField("types"),
  subtypes: typesField("subtypes"),
  type: faceField("typeLine", lower),
  manaCost: faceField("manaCost", (cost) => cost || null),
  power: faceField("power", (printed) => printed && lower(printed)),
  toughness: faceField("toughness", (printed) => printed && lower(printed)),
  loyalty: faceField("loyalty", (printed) => printed && lower(printed)),
  artist: printingText("artist"),
  setName: printingText("setName"),
  multiverseid: field<string>("printing", ({ tables }) =>
    mappedReader(tables.printings.multiverseIds, (ids) => ids.map(String)),
  ),
  watermark: WATERMARK,
};
const ID_STEMS = field<string>("printing", ({ tables }) => mappedReader(tables.printings.id, idStem));

const flag = (level: Field<boolean>["level"], reader: (index: CardIndex) => (row: number) => boolean): Filter =>
  equal(field<boolean>(level, reader), true);

/**
 * For the `contains` parameter: a filter for each optional field. Fields in `ALWAYS` are on every record, and unlisted
 * fields on none.
 */
const FIELD_PRESENT = new Map<string, Filter>([
  ...Object.entries(FIELDS).map(([name, values]): [string, Filter] => [lower(name), where(values, () => true)]),
  ["text", matching(TEXT, { literals: [], passes: (text) => text !== "" })],
  ["flavor", matching(FLAVOR, { literals: [], passes: (text) => text !== "" })],
  ["imageurl", flag("printing", ({ tables }) => mappedReader(tables.printings.imageSides, (sides) => sides > 0))],
  ["reserved", flag("card", ({ tables }) => columnReader(tables.cards.reserved))],
  ["names", flag("card", ({ tables }) => mappedReader(tables.cards.name, (name) => name.includes(" // ")))],
  [
    "legalities",
    flag("card", ({ tables }) =>
      mappedReader(tables.cards.legalities, (all) => Object.values(all).some((status) => status !== "not_legal")),
    ),
  ],
  ["foreignnames", where(NAMED_IN, () => true)],
  [
    "rulings",
    flag(
      "card",
      ({ catalogue, tables }) =>
        (card) =>
          Boolean(rulingsOf(catalogue, tables.cards.oracleId.at(card))?.length),
    ),
  ],
  ["variations", flag("printing", hasVariations)],
]);
const ALWAYS = /^(id|name|layout|cmc|rarity|set|number|printings|border|releasedate)$/;

const substring = (texts: TextField, value: string): Filter =>
  matching(texts, { literals: [value], passes: (text) => text.includes(value) });
const eachOf = (value: string, filter: (part: string) => Filter): Filter =>
  every(value.split(",").map((part) => filter(part.trim())));

const PARAMETERS: Record<string, Parameter> = {
  name(value, { language }, index) {
    if (alternatives(language ?? "").some((each) => each !== "english")) return foreignName(value, { language }, index);
    return isQuoted(value) ? equal(WHOLE_NAMES, value.slice(1, -1)) : substring(NAME, value);
  },
  text: (value) =>
    isQuoted(value) ? substring(TEXT, value.slice(1, -1)) : eachOf(value, (part) => substring(TEXT, part)),
  flavor: (value) => substring(FLAVOR, value),
  ...Object.fromEntries(
    (["colors", "colorIdentity", "supertypes", "types", "subtypes"] as const).map((name) => [
      name,
      list(FIELDS[name], name.startsWith("color")),
    ]),
  ),
  ...Object.fromEntries(
    (["type", "artist", "setName"] as const).map((name): [string, Parameter] => [
      name,
      (value) => (isQuoted(value) ? equal(FIELDS[name], value.slice(1, -1)) : containing(FIELDS[name], value)),
    ]),
  ),
  ...Object.fromEntries((["power", "toughness", "loyalty"] as const).map((name) => [name, stat(FIELDS[name])])),
  cmc(value) {
    const [operator, number] = comparisonIn(value) ?? [undefined, Number(value)];
    if (Number.isNaN(number))
      throw new Failure(`cmc must be a number, or one after gt, gte, lt or lte; not ${quoted(value)}.`);
    return operator ? inRange(MANA_VALUE, operator, number) : equal(MANA_VALUE, number);
  },
  set: (value) => equal(SET, value),
  rarity: (value) => equal(RARITY, value.replace(/^mythic rare$/, "mythic")),
  layout: (value) => equal(LAYOUT, value),
  number: (value) => equal(NUMBER, value),
  multiverseid: (value) => equal(FIELDS.multiverseid, value),
  id: (value) => equal(ID_STEMS, idStem(value)),
  gameFormat(value, { legality }, index) {
    const legalityField = formatsOf(index).get(value.replaceAll(" ", ""));
    const wanted = alternatives(legality || "legal");
    return legalityField ? where(legalityField, (status) => wanted.includes(status)) : some([]);
  },
  // Without `gameFormat`, this matches cards that have the legality in any format.
  legality: (value, { gameFormat }, index) =>
    gameFormat ? every([]) : some([...formatsOf(index).values()].map((legalityField) => equal(legalityField, value))),
  language(value, _, index) {
    if (value === "english") return every([]);
    requireNames(index);
    return where(NAMED_IN, (code) => languageCodes(value).includes(code));
  },
  foreignName,
};

function requireNames(index: CardIndex): void {
  if (!index.side("names")) throw new Failure(`This server has no names in other languages. ${howToInstall("names")}`);
}

function languageCodes(name: string): string[] {
  return LANGUAGE_CODES.get(name.replace(/ \(.*/, "")) ?? [];
}

function foreignName(value: string, { language }: Parameters, index: CardIndex): Filter {
  requireNames(index);
  const key = nameKey(value);
  const languages = language?.trim() ? new Set(alternatives(language).flatMap(languageCodes)) : undefined;
  const isWholeName = (card: number): boolean =>
    (foreignNamesOf(index.catalogue, index.tables.cards.oracleId.at(card)) ?? []).some(
      ({ language, name }) =>
        (languages?.has(language) ?? true) && [name, ...name.split(" // ")].map(nameKey).includes(key),
    );
  return cardsAt(() => withForeignName(index, key, languages).filter((card) => !isQuoted(value) || isWholeName(card)));
}

/** The filters that a record must all pass. Parameters that the API does not have are ignored, as it ignores them. */
export function filtersFor(parameters: Parameters, index: CardIndex): Filter[] {
  const given = Object.keys(PARAMETERS).filter((name) => parameters[name]?.trim());
  if ([...given, "contains"].flatMap((name) => parameters[name]?.split(/[|,]/) ?? []).length > MAX_VALUES) {
    throw new Failure(`A request may have at most ${MAX_VALUES} values in all.`);
  }
  const filters = given.map((name) =>
    some(
      alternatives(parameters[name] ?? "").map((value) => (PARAMETERS[name] as Parameter)(value, parameters, index)),
    ),
  );
  return [...filters, ...requiredFields(parameters.contains ?? "")];
}

export function alternatives(value: string): string[] {
  return value
    .toLowerCase()
    .split("|")
    .map((part) => part.trim())
    .filter(Boolean);
}

export function isQuoted(value: string): boolean {
  return /^".*"$/.test(value);
}

function requiredFields(names: string): Filter[] {
  return alternatives(names.replaceAll(",", "|")).flatMap((name) =>
    ALWAYS.test(name) ? [] : (FIELD_PRESENT.get(name) ?? some([])),
  );
}

function list(values: Field<string>, isColor: boolean): Parameter {
  return (value) => {
    const wanted = value
      .replaceAll('"', "")
      .split(",")
      .map((word) => (isColor && COLOR_LETTERS.get(word.trim())) || word.trim());
    const all = wanted.map((word) => equal(values, word));
    return every(isQuoted(value) ? [...all, not(where(values, (word) => !wanted.includes(word)))] : all);
  };
}

function stat(printed: Field<string>): Parameter {
  return (value) => {
    const [operator, bound = 0] = comparisonIn(value) ?? [];
    if (!operator) return equal(printed, value);
    return where(printed, (own) => comparison(operator)((statValue(own) ?? 0) - bound));
  };
}

function comparisonIn(value: string): ["<" | "<=" | ">" | ">=", number] | undefined {
  const [, word = "", number] = /^([a-z]+)(-?[\d.]+)$/.exec(value) ?? [];
  const operator = OPERATORS.get(word);
  return operator && [operator, Number(number)];
}

function hasVariations(index: CardIndex): (printing: number) => boolean {
  const [set, cardOf] = [columnReader(index.tables.printings.set), cardOfPrinting(index)];
  const counts = new Map<string, number>();
  const keyOf = (printing: number): string => `${cardOf[printing]} ${set(printing)}`;
  for (let row = 0; row < index.size.printing; row++) counts.set(keyOf(row), (counts.get(keyOf(row)) ?? 0) + 1);
  return (printing) => (counts.get(keyOf(printing)) ?? 0) > 1;
}
