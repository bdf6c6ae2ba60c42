import type { ReactElement } from "react";
import { Link } from "wouter";
import type { BudgetRules } from "../../../adapters/client/api/paths.ts";
import { describeLimits } from "../../../core/budget/wording.ts";
import { titleCase } from "../../../core/text/words.ts";
import "./rule-facts.css";

export function RuleFacts({ rules }: { rules: BudgetRules }): ReactElement {
  const { pool, banned, free, format } = rules;
  const facts = {
    ...Object.fromEntries(describeLimits(rules).map(([label, phrase]) => [label, titleCase(phrase)])),
    "Card pool": pool ? (
      <Link href={`/cards?q=${encodeURIComponent(pool)}`}>{pool}</Link>
    ) : format ? (
      "Any that the format allows"
    ) : (
      "Any paper card"
    ),
    Banned: banned.join(" · ") || "None",
    Free: free.join(" · ") || "None",
  };
  return (
    <section className="panel padded stack">
      <h2>Rules</h2>
      <dl className="rule-facts">
        {Object.entries(facts).map(([term, fact]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{fact}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
