// Turns the rows of a CSV file, a workbook or a Markdown table into the same lines as a typed list has.
import { tidyLine } from "../../text/lines.ts";
import type { Row } from "../../text/rows.ts";
import { quoted } from "../../text/words.ts";
import { SHEET_MARK } from "../../text/workbook.ts";
import type { ListedEntry, Zone } from "../deck.ts";
import type { Names } from "../names.ts";
import { COMMANDER_ANNOTATION, lettersOf, zoneNamed } from "../zone-words.ts";
import type { ListOptions } from "./build-deck.ts";
import { type CardLine, parseCardLine } from "./card-line.ts";
import { cardInCell, countInCell, unescapeFormula } from "./cells.ts";
import { meaningOf } from "./headings.ts";
import { kindOfLine, type ListLine, MAX_CARD_LINE, type PlacedLine, warning } from "./line-kinds.ts";
import { withoutMarkdown } from "./markdown.ts";
import { type Columns, columnsOf, type NameColumn } from "./table-columns.ts";
import { type Field, fieldsIn, isHeaderRow } from "./table-header.ts";

export interface TableOptions extends ListOptions {
  /** A Markdown table, whose first row is its headings, and which may be about anything. */
  isInPage?: boolean;
}

/** Rows that share their columns. */
interface Block {
  header?: Row;
  rows: Row[];
}

const YES = /^(true|yes|y|x|1|wahr|ja|vrai|oui|s[iíì]|sim|✓|✔)$/i;
const MAX_CELLS = 256;
/** Looking for a card in every cell is slow, so that is done only near the top of a table. */
const TOP_ROWS = 50;
const MAX_BLOCKS = 200;

export function linesOfTable(written: readonly Row[], names: Names, options: TableOptions): PlacedLine[] {
  const rows = written.map((row) => ({ ...row, cells: tidyCells(row.cells, names, options) }));
  return blocksOf(rows, names, options).flatMap((block) => linesOfBlock(block, names, options));
}

function tidyCells(written: readonly string[], names: Names, { isInPage }: TableOptions): string[] {
  const cells: string[] = [];
  for (const cell of written.slice(0, MAX_CELLS)) {
    const text = cell === "" ? "" : unescapeFormula(tidyLine(cell));
    const joined = `${cells.at(-1)}, ${text}`;
    // A row typed by hand may leave the comma in "Jace, the Mind Sculptor" unquoted.
    const mayBeCut = !isInPage && /^ \p{L}|^ "/u.test(cell) && /\p{L}/u.test(cells.at(-1) ?? "");
    if (mayBeCut && (/^ the \p{Lu}/u.test(cell) || cardInCell(joined, names)?.name.includes(",")))
      cells[cells.length - 1] = joined;
    else cells.push(isInPage && text.length <= MAX_CARD_LINE * 4 ? withoutMarkdown(text) : text);
  }
  return cells;
}

/** Starts a block at each row of headings and at each sheet of a workbook. */
function blocksOf(rows: readonly Row[], names: Names, { isInPage }: TableOptions): Block[] {
  const holdsCard = (row: Row | undefined): boolean => row?.cells.some((cell) => cardInCell(cell, names)) ?? false;
  let block: Block = { rows: [] };
  const blocks = [block];
  let hasCards = false;
  rows.forEach((row, at) => {
    const filled = row.cells.filter(Boolean);
    const hasNoNumber = filled.length > 1 && !filled.some((cell) => countInCell(cell) >= 0);
    const isNearTop = !block.header && !hasCards && block.rows.length < TOP_ROWS;
    const mayBeHeader = hasNoNumber && isNearTop && (holdsCard(rows[at + 1]) || holdsCard(rows[at + 2]));
    const isHeader =
      isInPage && at === 0
        ? isHeaderRow(row.cells) || !holdsCard(row)
        : (mayBeHeader &&
            !holdsCard(row) &&
            !isHeaderRow(rows[at + 1]?.cells ?? []) &&
            !isUnknownCard(row, rows[at + 1], names)) ||
          ((hasNoNumber || isNearTop) &&
            filled.some((cell) => /\p{L}/u.test(cell)) &&
            isHeaderRow(row.cells) &&
            (isNearTop || !holdsCard(row)));
    if ((isHeader || SHEET_MARK.test(row.cells[0] ?? "")) && blocks.length < MAX_BLOCKS) {
      block = isHeader ? { header: row, rows: [] } : { rows: [row] };
      blocks.push(block);
      hasCards = false;
    } else {
      block.rows.push(row);
      hasCards ||= isNearTop && holdsCard(row);
    }
  });
  return blocks;
}

// A first row that shares a cell with the next, such as its colour, is a card that the catalogue lacks.
function isUnknownCard({ cells }: Row, next: Row | undefined, names: Names): boolean {
  return names.isPartial
    ? fieldsIn(cells).name === undefined
    : cells.some((cell, at) => cell !== "" && cell === next?.cells[at]);
}

