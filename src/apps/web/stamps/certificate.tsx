import type { ReactElement } from "react";
import type { StampView } from "../../../adapters/client/api/paths.ts";
import { describePrices, summariseBoards } from "../../../core/budget/wording.ts";
import { BudgetMeter } from "../budget/verdict-card.tsx";
import "./certificate.css";

/** Shows the verdict recorded in a stamp. */
export function Certificate({ view: { id, stamp, caveat } }: { view: StampView }): ReactElement {
  const { approved, rules, problems, prices } = stamp;
  return (
    <section className="panel verdict certificate" data-approved={approved} aria-label="Verdict">
      <div className="verdict-head">
        <svg viewBox="0 0 100 100" aria-hidden="true">
          <circle className="seal-edge" cx="50" cy="50" r="45" pathLength="24" />
          <circle cx="50" cy="50" r="45" />
          <circle className="seal-ring" cx="50" cy="50" r="37" />
          <path d={approved ? "m33 51 12 12 23-24" : "m37 37 26 26m0-26L37 63"} />
        </svg>
        <div>
          <p className="eyebrow">Stamp {id}</p>
          <h2>{approved ? "Approved" : "Not approved"}</h2>
          <p>under {rules.name}</p>
        </div>
      </div>
      <div className="meters">
        {summariseBoards(stamp).map((summary) => (
          <BudgetMeter key={summary.board} summary={summary} />
        ))}
      </div>
      {(caveat || problems.length > 0) && (
        <ul className="findings">
          {caveat && <li className="warning">{caveat}</li>}
          {problems.map(({ line, message }) => (
            <li key={`${line} ${message}`}>{message}</li>
          ))}
        </ul>
      )}
      <div className="verdict-foot">
        <span>
          Hash <code>{stamp.hash}</code>
        </span>
        <span>
          Signed with key <code>{stamp.keyId}</code>
        </span>
        {!prices.sample && <span>{describePrices(prices)}</span>}
      </div>
    </section>
  );
}
