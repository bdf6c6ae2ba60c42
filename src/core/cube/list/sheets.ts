import { csv } from "../../decks/formats/csv.ts";
import { findHeader } from "../../decks/formats/csv-columns.ts";
import { namesOf } from "../../decks/names.ts";
import { counted, quoted } from "../../text/words.ts";
import { type Copies, copiesIn, type Sheet } from "../cube.ts";
import type { CardPool } from "./card-pool.ts";
import type { Findings } from "./findings.ts";
import type { JsonReader } from "./json.ts";
import type { Row, Section } from "./sections.ts";
import { readSheetHeader, type SheetHeader } from "./sheet-header.ts";

export interface ListedSheet extends SheetHeader {
  entries: Copies[];
}

const plainSheet = (entries: Copies[]): ListedSheet => ({
  name: "default",
  line: 0,
  collation: { type: "random" },
  entries,
});

/** A spreadsheet export, such as Cube Cobra's, as one sheet. Undefined for any other text. */
export function readCsvSheet(lines: readonly string[], pool: CardPool, findings: Findings): ListedSheet | undefined {
  const header = findHeader(lines);
  // A comment, or JSON such as `"name": "Opt", "set": "xln"`, can look like a header too.
  const isOwnFormat = (line: string, at: number): boolean => (at === header?.line ? /^\s*[[#]/ : /^\s*\[/).test(line);
  if (!csv.reader || !header || lines.slice(0, header.line + 1).some(isOwnFormat)) return undefined;
  const { value, diagnostics } = csv.reader.read(lines.join("\n"), namesOf(pool.catalogue));
  for (const { severity, line, message } of diagnostics)
    findings[severity === "error" ? "error" : "warn"](line, message);
  return plainSheet(
    value.entries
      .filter(({ zone }) => zone !== "maybeboard")
      .flatMap(({ name, set, number, count, line }) => {
        return pool.readOneOf([{ name, set, number: set && number, copies: count }], line) ?? [];
      }),
  );
}

export function readSheets(
  sections: readonly Section[],
  pool: CardPool,
  readJson: JsonReader,
  findings: Findings,
): ListedSheet[] {
  const entriesOf = (rows: readonly Row[]): Copies[] => rows.flatMap((row) => pool.readLine(row) ?? []);
  const sheets = new Map<string, ListedSheet>();
  const opening = withoutTitle(sections[0]?.rows ?? [], sections.length > 1, pool, findings);
  if (sections.length === 1) return [plainSheet(entriesOf(opening))];
  if (opening[0]) {
    const fault = `${counted(opening.length, "line")} above the first header ${opening.length === 1 ? "is" : "are"} in no sheet.`;
    findings.error(opening[0].line, `${fault} Put a header such as [Main] above cards, and "#" before a comment.`);
  }

  for (const { kind, header: row, rows } of sections) {
    if (kind !== "sheet") continue;
    const header = readSheetHeader(row, readJson, findings);
    const sheet = sheets.get(header.name) ?? { ...header, entries: [] };
    if (sheet.line !== header.line) {
      const fault = `Sheet ${quoted(header.name)} is repeated, so these cards are added to it at line ${sheet.line}.`;
      findings.warn(header.line, `${fault} Rename one, or join them.`);
    }
    sheets.set(header.name, sheet);
    for (const entry of entriesOf(rows)) sheet.entries.push(entry);
  }
  return [...sheets.values()];
}

// Drops a title. A first line that is not a card is a title if a header follows, it is set apart, or it says so.
function withoutTitle(rows: readonly Row[], hasHeaders: boolean, pool: CardPool, findings: Findings): readonly Row[] {
  const [first, second, third] = rows;
  if (!first || /^\d+x?\s/i.test(first.text)) return rows;
  const standsApart = second && third && second.line - first.line > third.line - second.line;
  const callsItselfOne = /\b(?:cube|list|export(?:ed)?)\b/i.test(first.text);
  // A card missing from the catalogue must not be taken for a title, so a smaller catalogue needs stronger evidence.
  const looksLikeOne =
    pool.catalogue.origin.kind === "starter"
      ? callsItselfOne && standsApart
      : callsItselfOne || (standsApart && !pool.allowUnknown);
  const isTitle = hasHeaders ? !second : second && looksLikeOne;
  if (!isTitle || pool.mayBeCard(first.text)) return rows;
  findings.warn(first.line, `${quoted(first.text)} is read as a title, not a card. Put "#" before it.`);
  return rows.slice(1);
}

export function finishSheet({ name, line, collation, entries }: ListedSheet, findings: Findings): Sheet {
  const copies = copiesIn(entries);
  if (collation.type === "striped" && collation.length >= copies) {
    const fault = `Sheet ${quoted(name)} has ${counted(copies, "card")}, too few for striped rows of ${collation.length}.`;
    findings.error(line, `${fault} Add cards, or lower "length".`);
  }
  return { name, line, collation, entries };
}
