import type { Diagnostic } from "../../text/diagnostic.ts";
import type { Deck, DeckEntry } from "../deck.ts";

export interface DeckProblem {
  /** The line to mend; 0 when the problem is with the deck as a whole. */
  line: number;
  card: string | null;
  message: string;
}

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
 * Puts a reader's findings beside a judge's. A line that could not be read is a problem, since it could hide any card,
 * and a warning that a problem repeats is dropped.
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
  // Where nothing could be read, that the deck is too small goes without saying.
  const problems = deck.entries.length === 0 ? unreadable : [...unreadable, ...judged];
  const said = new Set(problems.map(({ message }) => message));
  return { problems, warnings: diagnostics.filter(({ message }) => !said.has(message)) };
}
