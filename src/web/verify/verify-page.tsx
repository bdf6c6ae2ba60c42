import { type ReactElement, useRef } from "react";
import type { BudgetRules } from "../../budget/rules.ts";
import type { Problem } from "../../budget/verdict.ts";
import { formatDollars } from "../../cards/money.ts";
import { useExampleDecks, useRules, useVerdict } from "../api.ts";
import { ListEditor, type ListEditorHandle } from "./list-editor.tsx";
import { PriceTable } from "./price-table.tsx";
import { useList } from "./use-list.ts";
import { VerdictCard } from "./verdict-card.tsx";
import "./verify-page.css";

export function VerifyPage(): ReactElement {
  const list = useList();
  const { data: rules } = useRules();
  const { data, error, isPlaceholderData, refetch } = useVerdict(list.settled);
  const editor = useRef<ListEditorHandle>(null);
  const verdict = list.text.trim() === "" || error ? undefined : data;
  const isCurrent = list.text === list.settled && !isPlaceholderData;

  function mend({ line, mend }: Problem): void {
    if (!mend) return;
    const lines = list.text.split("\n");
    list.replace(lines.map((text, at) => (at + 1 === line ? text.replace(mend.from, () => mend.to) : text)).join("\n"));
  }

  return (
    <>
      <div className="intro">
        <h1>Is your deck within budget?</h1>
        <p>{rules && describeRules(rules)}</p>
      </div>
      <div className="verify">
        <ListEditor
          ref={editor}
          text={list.text}
          problems={verdict?.problems ?? []}
          warnings={verdict?.diagnostics ?? []}
          onType={list.type}
          onReplace={list.replace}
        >
          <Examples onPick={list.replace} />
        </ListEditor>
        <div className="results" aria-busy={verdict !== undefined && !isCurrent}>
          {verdict ? (
            <>
              <VerdictCard verdict={verdict} onShowLine={(line) => editor.current?.showLine(line)} onMend={mend} />
              <PriceTable verdict={verdict} />
            </>
          ) : error && list.text.trim() !== "" ? (
            <div className="panel placeholder" role="alert">
              <h2>The list could not be checked</h2>
              <p>{error.message} Your list is still here.</p>
              <button type="button" className="button" onClick={() => void refetch()}>
                Try again
              </button>
            </div>
          ) : (
            <div className="panel placeholder">
              <img src="/logo.svg" alt="" width="56" height="56" />
              <h2>{list.text.trim() === "" ? "The verdict appears here" : "Checking…"}</h2>
              <p>Each card counts at its cheapest paper printing. The verdict follows your list as you type.</p>
            </div>
          )}
        </div>
      </div>
    </>
  );
}

function Examples({ onPick }: { onPick: (list: string) => void }): ReactElement {
  const { data: examples = [] } = useExampleDecks();
  return (
    <div className="examples">
      <span>Try</span>
      {examples.map(({ name, list }) => (
        <button key={name} type="button" className="chip" onClick={() => onPick(list)}>
          {name}
        </button>
      ))}
    </div>
  );
}

function describeRules({ name, minCards, maxSideboard, maxCopies, mainCents, sideboardCents }: BudgetRules): string {
  const main = `${minCards} cards or more for ${formatDollars(mainCents)}`;
  const sideboard = `a sideboard of up to ${maxSideboard} for ${formatDollars(sideboardCents)}`;
  return `${name}: ${main}, ${sideboard}, and at most ${maxCopies} of a card.`;
}
