import type { Catalogue } from "../cards/catalogue.ts";
import { findAll, hasRoot, readXml } from "../decks/formats/xml.ts";
import { type Names, namesOf } from "../decks/names.ts";
import { readAnyFormat } from "../decks/read.ts";
import { type Diagnostic, errorAt, hasErrors, type Reading } from "../text/diagnostic.ts";
import { Failure } from "../text/failure.ts";
import { textOf } from "../text/input.ts";
import { encodingWarnings } from "../text/legacy-encoding.ts";
import { tidyLine } from "../text/lines.ts";
import { formatCount, quoted } from "../text/words.ts";
import { SHEET_MARK, unpackWorkbook } from "../text/workbook.ts";
import { COLLECTION_LIMITS, type Collection } from "./collection.ts";
import { type ListedRow, readTable } from "./read-table.ts";
import { Report } from "./report.ts";
import { rowResolver } from "./resolve.ts";
import { parseCount } from "./values.ts";

/** Leaves room for a blank line after every row. */
const MAX_LINES = 2 * COLLECTION_LIMITS.rows + 1000;
/** A workbook's XML takes several times the room of the same rows in CSV. */
const MAX_UNPACKED_BYTES = 100 * 2 ** 20;
const TOO_LARGE = "A collection file may be at most 20 MB, and this is larger.";
const TOO_LONG = `A collection file may have at most ${formatCount(COLLECTION_LIMITS.rows)} rows, and this has more.`;

/** Like `readCollection`, but the input may also be an Excel workbook. */
export async function readCollectionFile(
  input: string | Uint8Array,
  catalogue: Catalogue,
): Promise<Reading<Collection>> {
  if (input.length > COLLECTION_LIMITS.bytes) return refuse(TOO_LARGE);
  try {
    return readCollection(await unpackWorkbook(input, MAX_UNPACKED_BYTES), catalogue);
  } catch (error) {
    if (error instanceof Failure) return refuse(error.message);
    throw error;
  }
}

/** Reads a tool's export or a plain list, from text or bytes. Never throws: what is wrong is in the diagnostics. */
export function readCollection(input: string | Uint8Array, catalogue: Catalogue): Reading<Collection> {
  const bytes = typeof input === "string" ? new TextEncoder().encode(input).length : input.length;
  if (bytes > COLLECTION_LIMITS.bytes) return refuse(TOO_LARGE);
  const text = textOf(input);
  if (text === undefined) return refuse("This is not a collection: it is not text. Export the collection as CSV.");
  if (hasTooManyLines(text)) return refuse(TOO_LONG);

  const [names, report] = [namesOf(catalogue), new Report()];
  const listed = sheetsOf(text).flatMap(({ name, content }) => {
    const rows = readTable(content, names.knows, report) ?? readCardList(content, names, report);
    return name ? rows.map((row) => ({ ...row, binder: row.binder || name })) : rows;
  });
  if (listed.length > COLLECTION_LIMITS.rows) return refuse(TOO_LONG);

  const rows = listed.filter((row) => isUsable(row, report)).map(rowResolver(catalogue, names, report));
  const diagnostics = [...encodingWarnings(input), ...report.finish()];
  if (listed.length === 0 && !hasErrors(diagnostics))
    diagnostics.push(errorAt(0, 'There are no cards here. Give an export, or one card a line, such as "4 Opt".'));
  return { value: { rows }, diagnostics };
}

function refuse(message: string): Reading<Collection> {
  return { value: { rows: [] }, diagnostics: [errorAt(0, message)] };
}

function hasTooManyLines(text: string): boolean {
  const lineEnd = /\r{0,2}\n|[\r\u0085\u2028\u2029]/g;
  for (let lines = 0; lineEnd.test(text); lines++) if (lines > MAX_LINES) return true;
  return false;
}

/** Splits a workbook's text into its sheets. Each is padded with blank lines, so that it keeps its line numbers. */
function sheetsOf(text: string): { name?: string; content: string }[] {
  const [before = "", ...parts] = text.split(new RegExp(SHEET_MARK, "m"));
  if (parts.length === 0 || parts.length > 200 || before.trim() !== "") return [{ content: text }];
  const sheets = [];
  for (let at = 0, padding = before; at < parts.length; at += 2) {
    const content = parts[at + 1] ?? "";
    sheets.push({ name: tidyLine(parts[at] ?? ""), content: padding + content });
    padding += "\n".repeat(content.split("\n").length - 1);
  }
  return sheets;
}

/** Reads what is not a table, with the readers of decks. A deck's maybeboard is a wish list. */
function readCardList(text: string, names: Names, report: Report): ListedRow[] {
  const pass = (diagnostics: readonly Diagnostic[]): void => {
    for (const { severity, line, message } of diagnostics) {
      const reworded = message.replace(
        "This is not a deck list.",
        "This is not a list of cards, and it has no headings that we know, such as Name and Count.",
      );
      // A collection has no sideboard, so a guess about one does not matter.
      if (severity === "error" || !/sideboard/i.test(message.replace(/".*"/, "")))
        report.add(severity, severity === "error" ? "that cannot be read" : "that are not clear", line, reworded);
    }
  };
  if (hasRoot(text, "deck") && /<cards\s[^>]*catid/i.test(text.slice(0, 4000))) {
    const { value: root, diagnostics } = readXml(text, { root: "deck", card: "cards" });
    pass(diagnostics);
    return findAll(root, "cards").map(({ attributes: { name = "", quantity = "1", catid }, line }) => ({
      name: tidyLine(name),
      count: parseCount(quantity.trim()) ?? Number.NaN,
      mtgoId: Number(catid),
      line,
    }));
  }
  const { value, diagnostics } = readAnyFormat(text, names);
  pass(diagnostics);
  return value.entries.map(({ name, count, line, set, setName, number, finish, printingId, zone }) => ({
    ...{ name: tidyLine(name), count, line, set, setName, number, finish, cardId: printingId },
    wish: zone === "maybeboard" || undefined,
  }));
}

function isUsable(row: ListedRow, report: Report): boolean {
  const { name, count, line, set, setName, number, binder, cardId } = row;
  const refuseRow = (kind: string, message: string): false => {
    report.add("error", kind, line, message);
    return false;
  };
  const long = [name, set, setName, number, binder, cardId].find(
    (text) => text && text.length > COLLECTION_LIMITS.text,
  );
  if (name === "") return refuseRow("with no name", "This line names no card. Add the name, or remove it.");
  if (long)
    return refuseRow(
      "with a long text",
      `A name may have at most ${COLLECTION_LIMITS.text} characters: ${quoted(long)}.`,
    );
  if (!Number.isInteger(count) || count < 0 || count > COLLECTION_LIMITS.copies) {
    const most = formatCount(COLLECTION_LIMITS.copies);
    return refuseRow("with a wrong count", `The count of ${quoted(name)} must be a whole number, at most ${most}.`);
  }
  if (count === 0) report.add("warning", "with a count of 0", line, `The count is 0, so ${quoted(name)} is left out.`);
  return count > 0;
}
