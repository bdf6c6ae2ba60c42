import type { ReactElement, ReactNode } from "react";
import { formatCount } from "../../../core/text/words.ts";
import "./charts.css";

export interface Bar {
  label: string;
  count: number;
  /** Shown in place of the count. */
  figure?: string;
  symbol?: ReactNode;
  /** Any CSS colour. */
  fill?: string;
}

/** A horizontal bar chart, scaled so that the longest bar has the full width. */
export function BarChart({ bars }: { bars: readonly Bar[] }): ReactElement {
  const most = Math.max(...bars.map(({ count }) => count)) || 1;
  return (
    <ul className="bar-chart">
      {bars.map(({ label, count, figure, symbol, fill }) => (
        <li key={label}>
          <span>
            {symbol} {label}
          </span>
          <i style={{ width: `${(100 * count) / most}%`, background: fill }} />
          <b>{figure ?? formatCount(count)}</b>
        </li>
      ))}
    </ul>
  );
}
