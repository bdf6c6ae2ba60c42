import type { Diagnostic } from "../../text/diagnostic.ts";
import type { Deck, DeckEntry } from "../deck.ts";

/** One way in which a deck breaks the rules of a format. */
export interface DeckProblem {
  /** The line to fix, or 0 if the problem is with the deck as a whole. */
  line: number;
  card: string | null;
  message: string;
}

/** The result of checking a deck against a format. */
export interface DeckCheck {
  legal: boolean;
  /** The format's name. */
  format: string;
  problems: DeckProblem[];
  /** What was assumed or left unchecked. */
  notes: string[];
}

export function problemWith({ line, name }: DeckEntry, message: string): DeckProblem {
  return { line, card: name, message };
}

/**
 * Combines the diagnostics from reading a deck with the problems from checking it. An unreadable line counts as a
 * problem, because it could hide any card. A warning that repeats a problem is dropped.
 */
export function joinFindings<Problem extends { line: number; message: string }>(
  judged: readonly Problem[],
  diagnostics: readonly Diagnostic[],
  deck: Deck,
  asProblem: (error: { line: number; message: string }) => Problem,
): { problems: Problem[]; warnings: Diagnostic[] } {
  const unreadable = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ line, message }) => asProblem({ line, message }));
  // If no card could be read, only the reading errors are useful.
  const problems = deck.entries.length === 0 ? unreadable : [...unreadable, ...judged];
  const said = new Set(problems.map(({ message }) => message));
  return { problems, warnings: diagnostics.filter(({ message }) => !said.has(message)) };
}
