// The column headings that tools and people use, and how to tell a row of them.
import { cellsOf, SEPARATORS } from "../../text/rows.ts";
import { lettersOf, zoneNamed } from "../zone-words.ts";

/** For each field, its headings reduced to lower-case letters, in order of preference. */
const HEADINGS = {
  name: `simplename name cardname card cards productname englishname karte kartenname nom carte nombre carta nome naam
    название карта カード名 名前 名称 이름`,
  count: `count quantity qty amount copies totalqty totalquantity regqty cardcount anzahl menge stück cantidad quantité qté
    quantità quantidade qtd aantal antal количество 枚数 数量 수량`,
  set: "setcode editioncode setid set edition printing expansion",
  setName: "setname editionname",
  number: "collectornumber cardnumber collector collectorno number cn",
  printingId: "scryfallid",
  finish: "foil finish premium printing",
  board: "board",
  zone: "section zone category categories",
  sideboard: "sideboarded sideboard",
  maybeboard: "maybeboard",
  commander: "commander",
  annotation: "annotation",
  tags: "tags",
  custom: "custom",
  image: "imageurl",
  type: "type typeline",
  colors: "color colors",
  manaValue: "cmc manavalue mv",
} as const;

/** These fields alone do not make a row of headings, since they are common words. */
const MINOR: readonly string[] = ["custom", "image", "type", "colors", "manaValue"];

/** Headings of numbers that are never a count. */
export const NOT_A_COUNT =
  /price|cost|value|usd|eur|tix|preis|prix|precio|(?<!ma|val)id$|cmc|^mv$|mana|power|tough|loyal|year|date|rank|rating|elo|score|points|tier|pick|index|^row|trade|collector|rarity|weight|page/;

const KEYS = Object.entries(HEADINGS).map(
  ([field, words]) => [field as Field, words.split(/\s+/).map(lettersOf)] as const,
);
const TITLE_LINES = 20;
const MAX_HEADER_LENGTH = 2000;

export type Field = keyof typeof HEADINGS;
export type Fields = Partial<Record<Field, number>>;

/** The column of each field that a row of headings names. */
export function fieldsIn(cells: readonly string[]): Fields {
  const keys = cells.map(lettersOf);
  const fields: Fields = {};
  for (const [field, headings] of KEYS) {
    const column = headings.map((heading) => keys.indexOf(heading)).find((at) => at >= 0);
    if (column !== undefined) fields[field] = column;
  }
  // In Spanish "Nombre" is the name, and in French it is the count.
  const nombre = keys.indexOf("nombre");
  if (nombre >= 0 && fields.name !== nombre) fields.count ??= nombre;
  return fields;
}

/** Whether a row has several cells and calls one of them the card's name or count. */
export function isHeaderRow(cells: readonly string[]): boolean {
  if (cells.length < 2) return false;
  const fields = fieldsIn(cells);
  const known = Object.keys(fields).filter((field) => !MINOR.includes(field)).length;
  if (fields.name === undefined) return fields.count !== undefined && known > 1;
  // "Name<tab>Tempo" is a deck's title, so two cells count as headings only if both are known.
  return Object.keys(fields).length > 1 || cells.some(zoneNamed) || cells.filter(lettersOf).length > 2;
}

/** The first line, below any title, that is a row of known headings. `line` is counted from 0. */
export function findHeader(lines: readonly string[]): { line: number; separator: string } | undefined {
  let titles = 0;
  for (const [line, text] of lines.entries()) {
    if (!/\p{L}/u.test(text) || /^\s*(?:\/\/|#+ ?\p{L})/u.test(text)) continue;
    // Arena's "About" is followed by the deck's name, which may have commas in it.
    if (titles++ > TITLE_LINES || /^about$/i.test(text)) break;
    if (text.length > MAX_HEADER_LENGTH) continue;
    const separator = SEPARATORS.find((each) => text.includes(each) && isHeaderRow(cellsOf(text, each)));
    if (separator) return { line, separator };
  }
  return undefined;
}
