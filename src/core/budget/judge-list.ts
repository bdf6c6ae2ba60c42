import type { Catalogue } from "../cards/catalogue.ts";
import { joinFindings } from "../decks/legality/problem.ts";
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

/** Reads a list and judges it. A line that cannot be read blocks approval. */
export function judgeList(input: string | Uint8Array, rules: BudgetRules, catalogue: Catalogue): ListVerdict {
  const { value: deck, diagnostics } = readDeck(input, catalogue, { printings: false });
  const verdict = judge(deck, rules, catalogue);
  const { problems, warnings } = joinFindings(
    verdict.problems,
    diagnostics,
    deck,
    (error): Problem => ({ code: "unreadable", ...error }),
  );
  return { name: deck.name ?? null, ...verdict, approved: problems.length === 0, problems, diagnostics: warnings };
}
