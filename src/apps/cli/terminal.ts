// Output of the command line. Results go to stdout, and everything else goes to stderr.
import { styleText } from "node:util";
import type { Diagnostic } from "../../core/text/diagnostic.ts";

/** The exit codes. `negative` means a failure, or an answer of no, such as a deck that is not approved. */
export const EXIT = { success: 0, negative: 1, usage: 2 } as const;

type Style = "bold" | "dim" | "green" | "red" | "yellow";

export type Line = string | { style: Style; text: string };

export function print(lines: readonly Line[]): void {
  process.stdout.write(lines.map((line) => `${render(line, process.stdout)}\n`).join(""));
}

/** Prints a file's content unchanged. If stdout is a terminal, control characters are removed first. */
export function printFile(content: string): void {
  process.stdout.write(process.stdout.isTTY ? content.replace(/[^\P{Cc}\t\n]/gu, "") : content);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Prints an error, warning or note to stderr. `place` is where it applies, such as "deck.txt:12". */
export function printMessage(severity: Diagnostic["severity"] | "note", message: string, place?: string): void {
  const style = ({ error: "red", warning: "yellow", note: "dim" } as const)[severity];
  const parts: Line[] = [...(place ? [`${place}:`] : []), { style, text: `${severity}:` }, message];
  process.stderr.write(`${parts.map((part) => render(part, process.stderr)).join(" ")}\n`);
}

export function printDiagnostics(file: string, diagnostics: readonly Diagnostic[]): void {
  const name = file === "-" ? "(stdin)" : file;
  for (const { severity, line, message } of diagnostics)
    printMessage(severity, message, line > 0 ? `${name}:${line}` : name);
}

export function problemLine({ line, message }: { line: number; message: string }): string {
  return `  - ${line > 0 ? `Line ${line}: ` : ""}${message}`;
}

/** Lines up rows of cells. `align` has an "l" or an "r" for each column. */
export function columns(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = [...align].map((_, at) => rows.reduce((width, row) => Math.max(width, row[at]?.length ?? 0), 0));
  const pad = (cell: string, at: number): string => cell[align[at] === "r" ? "padStart" : "padEnd"](widths[at] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

// Control characters are replaced, because an escape sequence in a user's text could overwrite a verdict on the screen.
function render(line: Line, stream: NodeJS.WriteStream): string {
  const text = (typeof line === "string" ? line : line.text).replace(/\p{Cc}/gu, " ");
  return typeof line !== "string" && stream.isTTY && stream.hasColors() ? styleText(line.style, text) : text;
}
