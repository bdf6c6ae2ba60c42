import type { CSSProperties, ReactElement, ReactNode } from "react";
import type { DraftCopy } from "../../../adapters/client/api/paths.ts";
import { Card, CardPreview } from "../ui/card.tsx";
import { useLookup, useZoom } from "./copies.tsx";
import { usePiles } from "./pool-sort.tsx";
import "./columns.css";

const USUAL_STRIP = 0.125;

interface Props {
  title: string;
  about: ReactNode;
  copies: readonly DraftCopy[];
  empty: string;
  /** Called when a card is pressed. By default, pressing a card zooms in on it. */
  onPress?(copy: DraftCopy): void;
}

/** Cards in piles, sorted as the player has chosen. */
export function Columns({ title, about, copies, empty, onPress }: Props): ReactElement {
  const { facesOf, look } = useLookup();
  const [zoom, dialog] = useZoom();
  const piles = usePiles(copies);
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
          {piles.map(({ heading, copies }) => (
            <div key={heading} data-empty={copies.length === 0}>
              <h3>
                {heading} <small className="faint">{copies.length || ""}</small>
              </h3>
              <ul className="card-stack">
                {copies.map((copy) => {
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
