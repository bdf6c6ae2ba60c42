import type { Diagnostic } from "../text/diagnostic.ts";
import { counted } from "../text/words.ts";

/** A large file can have the same fault in every row, so only this many of each kind are spelt out. */
const MAX_OF_A_KIND = 100;

/** Gathers a file's diagnostics. A kind is a few words that can follow "rows", such as "with an unknown card". */
export class Report {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #kinds = new Map<string, { severity: Diagnostic["severity"]; count: number }>();

  /** `message` may be a function if it is slow to write. */
  add(severity: Diagnostic["severity"], kind: string, line: number, message: string | (() => string)): void {
    const count = (this.#kinds.get(kind)?.count ?? 0) + 1;
    this.#kinds.set(kind, { severity, count });
    if (count <= MAX_OF_A_KIND)
      this.#diagnostics.push({ severity, line, message: typeof message === "string" ? message : message() });
  }

  finish(): Diagnostic[] {
    const unlisted = [...this.#kinds]
      .filter(([, { count }]) => count > MAX_OF_A_KIND)
      .map(([kind, { severity, count }]) => ({
        severity,
        line: 0,
        message: `The file has ${counted(count, "row")} ${kind}. Only the first ${MAX_OF_A_KIND} are listed.`,
      }));
    return [...unlisted, ...this.#diagnostics].sort((a, b) => a.line - b.line);
  }
}
