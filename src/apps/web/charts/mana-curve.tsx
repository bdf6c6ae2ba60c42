import type { ReactElement } from "react";
import { formatCount } from "../../../core/text/words.ts";
import "./charts.css";

interface Props {
  /** The number of spells at each mana value, from 0. The last count includes all higher values. */
  curve: readonly number[];
  /** A CSS background for each column. */
  fills?: readonly string[];
}

export function ManaCurve({ curve, fills }: Props): ReactElement {
  const most = Math.max(1, ...curve);
  const columns = curve.map((count, value) => ({ count, label: value === curve.length - 1 ? `${value}+` : value }));
  const inWords = columns.map(({ count, label }) => `${count} at ${label}`).join(", ");
  return (
    <div className="mana-curve" role="img" aria-label={`Mana curve: ${inWords}`}>
      {columns.map(({ count, label }, value) => (
        <div key={label}>
          <b>{count > 0 && formatCount(count)}</b>
          <i style={{ height: `calc(${count / most} * var(--height))`, background: fills?.[value] }} />
          <span>{label}</span>
        </div>
      ))}
    </div>
  );
}
