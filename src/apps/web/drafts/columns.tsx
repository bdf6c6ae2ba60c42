import type { CSSProperties, ReactElement, ReactNode } from "react";
import type { DraftCard, DraftCopy } from "../../../adapters/client/api/paths.ts";
import { COLORS } from "../../../core/cards/card.ts";
import { isLand } from "../../../core/cards/classify.ts";
import { compareText, groupBy } from "../../../core/text/order.ts";
import { Card, CardPreview } from "../ui/card.tsx";
import { useLookup, useZoom } from "./copies.tsx";
import "./columns.css";

const HEADINGS = ["0–1", "2", "3", "4", "5", "6+", "Lands"];
const USUAL_STRIP = 0.125;

interface Props {
  title: string;
  about: ReactNode;
  copies: readonly DraftCopy[];
  empty: string;
  /** Called when a card is pressed. By default, pressing a card zooms in on it. */
  onPress?(copy: DraftCopy): void;
}

/** Cards in piles by mana value. */
export function Columns({ title, about, copies, empty, onPress }: Props): ReactElement {
  const { cardOf, facesOf, look } = useLookup();
  const [zoom, dialog] = useZoom();
  const sorted = copies.toSorted((a, b) => compareText(orderOf(cardOf(a)), orderOf(cardOf(b))));
  const piles = groupBy(sorted, (copy) => columnOf(cardOf(copy)));
  const style = { "--strip": Math.min(1, Math.max(0.05, USUAL_STRIP * look.cardTitleHeightFactor)) } as CSSProperties;
  return (
    <section className="stack" aria-label={title}>
      <div className="row columns-title">
        <h2>{title}</h2>
        <span className="faint">{about}</span>
      </div>
      {copies.length === 0 ? (
        <p className="faint">{empty}</p>
      ) : (
        <div className="columns" style={style}>
          {HEADINGS.map((heading, column) => (
            <div key={heading} data-empty={!piles.has(column)}>
              <h3>
                {heading} <small className="faint">{piles.get(column)?.length}</small>
              </h3>
              <ul className="card-stack">
                {piles.get(column)?.map((copy) => {
                  const [face] = facesOf(copy);
                  return (
                    <li key={copy.id}>
                      <CardPreview face={face}>
                        <button type="button" className="card-button" onClick={() => (onPress ?? zoom)(copy)}>
                          <Card face={face} />
                        </button>
                      </CardPreview>
                    </li>
                  );
                })}
              </ul>
            </div>
          ))}
        </div>
      )}
      {dialog}
    </section>
  );
}

function columnOf(card: DraftCard): number {
  return isLand(card.type) ? HEADINGS.length - 1 : Math.max(1, Math.min(6, Math.floor(card.manaValue))) - 1;
}

function orderOf({ colors, name }: DraftCard): string {
  return `${colors.length || 9}${colors.map((color) => COLORS.indexOf(color)).join("")} ${name}`;
}
