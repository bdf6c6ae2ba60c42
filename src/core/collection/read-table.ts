// Reads a collection that is a table with a row of headings.
import { splitLines, tidyLine } from "../text/lines.ts";
import { cellsOf, csvRows, SEPARATORS } from "../text/rows.ts";
import { quoted } from "../text/words.ts";
import type { CollectionRow } from "./collection.ts";
import { type Field, type Header, headerOf, isHeading } from "./columns.ts";
import { PRODUCT_IDS, type ProductId, productName, type Wanted } from "./locate.ts";
import type { Report } from "./report.ts";
import { parseCondition, parseCount, parseFinish, parseLanguage, parsePrice, parseYesNo } from "./values.ts";

/** A row as the file has it, before its card is looked up. */
export type ListedRow = CollectionRow & Wanted & { line: number };

/** A cell that a spreadsheet would run as a formula. Leading apostrophes match too, so escaping can be undone exactly. */
export const FORMULA = /^'*\s*[=+\-@]/;

const TITLE_LINES = 30;
const MAX_HEADER_LENGTH = 4000;
const SCRYFALL_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** TCGplayer's file for sellers has three fields in one: "Near Mint Foil - Japanese". */
const PACKED_CONDITION = /^(.*?)( foil)?(?: - (.+))?$/i;
const FREE_TEXT = new Set<Field>(["name", "set", "setName", "binder", "tags"]);

type Cell = (field: Field) => string;
type Warn = (kind: string, message: string) => undefined;

/** Returns undefined if the text has no row of headings. `knows` says whether a name is a card's. */
export function readTable(text: string, knows: (name: string) => boolean, report: Report): ListedRow[] | undefined {
  const found = findHeader(text);
  if (!found) return undefined;
  const { separator } = found;
  let { header } = found;
  const rows: ListedRow[] = [];
  for (const [at, title] of found.titles.entries()) {
    if (cellsOf(title, separator).some((cell, _, { length }) => length > 1 && knows(cell)))
      report.add("warning", "above the headings", at + 1, "Left out a card above the row of headings. Move it below.");
  }
  for (const { cells: written, isUnclosed, line: lineBelow } of csvRows(found.below, separator)) {
    const line = found.titles.length + 1 + lineBelow;
    if (isUnclosed) {
      const message = "A quotation mark in this row is never closed, which hides the rows after it.";
      report.add("error", "with an open quotation mark", line, message);
      continue;
    }
    if (!written.some((cell) => /\S/.test(cell)) || /^sep=/i.test(written[0] ?? "")) continue;
    // Exports that were joined end to end have their headings more than once.
    const next = written.slice(0, 3).filter(isHeading).length > 1 && headerOf(written);
    if (next) {
      header = next;
      continue;
    }
    const cells = rejoinName(written, header, separator, knows);
    const warn: Warn = (kind, message) => void report.add("warning", kind, line, message);
    if (cells.slice(header.width).some((cell) => /\S/.test(cell)))
      warn("with too many cells", "This row has more cells than there are headings, so some may be misread.");
    const { columns } = header;
    const cell: Cell = (field) => {
      const text = columns[field] === undefined ? "" : textIn(cells[columns[field]] ?? "");
      return text === "" || FREE_TEXT.has(field) ? text : plainValue(text);
    };
    const card = cardIn(cell, header);
    const isTotal = /^(grand |sub)?(total|sum)s?:?$/i;
    if (card.name === "" || isTotal.test(card.name) || isTotal.test(cell("count"))) {
      warn("with no card", "Left out a row that names no card.");
      continue;
    }
    const counts = countsIn(cell, header, warn);
    if (typeof counts === "string") {
      const message = `The count of ${quoted(card.name)} is ${quoted(counts)}. Write a whole number, such as 4 or 1000.`;
      report.add("error", "with a wrong count", line, message);
      continue;
    }
    const row: ListedRow = { ...card, ...detailsIn(cell, header, warn), count: counts.plain, line };
    if (counts.foil > 0) rows.push({ ...row, count: counts.foil, finish: row.finish ?? "foil", tradeCount: undefined });
    // TCGplayer's file for sellers lists products that are out of stock too, and they need no warning.
    if (counts.plain > 0 || (counts.foil === 0 && columns.addedCount === undefined)) rows.push(row);
  }
  return rows;
}

