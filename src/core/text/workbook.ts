// Opens an Excel workbook as CSV text, which every reader of lists understands. The libraries load only for a workbook.
import { Failure } from "./failure.ts";
import { formatCount } from "./words.ts";

export const WORKBOOK_LIMITS = { unpackedBytes: 32 * 1024 * 1024, cells: 4_000_000 } as const;

/** The line above each sheet's rows, if a workbook has several sheets. */
export const SHEET_MARK = /^# Sheet: (.*)$/;

/** For a caller that gives a workbook's bytes to a synchronous reader. */
export const WORKBOOK_ADVICE = "If it is an Excel workbook, open it with unpackWorkbook() first, or save it as CSV.";

const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];
const NEEDED_PART = /^xl\/(?:workbook|styles|sharedStrings|worksheets\/[^/]+|_rels\/workbook\.xml)\.(?:xml|rels)$/i;
/** The address of a cell or a row, and the end of its tag if it is empty. */
const CELL_OR_ROW = /\sr\s*=\s*["']([^"'<>]*)["']((?: [st]="\w*")* ?\/>)?/g;
const ADVICE = "Save it as .xlsx or CSV, or paste the list.";

export interface Worksheet {
  name: string;
  rows: string[][];
}

/** Whether the bytes are a zip archive, as every .xlsx file is. */
export function isWorkbook(input: string | Uint8Array): boolean {
  return typeof input !== "string" && ZIP_SIGNATURE.every((byte, at) => input[at] === byte);
}

/**
 * Turns an Excel workbook into CSV text, and returns any other input as it is. Throws an error with a message for the
 * user if the workbook is damaged, or unpacks to more than `maxUnpackedBytes`.
 */
export async function unpackWorkbook<Input extends string | Uint8Array>(
  input: Input,
  maxUnpackedBytes: number = WORKBOOK_LIMITS.unpackedBytes,
): Promise<Input | string> {
  if (typeof input === "string" || !isWorkbook(input)) return input;
  const sheets = await readWorkbook(input, maxUnpackedBytes);
  const lines = sheets.flatMap(({ name, rows }) => [
    ...(sheets.length > 1 ? [`# Sheet: ${name.replace(/[\s",]+/g, " ")}`] : []),
    ...rows.map((row) => row.map(csvCell).join(",")),
  ]);
  return `${lines.join("\n")}\n`;
}

/** The sheets of a workbook that are not empty, with every cell as text. It throws as `unpackWorkbook` does. */
export async function readWorkbook(bytes: Uint8Array, maxUnpackedBytes: number): Promise<Worksheet[]> {
  const [{ unzipSync, zipSync }, { default: readSheets }] = await Promise.all([
    import("fflate"),
    import("read-excel-file/universal"),
  ]);
  const tooLarge = new Failure(
    `A workbook may unpack to at most ${Math.round(maxUnpackedBytes / 2 ** 20)} MB, and this is larger. Save the list as CSV.`,
  );
  try {
    // A part is never unpacked beyond the size that it declares, so the declared sizes bound the memory.
    let left = maxUnpackedBytes;
    const parts = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (!NEEDED_PART.test(name)) return false;
        left -= Math.max(size, originalSize);
        if (left < 0) throw tooLarge;
        return true;
      },
    });
    if (!parts["xl/workbook.xml"]) throw new Failure(`This is not text or an Excel workbook. ${ADVICE}`);
    checkExtent(Object.values(parts));

    const sheets = (await readSheets(new Blob([zipSync(parts, { level: 0 }).slice()]))).filter(({ data }) => data[0]);
    // Many cells can share one long text, so the text is measured too.
    left = maxUnpackedBytes;
    const textOf = (cell: unknown): string => {
      const text = cell instanceof Date ? cell.toJSON()?.slice(0, 10) || "" : String(cell ?? "");
      left -= text.length + 1;
      if (left < 0) throw tooLarge;
      return text;
    };
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }));
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`This workbook is damaged. ${ADVICE}`, { cause: error });
  }
}

// The library fills in every empty cell above and to the left of a used one, so one far-off cell could fill the memory.
function checkExtent(parts: readonly Uint8Array[]): void {
  const decoder = new TextDecoder();
  let cells = 0;
  let sheets = 0;
  for (const xml of parts.map((part) => decoder.decode(part))) {
    sheets += xml.match(/<(?:\w+:)?sheet\s/g)?.length ?? 0;
    let [height, width, usedHeight] = [0, 0, 0];
    for (const [, address = "", isEmpty] of xml.matchAll(CELL_OR_ROW)) {
      const [, letters = "", digits = "Infinity"] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
      height = Math.max(height, Number(digits));
      if (isEmpty || letters === "") continue;
      usedHeight = Math.max(usedHeight, Number(digits));
      width = Math.max(
        width,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
    }
    cells += xml.includes("sheetData") ? height + usedHeight * width : 0;
  }
  if (sheets > parts.length) throw new Error("Several sheets share one part.");
  if (!(cells <= WORKBOOK_LIMITS.cells)) {
    const limit = formatCount(WORKBOOK_LIMITS.cells);
    throw new Failure(`A workbook may span at most ${limit} cells, and this spans more. Save the list as CSV.`);
  }
}

// A line break inside a cell becomes a space, so that a message's line is the row's number in the sheet.
function csvCell(cell: string): string {
  const text = cell.replace(/[\n\r\u0085\u2028\u2029]+/g, " ");
  return /[",;\t|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
