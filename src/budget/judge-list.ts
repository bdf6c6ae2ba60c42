import type { Catalogue } from "../cards/catalogue.ts";
import { readDeck } from "../decks/read.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { judge } from "./judge.ts";
import type { BudgetRules } from "./rules.ts";
import type { Problem, Verdict } from "./verdict.ts";

export interface ListVerdict extends Verdict {
  name: string | null;
  /** What the reader noticed that does not block approval. */
  diagnostics: Diagnostic[];
}

/** Reads a list and judges it. A line that cannot be read blocks approval, since it could hide any card. */
export function judgeList(input: string | Uint8Array, rules: BudgetRules, catalogue: Catalogue): ListVerdict {
  const { value: deck, diagnostics } = readDeck(input, catalogue, { printings: false });
  const verdict = judge(deck, rules, catalogue);
  const unreadable = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ line, message }): Problem => ({ code: "unreadable", line, message }));
  // Where nothing could be read, that the deck is too small goes without saying.
  const problems = deck.entries.length === 0 ? unreadable : [...unreadable, ...verdict.problems];
  const said = new Set(problems.map(({ line, message }) => `${line} ${message}`));
  return {
    name: deck.name ?? null,
    ...verdict,
    approved: problems.length === 0,
    problems,
    diagnostics: diagnostics.filter(({ line, message }) => !said.has(`${line} ${message}`)),
  };
}
