// Splits CSV text into rows of cells. A workbook becomes such text first: see workbook.ts.
import Papa from "papaparse";
import { splitLines } from "./lines.ts";

export const SEPARATORS = [",", ";", "\t", "|"] as const;

const SAMPLED_LINES = 200;
const SAMPLED_CHARACTERS = 2000;

export interface Row {
  /** The line on which the row starts, from 1. */
  line: number;
  cells: string[];
  /** Whether a quotation mark was left open, so that the row has swallowed the lines after it. */
  isUnclosed: boolean;
}

/** Every row of the text, blank ones included. The separator is found from the text unless it is given. */
export function csvRows(text: string, separator?: string): Row[] {
  const lines = splitLines(text);
  const rows: Row[] = [];
  let line = 1;
  Papa.parse<string[]>(lines.join("\n"), {
    delimiter: separator ?? separatorOf(lines),
    newline: "\n",
    step({ data: cells, errors }) {
      const height = cells.join("").split("\n").length;
      rows.push({ line, cells, isUnclosed: errors.length > 0 && height > 1 });
      line += height;
    },
  });
  return rows;
}

/** The cells of one line. */
export function cellsOf(line: string, separator: string): string[] {
  return line.includes('"')
    ? (Papa.parse<string[]>(line, { delimiter: separator }).data[0] ?? [])
    : line.split(separator);
}

/** The separator that splits the most lines. Names have commas in them, so a comma wins only outright. */
export function separatorOf(lines: readonly string[]): string {
  const sample = lines.slice(0, SAMPLED_LINES).map((line) => line.slice(0, SAMPLED_CHARACTERS).replace(/"[^"]*"/g, ""));
  const uses = (separator: string): number => sample.filter((line) => line.includes(separator)).length;
  return SEPARATORS.reduce((best, each) => (uses(each) > 0 && uses(each) >= uses(best) ? each : best));
}