function findHeader(text: string): { header: Header; separator: string; titles: string[]; below: string } | undefined {
  const lines = splitLines(text);
  for (let at = 0, titles = 0; at < lines.length && titles <= TITLE_LINES; at++) {
    const line = lines[at] as string;
    if (!/[a-z]/i.test(line)) continue;
    titles++;
    for (const separator of line.length > MAX_HEADER_LENGTH ? [] : SEPARATORS) {
      const header = headerOf(cellsOf(line.replace(/(?<=[,;|]) +"/g, '"'), separator));
      if (header) return { header, separator, titles: lines.slice(0, at), below: lines.slice(at + 1).join("\n") };
    }
  }
  return undefined;
}

// A row typed by hand may leave the comma in "Jace, the Mind Sculptor" unquoted.
function rejoinName(cells: string[], header: Header, separator: string, knows: (name: string) => boolean): string[] {
  const at = header.columns.name;
  if (at === undefined || cells.length <= header.width || !cells[at + 1]?.trim()) return cells;
  const joined = cells.slice(at, at + 2).join(separator);
  return knows(joined) ? cells.toSpliced(at, 2, joined) : cells;
}

function textIn(cell: string): string {
  const text = /^[!-~]*$/.test(cell) ? cell : tidyLine(cell);
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  return text.startsWith('="') ? text.replace(/^="(.*)"$/, "$1") : text;
}

/** Undoes full-width letters and digits, and a spreadsheet's "6.61E+02". */
function plainValue(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize("NFKC");
  return /^\d(\.\d+)?E[+-]\d\d?$/i.test(plain) ? String(Number(plain)) : plain;
}

function cardIn(cell: Cell, { columns }: Header): Wanted {
  const [id, set, setName] = [cell("cardId").toLowerCase(), cell("set"), cell("setName")];
  // A column called "Edition" or "Set" has codes in some tools, and names in others.
  const isCode = columns.set !== columns.setName || (/^[\w-]{2,6}$/.test(set) && !/^[A-Z][a-z]{3,}$/.test(set));
  const card: Wanted = {
    name: cell("name"),
    cardId: SCRYFALL_ID.test(id) ? id : undefined,
    set: isCode ? set.toLowerCase() : undefined,
    setName: isCode && setName === set ? undefined : setName,
    // Magic Online writes "73/269", and a spreadsheet may write "73.0".
    number: cell("number").replace(/\/\d+$|\.0+$/, ""),
  };
  for (const field of Object.keys(PRODUCT_IDS) as ProductId[]) {
    const product = parseCount(cell(field));
    if (!product) continue;
    card[field] = product;
    card.name ||= productName(field, product);
  }
  card.name ||= card.cardId ?? "";
  return card;
}

/** Returns the text of the cell at fault if a count cannot be read. */
function countsIn(cell: Cell, { columns }: Header, warn: Warn): { plain: number; foil: number } | string {
  const texts = [cell("count"), cell("foilCount"), cell("addedCount")];
  if (texts.every((text) => text === "")) {
    if (columns.addedCount !== undefined) return { plain: 0, foil: 0 };
    if (columns.count !== undefined) warn("with no count", "This row has no count; read as 1.");
    return { plain: 1, foil: 0 };
  }
  const counts = texts.map((text) => (text === "" ? 0 : parseCount(text)));
  const [plain, foil, added] = counts;
  if (plain === undefined || foil === undefined || added === undefined) return texts[counts.indexOf(undefined)] ?? "";
  return { plain: (plain + added) * (parseYesNo(cell("playset")) ? 4 : 1), foil };
}

function detailsIn(cell: Cell, header: Header, warn: Warn): Partial<CollectionRow> {
  function read<Value>(what: string, text: string, parse: (text: string) => Value | undefined): Value | undefined {
    if (/^(|-|n\/a|null|none|unknown)$/i.test(text)) return undefined;
    return parse(text) ?? warn(`with an unknown ${what}`, `Left out the ${what} ${quoted(text)}, which is not clear.`);
  }
  const [, condition = "", packedFoil, packedLanguage = ""] = PACKED_CONDITION.exec(cell("condition")) ?? [];
  // Our own export in Moxfield's columns ends the tags with the binder, whose name may hold anything.
  const [, tagList = "", taggedBinder] = /^(.*?)(?:(?:^|,)Binder: (.+))?$/.exec(cell("tags")) ?? [];
  const tags = tagList.toLowerCase().split(/ ?[,/] ?/);
  const marked = tags.includes("etchedfoil") ? "etched" : packedFoil || tags.includes("foil") ? "foil" : undefined;
  const finish = read("finish", cell("finish"), parseFinish) ?? marked;
  const language = read("language", cell("language") || packedLanguage, parseLanguage);
  const paid = read("price", cell("paid"), parsePrice);
  const currency = /^[a-z]{3}$/i.test(cell("currency")) ? cell("currency").toUpperCase() : header.currency;
  const isWish = /^(list|wish ?list|wants?)$/i.test(cell("binderType")) || tags.some((tag) => /^wish ?list$/.test(tag));
  const isProxy = parseYesNo(cell("proxy")) || /^proxy$/i.test(cell("proxy")) || tags.includes("proxy");
  return {
    finish: finish === "nonfoil" ? undefined : finish,
    condition: read("condition", condition, (text) => parseCondition(text, header.hasSixConditions)),
    language: language === "en" ? undefined : language,
    binder: cell("binder") || taggedBinder,
    // Several tools write 0 for a price that was never entered.
    paidCents: paid?.cents,
    currency: paid?.cents ? (paid.currency ?? currency) : undefined,
    tradeCount: read("trade count", cell("tradeCount"), parseCount),
    wish: isWish || undefined,
    proxy: isProxy || undefined,
  };
}
