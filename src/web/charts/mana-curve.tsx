import type { ReactElement } from "react";
import { formatCount } from "../../text/words.ts";
import "./charts.css";

/** Spells by mana value, from 0. The last count is for its value and over. */
export function ManaCurve({ curve }: { curve: readonly number[] }): ReactElement {
  const most = Math.max(1, ...curve);
  const columns = curve.map((count, value) => ({ count, label: value === curve.length - 1 ? `${value}+` : value }));
  const inWords = columns.map(({ count, label }) => `${count} at ${label}`).join(", ");
  return (
    <div className="mana-curve" role="img" aria-label={`Mana curve: ${inWords}`}>
      {columns.map(({ count, label }) => (
        <div key={label}>
          <b>{count > 0 && formatCount(count)}</b>
          <i style={{ height: `calc(${count / most} * var(--height))` }} />
          <span>{label}</span>
        </div>
      ))}
    </div>
  );
}
