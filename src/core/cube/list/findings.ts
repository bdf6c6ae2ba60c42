import { type Diagnostic, errorAt, warningAt } from "../../text/diagnostic.ts";
import { nearest } from "../../text/nearest.ts";
import { counted, quoted } from "../../text/words.ts";
import { CUBE_LIMITS } from "../limits.ts";

/** How many names may be compared in search of suggestions, so that a file of nonsense reads quickly too. */
const COMPARISONS = 500_000;
const LONGEST_GUESSED = 100;

export interface Candidates {
  size: number;
  keys(): Iterable<string>;
}

/** Collects the errors and warnings of one list. */
export class Findings {
  readonly #kept: Diagnostic[] = [];
  readonly #counts = { error: 0, warning: 0 };
  readonly #said = new Set<string>();
  #comparisons = 0;
  #isLenient = false;

  get errorCount(): number {
    return this.#counts.error;
  }

  error(line: number, message: string): undefined {
    if (this.#isLenient) return this.warn(line, `${message} It is left out.`);
    if (++this.#counts.error <= CUBE_LIMITS.diagnostics) this.#kept.push(errorAt(line, message));
  }

  warn(line: number, message: string): undefined {
    if (++this.#counts.warning <= CUBE_LIMITS.diagnostics) this.#kept.push(warningAt(line, message));
  }

  /** Runs `read`, and records any errors that it finds as warnings. */
  leniently<T>(read: () => T): T {
    const before = this.#isLenient;
    this.#isLenient = true;
    const value = read();
    this.#isLenient = before;
    return value;
  }

  /** Gives a warning only the first time, for a mistake that may repeat throughout a file. */
  warnOnce(line: number, message: string): undefined {
    if (!this.#said.has(message)) this.warn(line, message);
    this.#said.add(message);
  }

  nearest(word: string, candidates: Candidates): string | undefined {
    this.#comparisons += candidates.size;
    if (this.#comparisons > COMPARISONS || word.length > LONGEST_GUESSED) return undefined;
    const byLowerCase = new Map(Array.from(candidates.keys(), (name) => [name.toLowerCase(), name]));
    return byLowerCase.get(nearest(word.toLowerCase(), byLowerCase.keys()) as string);
  }

  /** Returns "Did you mean …?" with the nearest candidate, or `advice` if no candidate is close. */
  mend(word: string, candidates: Candidates, advice: string): string {
    const guess = this.nearest(word, candidates);
    return guess === undefined ? advice : `Did you mean ${quoted(guess)}?`;
  }

  /** In the order of their lines. */
  diagnostics(): Diagnostic[] {
    const unshown = (["error", "warning"] as const).flatMap((severity) => {
      const more = this.#counts[severity] - CUBE_LIMITS.diagnostics;
      const message = `${counted(more, `more ${severity}`)} not shown. Mend those above, and check again.`;
      return more > 0 ? [{ severity, line: 0, message }] : [];
    });
    return [...this.#kept.toSorted((a, b) => a.line - b.line), ...unshown];
  }
}
