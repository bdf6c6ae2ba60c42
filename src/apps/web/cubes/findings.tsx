import type { ReactElement, RefObject } from "react";
import type { CubeReport } from "../../../adapters/client/api/paths.ts";
import { describeSupply, tallyOf } from "../../../core/cube/wording.ts";
import { counted, listed } from "../../../core/text/words.ts";
import type { EditorHandle, Fix } from "./editor.tsx";
import type { CubeReading } from "./queries.ts";

interface Props {
  reading: CubeReading;
  /** False when the text has changed since it was last checked. */
  isCurrent: boolean;
  editor: RefObject<EditorHandle | null>;
}

export function Findings({ reading: { list, report }, isCurrent, editor }: Props): ReactElement {
  const { valid, diagnostics, supply } = report;
  const lines = list.split("\n");
  // Errors come first, since hundreds of warnings could bury them.
  const findings = diagnostics
    .map((finding, key) => ({ ...finding, key, fix: findSuggestedFix(finding.message, lines[finding.line - 1]) }))
    .sort((a, b) => a.severity.localeCompare(b.severity));
  return (
    <section className="panel cube-findings" data-valid={valid} aria-label="Findings" aria-busy={!isCurrent}>
      <div role="status">
        <h2>{valid ? "Ready to draft" : "Not ready yet"}</h2>
        <p>{[tallyOf(diagnostics), supply && summaryOf(report)].filter(Boolean).join(" · ")}</p>
      </div>
      {supply && <p>{describeSupply(supply)}</p>}
      {findings.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
        <ul className="findings" tabIndex={0}>
          {findings.map(({ key, severity, line, message, fix }) => (
            <li key={key} className={severity}>
              {line > 0 && (
                <button type="button" className="line-button" onClick={() => editor.current?.showLine(line)}>
                  Line {line}
                </button>
              )}
              <span>
                <span className="visually-hidden">{severity}: </span>
                {message}
              </span>
              {fix && (
                <button type="button" className="button small" onClick={() => editor.current?.fix(line, fix)}>
                  Use that name
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function summaryOf({ sheets, packSizes }: CubeReport): string {
  const copies = Object.values(sheets).reduce((sum, count) => sum + count, 0);
  return `${counted(copies, "card")} · packs of ${listed(packSizes.map(String), "or")}`;
}

/** Extracts the fix from a "Did you mean" message, provided that the misspelt name occurs exactly once on the line. */
function findSuggestedFix(message: string, line = ""): Fix | undefined {
  const [, from, to] = /"([^"]+)"[^"]* Did you mean "([^"…]+)"\?$/.exec(message) ?? [];
  return from && to && line.split(from).length === 2 ? { from, to } : undefined;
}
