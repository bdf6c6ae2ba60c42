// Shows a figure from a cube's drafts together with how unsure it is.
import type { ReactElement, ReactNode } from "react";
import type { Estimate } from "../../../core/cube/record/figures.ts";
import type { MatchRecord } from "../../../core/cube/record/summary.ts";
import { counted } from "../../../core/text/words.ts";
import { useFigures } from "./queries.ts";

export const FIGURE_NAMES = {
  winRate: "Win rate",
  pickRate: "Pick rate",
  averagePick: "Average pick",
  playRate: "Play rate",
};

export function formatRecord({ wins, losses, draws }: MatchRecord): string {
  return [wins, losses, ...(draws > 0 ? [draws] : [])].join("–");
}

export function Figure({ estimate, isRate = true }: { estimate: Estimate | null; isRate?: boolean }): ReactElement {
  if (!estimate) return <span className="faint">–</span>;
  const format = (value: number): string => (isRate ? String(Math.round(100 * value)) : value.toFixed(1));
  const unit = isRate ? "%" : "";
  return (
    <span className="figure">
      {format(estimate.value) + unit}{" "}
      <small className="faint">
        {format(estimate.low)}–{format(estimate.high) + unit} · {counted(estimate.drafts, "draft")}
      </small>
    </span>
  );
}

/** One card's record in people's hands. It shows nothing until they have seen the card. */
export function CardRecord({ cubeId, name }: { cubeId: string; name: string }): ReactNode {
  const card = useFigures(cubeId, "people").data?.cards.find((each) => each.name === name);
  if (!card || card.seen + card.pooled === 0) return null;
  return (
    <section className="stack card-record" aria-label="Record in drafts">
      <p>
        Seen {counted(card.seen, "time")}, picked {card.picked}, wheeled {card.wheeled} and played {card.played}.
        {card.winRate && ` Its decks went ${formatRecord(card)}.`}
      </p>
      <dl>
        {(Object.keys(FIGURE_NAMES) as (keyof typeof FIGURE_NAMES)[]).map((figure) => (
          <div key={figure}>
            <dt>{FIGURE_NAMES[figure]}</dt>
            <dd>
              <Figure estimate={card[figure]} isRate={figure !== "averagePick"} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
