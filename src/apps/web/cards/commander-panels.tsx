// A Commander deck's bracket, combos and tokens. The static site draws these too.
import type { ReactElement, ReactNode } from "react";
import type { CommanderReport } from "../../../core/decks/commander/report.ts";
import {
  COMBO_CREDIT,
  comboSections,
  describeBracket,
  describeCombo,
  describeReason,
  describeResults,
} from "../../../core/decks/commander/wording.ts";

export function CommanderPanels({ bracket, combos, tokens = [] }: Partial<CommanderReport>): ReactElement {
  return (
    <>
      {bracket && (
        <section className="panel padded stack bracket" aria-label="Bracket">
          <h2>{describeBracket(bracket)}</h2>
          {bracket.reasons.length === 0 && <p>No card was found that the brackets limit.</p>}
          {bracket.reasons.map((reason) => (
            <p key={reason.rule}>{describeReason(reason)}</p>
          ))}
          <p className="faint">{bracket.unchecked.join(" ")}</p>
        </section>
      )}
      {comboSections(combos).map(([title, own]) => (
        <Folded key={title} title={title} count={own.length}>
          {own.map((combo) => (
            <li key={combo.url}>
              <a href={combo.url} target="_blank" rel="noreferrer">
                {describeCombo(combo)}
              </a>
              <p className="faint">{describeResults(combo)}</p>
            </li>
          ))}
          <li className="faint">{COMBO_CREDIT}</li>
        </Folded>
      ))}
      {tokens.length > 0 && (
        <Folded title="Tokens" count={tokens.length}>
          {tokens.map(({ name, cards }) => (
            <li key={name}>
              <b>{name}</b> <span className="faint">{cards.join(" · ")}</span>
            </li>
          ))}
        </Folded>
      )}
    </>
  );
}

function Folded({ title, count, children }: { title: string; count: number; children: ReactNode }): ReactElement {
  return (
    <details className="panel folded">
      <summary>
        {title} <span className="faint">{count}</span>
      </summary>
      <ul className="stack" aria-label={title}>
        {children}
      </ul>
    </details>
  );
}
