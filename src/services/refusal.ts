import type { Diagnostic } from "../core/text/diagnostic.ts";
import { Failure } from "../core/text/failure.ts";

export type Reason = "invalid" | "unauthenticated" | "forbidden" | "missing" | "conflict" | "throttled";

/** One problem in a request. `path` names the field; `line` or `column` points into it if it is a list or a query. */
export interface Issue {
  path: string[];
  message: string;
  line?: number;
  column?: number;
}

/** The error for a request that is refused. The server maps its `reason` to an HTTP status. */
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
/** Messages and paths are cut to this length, because they may quote the request's text, which can be very long. */
const MAX_TEXT = 2000;

/** Makes the `Refusal` for invalid input. `whole` is the label for issues that have no path. */
export function invalid(issues: readonly Issue[], whole = "request"): Refusal {
  const truncate = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);
  const shown = issues
    .slice(0, MAX_ISSUES)
    .map((issue) => ({ ...issue, path: issue.path.map(truncate), message: truncate(issue.message) }));
  const faults = shown
    .slice(0, MAX_ISSUES_IN_MESSAGE)
    .map(({ path, line, message }) => `${path.join(".") || whole}${line ? `, line ${line}` : ""}: ${message}`);
  if (issues.length > faults.length) faults.push(`and ${issues.length - faults.length} more`);
  return new Refusal("invalid", faults.join("; "), { issues: shown });
}

export function invalidList(faults: readonly { line: number; message: string }[]): Refusal {
  return invalid(faults.map(({ line, message }) => ({ path: ["list"], line, message })));
}

/** Throws a `Refusal` if a list's diagnostics include errors, giving the line of each. */
export function refuseErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw invalidList(errors);
}
