import type { ReactElement } from "react";
import type { ChoicePrompt } from "../../../adapters/client/api/paths.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { ZoomableCard } from "../ui/card.tsx";
import { useLookup } from "./copies.tsx";
import type { LiveTable } from "./use-table.ts";

const SYMBOLS: Record<string, string> = { White: "{W}", Blue: "{U}", Black: "{B}", Red: "{R}", Green: "{G}" };

export function Question({ live, prompt }: { live: LiveTable; prompt: ChoicePrompt }): ReactElement {
  const { facesOf, noteText } = useLookup();
  return (
    <section className="panel padded question" aria-live="polite">
      {prompt.cards.map((copy) => (
        <ZoomableCard key={copy.id} faces={facesOf(copy)} />
      ))}
      <div className="stack">
        <h2>{prompt.question}</h2>
        <fieldset className="row" disabled={live.pending.includes(prompt.id)}>
          {[...prompt.options.entries()].map(([option, note]) => (
            <button
              key={option}
              type="button"
              className="button"
              onClick={() => live.act({ type: "choice", prompt: prompt.id, option })}
            >
              <span aria-hidden>
                <ManaCost cost={SYMBOLS[note.label]} />
              </span>
              {noteText(note)}
            </button>
          ))}
        </fieldset>
      </div>
    </section>
  );
}
