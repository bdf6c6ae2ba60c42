import { type ReactElement, useRef } from "react";
import { Link } from "wouter";
import { type BudgetRules, changeRules } from "../../../core/budget/rules.ts";
import type { Problem } from "../../../core/budget/verdict.ts";
import { describeLimits } from "../../../core/budget/wording.ts";
import { linkIn } from "../../../core/text/link.ts";
import { CheaperCards, type ChosenSwap } from "../budget/cheaper-cards.tsx";
import { PriceTable } from "../budget/price-table.tsx";
import { useExampleDecks, useRules, useVerdict } from "../budget/queries.ts";
import { VerdictCard } from "../budget/verdict-card.tsx";
import { CommanderPanels } from "../cards/commander-panels.tsx";
import { ListEditor, type ListEditorHandle } from "../lists/list-editor.tsx";
import { swapInList } from "../lists/swap-in-list.ts";
import { useList } from "../lists/use-list.ts";
import { StampButton } from "../stamps/stamp-button.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty } from "../ui/states.tsx";
import { RuleChoices, useRuleChanges } from "./rule-choices.tsx";
import "../cards/commander-panels.css";
import "./verify-page.css";

export default function VerifyPage(): ReactElement {
  const list = useList();
  const changes = useRuleChanges();
  const { data: groupRules } = useRules();
  const rules = groupRules && changeRules(groupRules, changes ?? {});
  const { data, error, isPlaceholderData, refetch } = useVerdict(list.settled, changes);
  const editor = useRef<ListEditorHandle>(null);
  const verdict = list.text.trim() === "" || error ? undefined : data;
  const isCurrent = list.text === list.settled && !isPlaceholderData;

  const replace = (text: string): void => editor.current?.replace(text);

  function applyFix({ line, mend }: Problem): void {
    if (!mend) return;
    const lines = list.text.split("\n");
    replace(lines.map((text, at) => (at + 1 === line ? text.replace(mend.from, () => mend.to) : text)).join("\n"));
  }

  // Cards cannot be swapped in a link, or in a file format whose cards have no line numbers.
  const canSwap = !linkIn(list.text) && verdict?.items.every(({ line }) => line > 0);
  const swap = (swaps: ChosenSwap[]): void => replace(swaps.reduce(swapInList, list.text));

  return (
    <>
      <PageHeading title="Is your deck within budget?" about={rules ? describeRules(rules) : "\u00a0"}>
        {groupRules && <RuleChoices groupRules={groupRules} />}
        {verdict && (
          <>
            <Link
              className="button"
              href={changes ? "/decks/new" : "/decks/new?format=budget"}
              state={{ list: list.text }}
            >
              Open in the builder
            </Link>
            <StampButton list={list.text} name={verdict.name} rules={verdict.rules} />
          </>
        )}
      </PageHeading>
      <div className="verify">
        <ListEditor
          ref={editor}
          text={list.text}
          replaced={list.replaced}
          problems={verdict?.problems ?? []}
          warnings={verdict?.diagnostics ?? []}
          onType={list.type}
          onReplace={list.replace}
        >
          <Examples onPick={replace} />
        </ListEditor>
        <div className="results" aria-busy={verdict !== undefined && !isCurrent}>
          {verdict ? (
            <>
              <VerdictCard verdict={verdict} onShowLine={(line) => editor.current?.showLine(line)} onFix={applyFix} />
              <CommanderPanels bracket={verdict.bracket} />
              {verdict.overruns.length > 0 && (
                <CheaperCards
                  list={list.settled}
                  rules={verdict.rules}
                  onSwap={canSwap ? swap : undefined}
                  swapsByLine
                />
              )}
              <PriceTable verdict={verdict} />
            </>
          ) : error && list.text.trim() !== "" ? (
            <div className="placeholder" role="alert">
              <h2>The list could not be checked</h2>
              <p>{error.message} Your list is still here.</p>
              <button type="button" className="button" onClick={() => void refetch()}>
                Try again
              </button>
            </div>
          ) : (
            <Empty title={list.text.trim() === "" ? "The verdict appears here" : "Checking…"}>
              <p>Each card counts at its cheapest paper printing. The verdict follows your list as you type.</p>
            </Empty>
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

function describeRules(rules: BudgetRules): string {
  const limits = describeLimits(rules).filter(([label]) => label !== "Format");
  return `${rules.name}. ${limits.map(([label, phrase]) => `${label}: ${phrase}.`).join(" ")}`;
}
