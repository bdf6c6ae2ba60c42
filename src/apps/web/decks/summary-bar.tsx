import type { ReactElement, ReactNode } from "react";
import type { ListReport } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { counted } from "../../../core/text/words.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Icon } from "../ui/icon.tsx";
import "./summary-bar.css";

/** On a narrow screen, a bar at the bottom that sums up the report and opens `children`, the whole of it. */
export function SummaryBar({ report, children }: { report: ListReport; children: ReactNode }): ReactElement {
  const { legality, stats } = report;
  const budget = legality && report.budget;
  const problems = legality?.problems.length;
  const label = (
    <>
      {problems !== undefined && (
        <span className={problems > 0 ? "tag bad" : "tag good"}>
          {problems > 0 ? counted(problems, "problem") : "Legal"}
        </span>
      )}
      <span>{counted(stats.cards, "card")}</span>
      <span>{formatDollars(budget?.mainCents ?? stats.price.cents)}</span>
      {legality?.bracket && <span>Bracket {legality.bracket.lowest}+</span>}
      <Icon name="up" />
    </>
  );
  return (
    <div className="summary-bar">
      <DialogButton label={label} title="Legality, price and curve">
        {() => children}
      </DialogButton>
    </div>
  );
}
