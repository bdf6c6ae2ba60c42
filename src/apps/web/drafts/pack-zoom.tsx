import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import type { DraftCopy } from "../../../adapters/client/api/paths.ts";
import { CardZoom } from "../ui/card.tsx";
import { Notes, useLookup } from "./copies.tsx";

const SWIPE_PIXELS = 40;

interface Props {
  copies: readonly DraftCopy[];
  copy: DraftCopy;
  /** Called with the card to show next, or with nothing to close the zoom. */
  onShow(copy?: DraftCopy): void;
  /** Buttons for the card that is shown. */
  children?: ReactNode;
}

/** A zoomed card of a pack. A swipe, an arrow key or a button moves to its neighbour. */
export function PackZoom({ copies, copy, onShow, children }: Props): ReactElement {
  const { facesOf } = useLookup();
  const at = copies.indexOf(copy);
  const step = (by: number): void => onShow(copies.at((at + by) % copies.length));
  const swipeStart = useRef<number>(undefined);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === "ArrowLeft" || key === "ArrowRight") step(key === "ArrowLeft" ? -1 : 1);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
  return (
    <div
      className="pack-zoom"
      ref={claimSidewaysSwipes}
      onPointerDown={({ clientX }) => {
        swipeStart.current = clientX;
      }}
      onPointerUp={({ clientX }) => {
        const moved = clientX - (swipeStart.current ?? clientX);
        swipeStart.current = undefined;
        if (Math.abs(moved) > SWIPE_PIXELS) step(moved < 0 ? 1 : -1);
      }}
    >
      <CardZoom faces={facesOf(copy)} onClose={() => onShow()}>
        <Notes copy={copy} />
        <div className="row spread zoom-bar">
          <button type="button" className="button" aria-label="Previous card" onClick={() => step(-1)}>
            ‹
          </button>
          {children || <span className="faint">{`${at + 1} of ${copies.length}`}</span>}
          <button type="button" className="button" aria-label="Next card" onClick={() => step(1)}>
            ›
          </button>
        </div>
      </CardZoom>
    </div>
  );
}

// Chromium treats an unclaimed swipe as a scroll that coasts on, and swallows the next tap as the one that stops it.
function claimSidewaysSwipes(element: HTMLDivElement): () => void {
  const listening = new AbortController();
  const options = { passive: false, signal: listening.signal };
  let start: Touch | undefined;
  const onStart = ({ touches }: TouchEvent): void => {
    start = touches.length === 1 ? touches[0] : undefined;
  };
  const onMove = (event: TouchEvent): void => {
    const [now] = event.touches;
    const isSideways = start && now && Math.abs(now.clientX - start.clientX) > Math.abs(now.clientY - start.clientY);
    if (isSideways && event.cancelable) event.preventDefault();
  };
  element.addEventListener("touchstart", onStart, options);
  element.addEventListener("touchmove", onMove, options);
  return () => listening.abort();
}