function linesOfBlock({ header, rows }: Block, names: Names, options: TableOptions): PlacedLine[] {
  const filled = rows.filter(({ cells }) => cells.some(Boolean) && !SHEET_MARK.test(cells[0] ?? ""));
  // Rows that hold only a title or a heading say nothing about the columns.
  const telling = filled.filter(
    ({ cells }) => cells.filter(Boolean).length > 1 || cardInCell(cells.find(Boolean) ?? "", names),
  );
  const columns = columnsOf(
    header?.cells ?? [],
    telling.map(({ cells }) => cells),
    names,
  );
  const top = (header ?? telling[0])?.line ?? 0;
  const lines: PlacedLine[] = columns.doubts.map((doubt) => ({ ...warning(doubt), line: top }));
  const isUnderstood = (cell: string): boolean =>
    isHeaderRow([cell, "Count"]) || meaningOf(cell.slice(0, MAX_CARD_LINE), false) !== undefined;
  const isDoubtful = ({ cells }: Row): boolean =>
    cells.some((cell) => cell.includes(" ") && names.isPlayable(cell)) ||
    (!options.isInPage && !isHeaderRow(cells) && !cells.some(isUnderstood));
  if (header && isDoubtful(header))
    lines.push({
      ...warning(`Read the row ${quoted(header.cells.join(", "))} as headings. If it is a card, check its name.`),
      line: top,
    });
  const boards = new Set(rows.map(({ cells }) => cells[columns.fields.board ?? -1] ?? ""));
  const context = {
    columns,
    names,
    ...options,
    hasMainBoard: [...boards].some((board) => zoneNamed(board) === "main"),
  };
  for (const row of rows) for (const line of linesOfRow(row, context)) lines.push({ ...line, line: row.line });
  return lines;
}

interface RowContext extends TableOptions {
  columns: Columns;
  names: Names;
  hasMainBoard: boolean;
}

function linesOfRow({ cells, isUnclosed }: Row, context: RowContext): ListLine[] {
  const { columns, names, isInPage } = context;
  if (isUnclosed) {
    const message = "A quotation mark in this row is never closed, which hides the rows after it.";
    return [{ kind: "finding", severity: "error", message }];
  }
  const filled = cells.filter(Boolean);
  const [firstFilled] = filled;
  if (firstFilled === undefined) return [{ kind: "blank" }];
  const sheet = SHEET_MARK.exec(cells[0] ?? "")?.[1];
  if (sheet !== undefined)
    return [{ kind: "heading", text: sheet, level: 1, isSheet: true, ...meaningOf(sheet, true) }];

  const nameCells = columns.lists.map(({ column }) => cells[column] ?? "");
  if (
    filled.length === 1 &&
    Number.isNaN(countInCell(firstFilled)) &&
    !nameCells.some((cell) => cardInCell(cell, names))
  ) {
    // A lone cell is a heading, a title, or a line typed under the table.
    const line = kindOfLine(firstFilled, names);
    const isListed = line.kind === "words" && nameCells.includes(firstFilled) && !names.knows(firstFilled);
    if (!isListed || columns.lists.some(({ counts }) => counts.length > 0))
      return isInPage && columns.lists.length === 0 && line.kind === "words" ? leftOut(cells, context) : [line];
  }
  const lines = columns.lists.flatMap((list) => linesOfList(cells, list, context));
  return lines.length > 0 ? lines : leftOut(cells, context);
}

function leftOut(cells: readonly string[], { columns, names, isInPage }: RowContext): ListLine[] {
  const [label = "", value = ""] = cells.filter(Boolean);
  const card = cells.map((cell) => cardInCell(cell, names)).find(Boolean);
  if (card && zoneNamed(label) === "commander") return [{ kind: "card", card: { ...card, zone: "commander" } }];
  if (card)
    return [warning(`Left out ${quoted(card.name)}, which is outside the table's column of names. Move it there.`)];
  const line = kindOfLine(`${label} ${value}`.trim(), names);
  if (line.kind === "heading" && line.section && line.section !== "group" && columns.lists.length > 0) return [line];
  return isInPage && columns.lists.length === 0 ? [] : [warning("Left out a row that names no card.")];
}

