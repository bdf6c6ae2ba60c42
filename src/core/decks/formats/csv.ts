import Papa from "papaparse";
import { errorAt, type Reading } from "../../text/diagnostic.ts";
import { splitLines, tidyLine } from "../../text/lines.ts";
import { cellsOf, csvRows, separatorOf } from "../../text/rows.ts";
import { SHEET_MARK } from "../../text/workbook.ts";
import type { Deck, ListedDeck } from "../deck.ts";
import { buildDeck, type ListOptions } from "../list/build-deck.ts";
import { cardInCell, FORMULA } from "../list/cells.ts";
import { kindOfLine, MAX_CARD_LINE } from "../list/line-kinds.ts";
import { isTableRule } from "../list/markdown.ts";
import { findHeader } from "../list/table-header.ts";
import { linesOfTable } from "../list/table-rows.ts";
import type { Names } from "../names.ts";
import type { DeckFormat } from "./format.ts";

const SAMPLED_LINES = 100;
const SAMPLED_CELLS = 12;

export const csv: DeckFormat = {
  id: "csv",
  label: "CSV",
  extension: ".csv",
  mediaType: "text/csv",
  reader: { detect: (text, names) => separatorIn(splitLines(text), names) !== undefined, read },
  zones: ["commander", "companion", "maybeboard"],
  extras: ["sets", "numbers", "foils", "etched", "tags"],
  write,
};

/** The separator of a table, or undefined for any other text. Markdown's tables are read as part of their page. */
function separatorIn(lines: readonly string[], names: Names): string | undefined {
  if (SHEET_MARK.test(lines[0] ?? "")) return ",";
  const header = findHeader(lines);
  if (header && header.separator !== "|") return header.separator;
  if (lines.some((line, at) => isTableRule(line) && lines[at - 1]?.includes("|"))) return undefined;
  if (header) return header.separator;

  // With no known headings, it is a table if most of its cards can be found only by splitting their lines.
  const sample = lines.filter((line) => line.trim()).slice(0, SAMPLED_LINES);
  const separator = separatorOf(sample);
  if (!sample.some((line) => line.includes(separator))) return undefined;
  // Under two headings, "Opt<tab>1" may give a price or a mana value and not a count.
  const top = cellsOf(sample[0]?.slice(0, MAX_CARD_LINE) ?? "", separator).map(tidyLine);
  const hasHeadings =
    separator !== "," && top.length === 2 && top.every((cell) => /^\D+$/.test(cell) && !cardInCell(cell, names));
  let votes = 0;
  for (const text of sample) {
    const cells = cellsOf(text.slice(0, MAX_CARD_LINE * 4), separator).slice(0, SAMPLED_CELLS);
    const line = kindOfLine(tidyLine(text), names);
    const card = "card" in line && names.isPlayable(line.card.name) ? line.card : undefined;
    // The list's reader would take the cells after a name for a remark.
    const hasSpareCells =
      cells.filter((cell) => cell.trim()).length > (card?.count === undefined || hasHeadings ? 1 : 2) &&
      !card?.name.includes(separator) &&
      !card?.set &&
      !card?.tags;
    if (card && !hasSpareCells) votes--;
    else if (cells.length > 1 && cells.some((cell) => cardInCell(tidyLine(cell), names))) votes++;
  }
  return votes > 0 ? separator : undefined;
}

function read(text: string, names: Names, options: ListOptions = {}): Reading<ListedDeck> {
  const lines = splitLines(text);
  const rows = csvRows(text, separatorIn(lines, names));
  const reading = buildDeck(linesOfTable(rows, names, options), names, { ...options, isTable: true });
  const header = findHeader(lines);
  const hasRows = rows.some(({ line, cells }) => header && line > header.line + 1 && cells.some(Boolean));
  if (
    !header ||
    !hasRows ||
    reading.value.entries.length > 0 ||
    reading.diagnostics.some(({ message }) => !message.includes("names no card"))
  )
    return reading;
  const message = 'No column is headed "Name" or "Card". Add one with the cards\' names.';
  return { value: { entries: [] }, diagnostics: [errorAt(header.line + 1, message)] };
}

// Moxfield's headers, which most collection sites accept, and Deckbox's column for the zone.
function write(deck: Deck): string {
  const fields = ["Count", "Name", "Edition", "Collector Number", "Foil", "Section", "Tags"];
  const data = deck.entries.map(({ count, name, set, number, finish, zone, tags }) => [
    count,
    name,
    set,
    number,
    finish,
    zone,
    tags?.join(","),
  ]);
  return `${Papa.unparse([fields, ...data], { escapeFormulae: FORMULA })}\r\n`;
}
