import type { ReactElement } from "react";
import type { ListVerdict } from "../../../core/budget/judge-list.ts";
import type { Problem } from "../../../core/budget/verdict.ts";
import {
  type BoardSummary,
  describeCuts,
  describeMargin,
  describePrices,
  summariseBoards,
} from "../../../core/budget/wording.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { ZONE_NAMES } from "../../../core/decks/deck.ts";
import { counted } from "../../../core/text/words.ts";
import "./verdict-card.css";

interface Props {
  verdict: ListVerdict;
  onShowLine(line: number): void;
  onFix(problem: Problem): void;
}

export function VerdictCard({ verdict, onShowLine, onFix }: Props): ReactElement {
  const { approved, name, rules, problems, diagnostics, overruns, items, prices } = verdict;
  const lineButton = (line: number): ReactElement | false =>
    line > 0 && (
      <button type="button" className="line-button" onClick={() => onShowLine(line)}>
        Line {line}
      </button>
    );
  return (
    <section className="panel verdict" data-approved={approved} aria-label="Verdict">
      <div className="verdict-head" role="status">
        <svg viewBox="0 0 40 40" aria-hidden="true">
          <circle cx="20" cy="20" r="20" />
          <path d={approved ? "m12 20.5 5.5 5.5L28 14.5" : "m14 14 12 12m0-12L14 26"} />
        </svg>
        <div>
          <h2>{approved ? "Approved" : "Not approved"}</h2>
          <p>{[name, rules.name, !approved && counted(problems.length, "problem")].filter(Boolean).join(" · ")}</p>
        </div>
        {prices.sample && <span className="tag caution">Sample prices</span>}
      </div>

      {items.length > 0 && (
        <div className="meters">
          {summariseBoards(verdict).map((summary) => (
            <BudgetMeter key={summary.board} summary={summary} />
          ))}
        </div>
      )}

      {problems.length + diagnostics.length > 0 && (
        <ul className="findings" aria-label="Problems">
          {problems.map((problem) => (
            <li key={`${problem.line} ${problem.message}`} className="problem">
              {lineButton(problem.line)}
              <span>{problem.message}</span>
              {problem.mend && (
                <button type="button" className="button small" onClick={() => onFix(problem)}>
                  Use that name
                </button>
              )}
            </li>
          ))}
          {overruns.map((overrun) => (
            <li key={overrun.board} className="advice">
              <span>{describeCuts(overrun)}</span>
            </li>
          ))}
          {diagnostics.map(({ line, message }) => (
            <li key={`${line} ${message}`} className="warning">
              {lineButton(line)}
              <span>{message}</span>
            </li>
          ))}
        </ul>
      )}

      {items.length > 0 && (
        <div className="verdict-foot">
          <span>
            Hash <code>{verdict.hash}</code>
          </span>
          <span>
            Dreadbot hash <code>{verdict.legacyHash}</code>
          </span>
          <span>{[...(verdict.notes ?? []), describePrices(prices)].join(" ")}</span>
        </div>
      )}
    </section>
  );
}

export function BudgetMeter({ summary }: { summary: BoardSummary }): ReactElement {
  const { board, count, cents, budgetCents, unpriced } = summary;
  const state = cents > budgetCents ? "over" : unpriced > 0 ? "unsure" : "under";
  return (
    <div className="meter" data-state={state}>
      <h3>
        {ZONE_NAMES[board]} <span>{counted(count, "card")}</span>
      </h3>
      <p className="meter-amount">
        <strong>{formatDollars(cents)}</strong> of {formatDollars(budgetCents)}
      </p>
      <meter value={cents} max={budgetCents} aria-label={`${ZONE_NAMES[board]} budget`} />
      <p className="meter-margin">{describeMargin(summary)}</p>
    </div>
  );
}
