import type { Diagnostic } from "../core/text/diagnostic.ts";
import { Failure } from "../core/text/failure.ts";

export type Reason = "invalid" | "unauthenticated" | "forbidden" | "missing" | "conflict" | "throttled";

/** One fault in a request. `path` leads to the field, and `line` or `column` into it where it is a list or a query. */
export interface Issue {
  path: string[];
  message: string;
  line?: number;
  column?: number;
}

/** A request that is turned down. The server answers with the HTTP status of its reason. */
export class Refusal extends Failure {
  readonly reason: Reason;
  readonly details: { issues?: Issue[]; retryAfterMs?: number };

  constructor(reason: Reason, message: string, details: Refusal["details"] = {}) {
    super(message);
    this.reason = reason;
    this.details = details;
  }
}

const MAX_ISSUES = 100;
const MAX_ISSUES_IN_MESSAGE = 5;
/** A message or a path may repeat the request's own text, which can be of any length. */
const MAX_TEXT = 2000;

/** Refuses bad input. `whole` names the place of an issue that has no path. */
export function invalid(issues: readonly Issue[], whole = "request"): Refusal {
  const cut = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);
  const shown = issues
    .slice(0, MAX_ISSUES)
    .map((issue) => ({ ...issue, path: issue.path.map(cut), message: cut(issue.message) }));
  const faults = shown
    .slice(0, MAX_ISSUES_IN_MESSAGE)
    .map(({ path, line, message }) => `${path.join(".") || whole}${line ? `, line ${line}` : ""}: ${message}`);
  if (issues.length > faults.length) faults.push(`and ${issues.length - faults.length} more`);
  return new Refusal("invalid", faults.join("; "), { issues: shown });
}

export function invalidList(faults: readonly { line: number; message: string }[]): Refusal {
  return invalid(faults.map(({ line, message }) => ({ path: ["list"], line, message })));
}

/** Refuses a list that has errors, with the line of each. */
export function refuseErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw invalidList(errors);
}
