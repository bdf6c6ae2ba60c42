import Papa from "papaparse";
import { type Diagnostic, errorAt, type Reading, warningAt } from "../../text/diagnostic.ts";
import { splitLines, tidyLine } from "../../text/lines.ts";
import type { Deck, ListedDeck, ListedEntry, Zone } from "../deck.ts";
import { parseCardLine } from "../list/card-line.ts";
import type { Names } from "../names.ts";
import { zoneNamed } from "../zone-words.ts";
import { type Field, findHeader, type Header, headerKey } from "./csv-columns.ts";
import { countFrom, type DeckFormat, withoutEmptyFields } from "./format.ts";
import { COMMANDER_ANNOTATION } from "./mtgo.ts";

/**
 * Matches a cell that a spreadsheet would treat as a formula. Leading apostrophes match too, so that escaping can be
 * undone exactly.
 */
const FORMULA = /^'*\s*[=+\-@]|^[\t\r]/;
const YES = /^(true|yes|y|x|1|wahr|vrai)$/i;

type Cell = (field: Field) => string;

export const csv: DeckFormat = {
  id: "csv",
  label: "CSV",
  extension: ".csv",
  mediaType: "text/csv",
  reader: { detect: (text) => findHeader(splitLines(text)) !== undefined, read },
  zones: ["commander", "companion", "maybeboard"],
  extras: ["sets", "numbers", "foils", "etched", "tags"],
  write,
};

function read(text: string, names: Names): Reading<ListedDeck> {
  const lines = splitLines(text);
  const header = findHeader(lines) as Header;
  if (header.columns.name === undefined) {
    return {
      value: { entries: [] },
      diagnostics: [errorAt(header.line + 1, 'No column is headed "Name" or "Card". Add one with the cards\' names.')],
    };
  }
  const title = lines
    .slice(0, header.line)
    .map((line) => tidyLine(line).replace(/^[\s"#]+|[\s",;|]{1,200}$/g, ""))
    .find((line) => line && !/^sep=/i.test(line));
  const deck: ListedDeck = { ...withoutEmptyFields({ name: title }), entries: [] };
  const diagnostics = lines.slice(0, header.line).flatMap((line, at): Diagnostic[] => {
    const cells = tidyLine(line.slice(0, 500).replaceAll('"', "")).split(header.separator);
    const cards = cells.map((cell) => parseCardLine(cell.trim(), names));
    const isCard = cards.some(({ name, count }) => names.isPlayable(name) && (count || cells.some(Number)));
    return isCard ? [warningAt(at + 1, "Left out a card above the row of headings. Move it below.")] : [];
  });

  let nextLine = header.line + 2;
  Papa.parse<string[]>(lines.slice(header.line + 1).join("\n"), {
    delimiter: header.separator,
    newline: "\n",
    step({ data: row, errors }) {
      const line = nextLine;
      nextLine += row.join("").split("\n").length;
      if (errors.length > 0 && nextLine > line + 1) {
        diagnostics.push(errorAt(line, "A quotation mark in this row is never closed, which hides the rows after it."));
        return;
      }
      const cells = rejoinName(row, header, names);
      const cell: Cell = (field) => unescapeFormula(tidyLine(cells[header.columns[field] ?? -1] ?? ""));
      const name = cell("name");
      const isCard =
        name !== "" && (names.knows(name) || !/^((card|simple)?name|card|total|sum)$/.test(headerKey(name)));
      if (!isCard || /^total\b/i.test(cell("count"))) {
        if (cells.some((each) => /\S/.test(each)))
          diagnostics.push(warningAt(line, "Left out a row that names no card."));
        return;
      }
      if (header.columns.count !== undefined && cell("count") === "")
        diagnostics.push(warningAt(line, "This row has no count; read as 1."));
      deck.entries.push(readRow(cell, line));
    },
  });
  return { value: deck, diagnostics };
}

// A row typed by hand may leave the comma in "Jace, the Mind Sculptor" unquoted.
function rejoinName(row: string[], { columns: { name: at = 0 }, separator, width }: Header, names: Names): string[] {
  if (row.length <= width || !row[at + 1]?.trim()) return row;
  const joined = row.slice(at, at + 2).join(separator);
  return names.knows(joined) ? row.toSpliced(at, 2, joined) : row;
}

function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell.replace(/^="(.*)"$/, "$1");
}

function readRow(cell: Cell, line: number): ListedEntry {
  // Depending on the tool, this column holds a set code, a set name or a finish.
  const set = /^(normal|foil|non-?foil)$/i.test(cell("set")) ? "" : cell("set");
  const isCode = /^\w{2,6}$/.test(set) && !/^[A-Z][a-z]{3,}$/.test(set);
  const finish: ListedEntry["finish"] = /etched/i.test(cell("finish"))
    ? "etched"
    : /^foil/i.test(cell("finish")) || YES.test(cell("finish"))
      ? "foil"
      : undefined;
  const count = cell("count")
    .normalize("NFKC")
    .replace(/^[x×] ?| ?[x×]$|,0+$/gi, "");
  const zone = zoneOf(cell);
  const category = zone ? [] : [cell("zone")];
  return {
    zone: zone ?? "main",
    count: countFrom(count || "1"),
    name: cell("name"),
    line,
    ...withoutEmptyFields({
      set: isCode ? set.toLowerCase() : "",
      setName: isCode ? cell("setName") : set || cell("setName"),
      // Magic Online writes "116/350".
      number: cell("number").replace(/\/\d+$/, ""),
      printingId: cell("printingId").toLowerCase(),
      finish,
      tags: [...category, ...cell("tags").split(/[,;]/)].map((tag) => tag.trim()).filter(Boolean),
    }),
  };
}

function zoneOf(cell: Cell): Zone | undefined {
  if (YES.test(cell("commander")) || cell("annotation") === COMMANDER_ANNOTATION) return "commander";
  if (YES.test(cell("maybeboard")) || /^(acquire|scratchpad|basics)/i.test(cell("zone"))) return "maybeboard";
  return YES.test(cell("sideboard")) ? "sideboard" : zoneNamed(cell("zone"));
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
