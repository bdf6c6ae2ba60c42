// Sizes a grid of cards so that all of it is on the screen.
import { type CSSProperties, type RefObject, useLayoutEffect, useRef, useState } from "react";

const CARD = { ratio: 488 / 680, least: 60, most: 210 };
const GAP = 8;
/** The room to leave under the cards for the bar of buttons, in pixels. */
const BAR = 84;

export interface Fit {
  /** A fixed number of columns. By default it is the number that makes the cards largest. */
  columns?: number;
  /** The part of the free height to use, when another grid shares it. */
  share?: number;
  /** The height of whatever is under each card, in pixels. */
  caption?: number;
}

export function useFit<Grid extends HTMLElement>(
  count: number,
  fit: Fit | undefined,
): [RefObject<Grid | null>, CSSProperties | undefined] {
  const grid = useRef<Grid>(null);
  const [room, setRoom] = useState<{ width: number; height: number }>();
  const isFitted = fit !== undefined;
  useLayoutEffect(() => {
    if (!isFitted) return;
    function measure(): void {
      if (!grid.current) return;
      const { width, top } = grid.current.getBoundingClientRect();
      // Unlike innerHeight, this does not change when a phone hides its address bar.
      const height = Math.round(document.documentElement.clientHeight - top - scrollY - BAR);
      setRoom((before) => (before?.width === width && before.height === height ? before : { width, height }));
    }
    measure();
    // The page's height changes when a note appears above the cards. Waiting a frame avoids a loop of observations.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(document.body);
    addEventListener("resize", measure);
    return () => {
      observer.disconnect();
      removeEventListener("resize", measure);
    };
  }, [isFitted]);
  if (!fit || !room || count === 0) return [grid, undefined];

  const { share = 1, caption = 0 } = fit;
  const across = (columns: number): number => (room.width + GAP) / columns - GAP;
  const widthWith = (columns: number): number => {
    const down = (room.height * share + GAP) / Math.ceil(count / columns) - GAP - caption;
    return Math.min(CARD.most, across(columns), Math.max(CARD.least, down * CARD.ratio));
  };
  const choices = fit.columns ? [fit.columns] : Array.from({ length: count }, (_, at) => at + 1);
  const columns = choices.reduce((best, each) => (widthWith(each) >= widthWith(best) ? each : best));
  return [grid, { gridTemplateColumns: `repeat(${columns}, minmax(0, ${Math.floor(widthWith(columns))}px))` }];
}