function linesOfList(written: readonly string[], list: NameColumn, context: RowContext): ListLine[] {
  const { columns, names } = context;
  const joined = written.slice(list.column, list.column + 2).join(", ");
  const isCut =
    columns.lists.length === 1 &&
    /\p{L}/u.test(written[list.column + 1] ?? "") &&
    written[list.column] &&
    names.isPlayable(joined);
  const cells = isCut ? written.toSpliced(list.column, 2, joined) : written;
  const cell = (field: Field): string => cells[columns.fields[field] ?? -1] ?? "";
  const name = cells[list.column] ?? "";
  const known = cardInCell(name, names);
  const isTotal = /^(?:(?:card|simple)?name|card|(?:grand|sub)?totals?|sum|summe|gesamt)$/.test(lettersOf(name));
  if (name === "" || (!known && (isTotal || /^total\b/i.test(cell("count"))))) return [];
  if (name.startsWith("~~")) return [warning(`Left out ${quoted(name)}, which is struck through.`)];
  if (!known && name.length <= MAX_CARD_LINE && !cell("set")) {
    const line = kindOfLine(name, names);
    if (line.kind === "heading" && line.section)
      return columns.lists.length > 1
        ? [warning(`Read ${quoted(name)} as a remark, not as a card or a zone.`)]
        : [line];
  }

  const hasOwnCount = !known && list.counts.length === 0 && /^\d+x? /.test(name) && name.length <= MAX_CARD_LINE;
  const inCell = known ?? (hasOwnCount ? parseCardLine(name, names) : { name });
  const { zone, doubt, tag } = zoneOf(cell, inCell.name, context);
  if (zone === "tokens") return [warning(`Left out ${quoted(name)}: a token is no part of a deck.`)];
  const tags = [tag ?? "", ...cell("tags").split(/[,;]/)].map((each) => each.trim()).filter(Boolean);
  const card: CardLine = { ...inCell, ...printingIn(cell), ...(tags.length > 0 && { tags }), ...(doubt && { doubt }) };
  if (context.isCube && YES.test(cell("custom")))
    card.custom = {
      type: cell("type"),
      colors: cell("colors"),
      manaValue: Number(cell("manaValue")) || 0,
      image: cell("image"),
    };
  const ownZone = zone ?? inCell.zone ?? list.zone;
  const lineOf = (count: number, countZone?: Zone): ListLine => {
    const chosen = countZone === "main" ? (ownZone ?? countZone) : (countZone ?? ownZone);
    return { kind: "card", card: { ...card, count, ...(chosen && { zone: chosen }) } };
  };

  const counts = list.counts.flatMap(({ column, zone }) => {
    const text = cells[column] ?? "";
    return /^[-–—]?$/.test(text) ? [] : { count: countInCell(text), zone };
  });
  if (counts.length === 0) {
    const isMissing = list.counts.length > 0 && inCell.count === undefined;
    return [...(isMissing ? [warning("This row has no count; read as 1.")] : []), lineOf(inCell.count ?? 1)];
  }
  const some = counts.filter(({ count }) => count !== 0);
  return (some.length > 0 ? some : counts.slice(0, 1)).map(({ count, zone }) => lineOf(count, zone));
}

function printingIn(cell: (field: Field) => string): Partial<ListedEntry> {
  // Depending on the tool, this column holds a set code, a set name or a finish.
  const set = /^(normal|foil|non-?foil)$/i.test(cell("set")) ? "" : cell("set");
  const isCode = /^\w{2,6}$/.test(set) && !/^[A-Z][a-z]{3,}$/.test(set);
  const isFoil = /^foil/i.test(cell("finish")) || YES.test(cell("finish"));
  const fields = {
    set: isCode ? set.toLowerCase() : "",
    setName: isCode ? cell("setName") : set || cell("setName"),
    // Magic Online writes "116/350".
    number: cell("number").replace(/\/\d+$/, ""),
    printingId: cell("printingId").toLowerCase(),
    finish: /etched/i.test(cell("finish")) ? "etched" : isFoil ? "foil" : "",
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
}

function zoneOf(
  cell: (field: Field) => string,
  name: string,
  { names, isCube, hasMainBoard }: RowContext,
): { zone?: Zone | "tokens"; doubt?: string; tag?: string } {
  const board = cell("board");
  const isOtherBoard =
    board !== "" &&
    zoneNamed(board) !== "main" &&
    (isCube ? hasMainBoard || zoneNamed(board) : hasMainBoard && !zoneNamed(board));
  if (YES.test(cell("maybeboard")) || zoneNamed(board) === "maybeboard") return { zone: "maybeboard" };
  if (YES.test(cell("commander")) || cell("annotation") === COMMANDER_ANNOTATION) return { zone: "commander" };
  if (YES.test(cell("sideboard"))) return { zone: "sideboard" };

  const labels = [board, cell("zone")].filter(Boolean);
  const sections = labels.map(
    (label) => meaningOf(label.slice(0, MAX_CARD_LINE).split(",", 1)[0] as string, false)?.section,
  );
  if (sections.includes("tokens") && (names.isToken(name) || !names.knows(name) || isOtherBoard))
    return { zone: "tokens" };
  if (isOtherBoard)
    return {
      zone: "maybeboard",
      doubt: `${quoted(name)} is on the board ${quoted(board)}, so it is not in the ${isCube ? "cube" : "deck"}.`,
    };
  if (sections.includes("ideas"))
    return {
      zone: "maybeboard",
      doubt: `${quoted(name)} is under ${quoted(labels.join(", "))}, so it was read as the maybeboard.`,
    };
  const zones = sections.flatMap((section) => zoneNamed(section ?? "") ?? []);
  return { zone: zones.find((zone) => zone !== "main") ?? zones[0], tag: labels.find((label) => !zoneNamed(label)) };
}
