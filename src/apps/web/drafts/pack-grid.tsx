import { type ReactElement, type ReactNode, useRef, useState } from "react";
import type { DraftCopy, DraftPile } from "../../../adapters/client/api/paths.ts";
import { Card, CardPreview } from "../ui/card.tsx";
import { Icon } from "../ui/icon.tsx";
import { useLookup } from "./copies.tsx";
import { PackZoom } from "./pack-zoom.tsx";
import { type Fit, useFit } from "./use-fit.ts";
import "./pack.css";

type Cell = DraftPile["cells"][number];

/** A button in a card's zoom. */
export interface CardAction {
  label: string;
  run(): void;
}

export interface PackGridProps {
  copies: readonly Cell[];
  label?: string;
  /** A further class for the grid. */
  look?: string;
  /** Makes the cards as large as they can be while all are on the screen. */
  fit?: Fit;
  markOf?(copy: DraftCopy): string | undefined;
  /** Called when a card is pressed by mouse or keyboard. Without it, and always on a touch, the card is zoomed. */
  onPress?(copy: DraftCopy): void;
  /** Called when a touch zooms in on a card. */
  onTouch?(copy: DraftCopy): void;
  /** Whether a touch presses a card too. It suits presses that are easily undone. */
  pressesOnTouch?: boolean;
  actionsOf?(copy: DraftCopy): CardAction[];
  captionOf?(copy: DraftCopy): ReactNode;
}

export function copiesIn(cells: readonly Cell[] = []): DraftCopy[] {
  return cells.filter((cell) => typeof cell === "object");
}

export function PackGrid(props: PackGridProps): ReactElement {
  const {
    copies: cells,
    label,
    look = "",
    fit,
    markOf,
    onPress,
    onTouch,
    pressesOnTouch,
    actionsOf,
    captionOf,
  } = props;
  const { facesOf } = useLookup();
  const copies = copiesIn(cells);
  const [zoomedId, setZoomedId] = useState<number>();
  const zoom = (copy?: DraftCopy): void => setZoomedId(copy?.id);
  const zoomed = copies.find(({ id }) => id === zoomedId);
  if (zoomedId !== undefined && !zoomed) zoom();
  const hasLabels = copies.some((copy) => copy.label);
  const [grid, style] = useFit<HTMLUListElement>(cells.length, fit && { caption: hasLabels ? 26 : 0, ...fit });
  const isTouch = useRef(false);

  function press(copy: DraftCopy): void {
    if (onPress && (!isTouch.current || pressesOnTouch)) onPress(copy);
    else {
      if (isTouch.current) onTouch?.(copy);
      zoom(copy);
    }
    isTouch.current = false;
  }

  const actions = zoomed && actionsOf?.(zoomed);
  return (
    <>
      <ul
        ref={grid}
        className={`card-grid pack ${look}`}
        style={style}
        aria-label={label}
        data-touch-presses={pressesOnTouch}
      >
        {[...cells.entries()].map(([at, copy]) => {
          if (typeof copy === "string")
            return <li key={`${copy} ${at}`} className="card-place" data-place={copy} aria-hidden />;
          const [[face], mark] = [facesOf(copy), markOf?.(copy)];
          return (
            <li key={copy.id} data-mark={mark}>
              <CardPreview face={face}>
                <button
                  type="button"
                  className="card-button"
                  onPointerDown={({ pointerType }) => {
                    isTouch.current = pointerType === "touch";
                  }}
                  onClick={() => press(copy)}
                  onContextMenu={(event) => {
                    event.preventDefault();
                    zoom(copy);
                  }}
                >
                  {mark && <span className="visually-hidden">{mark}: </span>}
                  <Card face={face} />
                </button>
              </CardPreview>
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
              {captionOf?.(copy)}
            </li>
          );
        })}
      </ul>
      {zoomed && (
        <PackZoom copies={copies} copy={zoomed} onShow={zoom}>
          {actions?.length
            ? actions.map(({ label, run }, at) => (
                <button
                  key={label}
                  type="button"
                  className={at === 0 ? "button primary" : "button"}
                  onClick={() => {
                    zoom();
                    run();
                  }}
                >
                  {label}
                </button>
              ))
            : undefined}
        </PackZoom>
      )}
    </>
  );
}
