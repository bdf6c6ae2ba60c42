import type { ReactElement } from "react";
import { withSymbols } from "./mana-cost.tsx";
import "./rules-text.css";

/**
 * Shows rules text with mana symbols and italic reminder text. It uses only spans, so that it can go inside a button.
 */
export function RulesText({ text }: { text: string }): ReactElement {
  return (
    <span className="rules-text">
      {[...text.matchAll(/.+/g)].map(({ 0: line, index }) =>
        line === "//" ? (
          <span key={index} className="rules-divider" />
        ) : (
          <span key={index}>
            {[...line.matchAll(/(\([^()]*\))|\(?[^(]*/g)].map(({ 0: part, 1: reminder, index }) =>
              reminder ? <em key={index}>{withSymbols(part)}</em> : withSymbols(part),
            )}
          </span>
        ),
      )}
    </span>
  );
}
