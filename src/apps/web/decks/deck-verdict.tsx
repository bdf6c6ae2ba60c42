import type { ReactElement } from "react";
import { Link } from "wouter";
import type { ListReport } from "../../../adapters/client/api/paths.ts";
import { describePrices, summariseBoards } from "../../../core/budget/wording.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { countCopies, entriesIn } from "../../../core/decks/deck.ts";
import { counted } from "../../../core/text/words.ts";
import { CheaperCards } from "../budget/cheaper-cards.tsx";
import { BudgetMeter } from "../budget/verdict-card.tsx";
import { CommanderPanels } from "../cards/commander-panels.tsx";
import { ManaCurve } from "../charts/mana-curve.tsx";
import { useCatalogueStatus } from "../ui/catalogue.ts";
import { centsOf, type Line } from "./arrange.ts";
import { type Change, swapCards } from "./edited-deck.ts";
import type { Report } from "./queries.ts";
import "../cards/commander-panels.css";
import "./deck-verdict.css";

const INITIAL_PROBLEMS = 5;

interface Props {
  report: Report;
  lines: Line[];
  showsCurve: boolean;
  edit?(change: Change): void;
}

export function DeckVerdict({ report, lines, showsCurve, edit }: Props): ReactElement {
  const { legality, stats, list } = report;
  // The report on a deck with no format has the group's budget, which the player did not ask for.
  const budget = legality && report.budget;
  return (
    <>
      <section className="panel verdict deck-verdict" data-approved={legality?.legal} aria-label="Verdict">
        {legality && <Legality {...legality} />}
        {budget ? (
          <div className="meters">
            {summariseBoards(budget).map((summary) => (
              <BudgetMeter key={summary.board} summary={summary} />
            ))}
          </div>
        ) : (
          <Price lines={entriesIn({ entries: lines }, "commander", "companion", "main", "sideboard")} />
        )}
        <div className="verdict-foot">
          {[...new Set([...(legality?.notes ?? []), ...(budget ? [describePrices(budget.prices)] : [])])].join(" ")}{" "}
          Each card counts at its cheapest paper printing.
          {!budget && (
            <Link
              href={legality && report.format ? `/verify?format=${report.format}` : "/verify"}
              state={{ list: report.guess?.list ?? list }}
            >
              Check against a budget
            </Link>
          )}
        </div>
      </section>
      {budget && budget.overruns.length > 0 && (
        <CheaperCards list={list} rules={budget.rules} onSwap={edit && ((swaps) => edit(swapCards(swaps)))} />
      )}
      <CommanderPanels {...legality} />
      {showsCurve && stats.averageManaValue !== null && (
        <section className="panel padded">
          <h2 className="eyebrow">Mana curve</h2>
          <ManaCurve curve={stats.curve} />
        </section>
      )}
    </>
  );
}

function Legality({ legal, format, problems }: NonNullable<ListReport["legality"]>): ReactElement {
  const findings = (some: typeof problems): ReactElement => (
    <ul className="findings">
      {[...new Set(some.map(({ message }) => message))].map((message) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  );
  const more = problems.slice(INITIAL_PROBLEMS);
  return (
    <>
      <div className="verdict-head" role="status">
        <div>
          <h2>{legal ? "Legal" : "Not legal"}</h2>
          <p>{legal ? format : `${format} · ${counted(problems.length, "problem")}`}</p>
        </div>
      </div>
      {!legal && findings(problems.slice(0, INITIAL_PROBLEMS))}
      {more.length > 0 && (
        <details>
          <summary>{more.length} more</summary>
          {findings(more)}
        </details>
      )}
    </>
  );
}

function Price({ lines }: { lines: Line[] }): ReactElement {
  const isSample = useCatalogueStatus().data?.kind === "starter";
  const unpriced = countCopies(lines.filter(({ cents }) => cents === null));
  const asChosen = lines.map((line) => {
    const field = ({ foil: "usdFoil", etched: "usdEtched", plain: "usd" } as const)[line.finish ?? "plain"];
    return { ...line, cents: ((line.set || line.finish) && line.card?.prices[field]) || line.cents };
  });
  return (
    <div className="meters">
      <div>
        <p className="meter-amount">
          <strong>{formatDollars(centsOf(lines))}</strong> in all{isSample && ", at sample prices"}
        </p>
        {centsOf(asChosen) !== centsOf(lines) && <p>{formatDollars(centsOf(asChosen))} in the chosen printings</p>}
        {unpriced > 0 && <p className="faint">{counted(unpriced, "card")} unpriced</p>}
      </div>
    </div>
  );
}
