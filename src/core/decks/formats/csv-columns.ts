// Finds the header of a spreadsheet export, and the columns that we use in it.
import Papa from "papaparse";

/** For each field, the column headers that tools use for it, reduced to lower-case letters, in order of preference. */
const HEADERS = {
  name: "simplename name cardname card cards productname",
  count: "count quantity qty amount copies totalqty totalquantity regqty",
  set: "setcode editioncode setid set edition printing expansion",
  setName: "setname editionname",
  number: "collectornumber cardnumber collector collectorno number cn",
  printingId: "scryfallid",
  finish: "foil finish premium printing",
  zone: "board section zone category",
  sideboard: "sideboarded sideboard",
  maybeboard: "maybeboard",
  commander: "commander",
  annotation: "annotation",
  tags: "tags",
} as const;

const SEPARATORS = [",", ";", "\t", "|"];
const TITLE_LINES = 20;
const MAX_HEADER_LENGTH = 2000;

export type Field = keyof typeof HEADERS;

export interface Header {
  /** From 0. */
  line: number;
  separator: string;
  width: number;
  columns: Partial<Record<Field, number>>;
}

/** The first line, below any title, that has several cells and calls one of them the card's name or count. */
export function findHeader(lines: readonly string[]): Header | undefined {
  let titles = 0;
  for (const [line, text] of lines.entries()) {
    if (!/[a-z]/i.test(text) || text.startsWith("//")) continue;
    // Arena's "About" is followed by the deck's name, which may have commas in it.
    if (titles++ > TITLE_LINES || /^about$/i.test(text)) break;
    if (text.length > MAX_HEADER_LENGTH || !/name|card|count|qty|quantity/i.test(text)) continue;
    for (const separator of SEPARATORS.filter((separator) => text.includes(separator))) {
      const cells = (Papa.parse<string[]>(text, { delimiter: separator }).data[0] ?? []).map(headerKey);
      const columns = columnsIn(cells);
      // "Name<tab>Tempo" is a deck's title, so two cells count as a header only if both are known column names.
      const known = Object.keys(columns).length;
      const isHeader =
        columns.name === undefined
          ? columns.count !== undefined && known > 1
          : known > 1 || cells.filter(Boolean).length > 2;
      if (isHeader) return { line, separator, width: cells.length, columns };
    }
  }
  return undefined;
}

export function headerKey(cell: string): string {
  return cell.toLowerCase().replace(/[^a-z]/g, "");
}

function columnsIn(cells: readonly string[]): Header["columns"] {
  const columns: Header["columns"] = {};
  for (const [field, headers] of Object.entries(HEADERS)) {
    const column = headers
      .split(" ")
      .map((header) => cells.indexOf(header))
      .find((at) => at >= 0);
    if (column !== undefined) columns[field as Field] = column;
  }
  // "Number" is the collector number if there is also a set or count column. Otherwise it is the count.
  const { count, set, number } = columns;
  if (count === undefined && set === undefined && number !== undefined && cells[number] === "number") {
    columns.count = number;
    delete columns.number;
  }
  return columns;
}
