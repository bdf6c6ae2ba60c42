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

export const plainSheet = (entries: Copies[]): ListedSheet => ({
  name: "default",
  line: 0,
  collation: { type: "random" },
  entries,
});

export function readSheets(
  sections: readonly Section[],
  pool: CardPool,
  readJson: JsonReader,
  findings: Findings,
): ListedSheet[] {
  const entriesOf = (rows: readonly Row[]): Copies[] => rows.flatMap((row) => pool.readLine(row) ?? []);
  const sheets = new Map<string, ListedSheet>();
  const opening = withoutTitle(sections[0]?.rows ?? [], pool, findings);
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

// A single line above the first header is a title, unless it is a card.
function withoutTitle(rows: readonly Row[], pool: CardPool, findings: Findings): readonly Row[] {
  const [first, second] = rows;
  if (!first || second || /^\d+x?\s/i.test(first.text) || pool.mayBeCard(first.text)) return rows;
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
