import type { ReactElement } from "react";
import type { DraftCopy } from "../../../adapters/client/api/paths.ts";
import { Card } from "../ui/card.tsx";
import { Icon } from "../ui/icon.tsx";
import { useLookup, useZoom } from "./copies.tsx";
import "./pack.css";

interface Props {
  copies: readonly DraftCopy[];
  markOf(copy: DraftCopy): "Pick" | "Burn" | undefined;
  /** Called when a card is pressed. By default, pressing a card zooms in on it. */
  onPress?(copy: DraftCopy): void;
}

export function PackGrid({ copies, markOf, onPress }: Props): ReactElement {
  const { facesOf } = useLookup();
  const [zoom, dialog] = useZoom();
  return (
    <>
      <ul className="card-grid pack">
        {copies.map((copy) => {
          const [[face], mark] = [facesOf(copy), markOf(copy)];
          return (
            <li key={copy.id} data-mark={mark}>
              <button
                type="button"
                className="card-button"
                onClick={() => (onPress ?? zoom)(copy)}
                onContextMenu={(event) => {
                  event.preventDefault();
                  zoom(copy);
                }}
              >
                {mark && <span className="visually-hidden">{mark}: </span>}
                <Card face={face} />
              </button>
              {onPress && (
                <button
                  type="button"
                  className="zoom"
                  aria-label={`Zoom in on ${face.name}`}
                  onClick={() => zoom(copy)}
                >
                  <Icon name="search" />
                </button>
              )}
              {copy.label && <p className="card-caption">{copy.label}</p>}
            </li>
          );
        })}
      </ul>
      {dialog}
    </>
  );
}
