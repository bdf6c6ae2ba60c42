/** An error or a warning about one line of an input. */
export interface Diagnostic {
  severity: "error" | "warning";
  /** Counted from 1; 0 means the input as a whole. */
  line: number;
  /** What is wrong and how to fix it. */
  message: string;
}

/** What every reader returns: as much as could be read, and all that was wrong with the input. */
export interface Reading<T> {
  value: T;
  diagnostics: Diagnostic[];
}

export function errorAt(line: number, message: string): Diagnostic {
  return { severity: "error", line, message };
}

export function warningAt(line: number, message: string): Diagnostic {
  return { severity: "warning", line, message };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
