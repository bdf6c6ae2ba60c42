import type { ReactElement } from "react";
import { Link } from "wouter";
import type { BudgetRules } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import "./rule-facts.css";

export function RuleFacts({ rules }: { rules: BudgetRules }): ReactElement {
  const { minCards, mainCents, maxSideboard, sideboardCents, maxCopies, pool, banned, free } = rules;
  const facts = {
    "Main deck": `${minCards} cards or more, for ${formatDollars(mainCents)}`,
    Sideboard: `Up to ${maxSideboard}, for ${formatDollars(sideboardCents)}`,
    Copies: `Up to ${maxCopies} of a card`,
    "Card pool": pool ? <Link href={`/cards?q=${encodeURIComponent(pool)}`}>{pool}</Link> : "Any paper card",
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
