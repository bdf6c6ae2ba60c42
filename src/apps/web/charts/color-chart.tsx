import type { ReactElement } from "react";
import { COLOR_GROUP_NAMES, type ColorGroup } from "../../../core/cards/classify.ts";
import { ManaSymbol } from "../cards/mana-cost.tsx";
import { BarChart } from "./bar-chart.tsx";

const GROUPS = {
  W: { tint: "w", symbol: <ManaSymbol symbol="W" /> },
  U: { tint: "u", symbol: <ManaSymbol symbol="U" /> },
  B: { tint: "b", symbol: <ManaSymbol symbol="B" /> },
  R: { tint: "r", symbol: <ManaSymbol symbol="R" /> },
  G: { tint: "g", symbol: <ManaSymbol symbol="G" /> },
  multicolor: { tint: "gold", symbol: <i className="ms ms-cost ms-multicolor" /> },
  colorless: { tint: "c", symbol: <ManaSymbol symbol="C" /> },
  land: { tint: "land", symbol: <i className="ms ms-cost ms-land" /> },
};

export function colorGroupStyle(group: ColorGroup): { label: string; fill: string } {
  return { label: COLOR_GROUP_NAMES[group], fill: `var(--mana-${GROUPS[group].tint})` };
}

interface Props {
  /** The number of cards or symbols of each colour. `figure`, if given, is shown instead of the count. */
  colors: readonly { color: ColorGroup; count: number; figure?: string }[];
}

export function ColorChart({ colors }: Props): ReactElement {
  const bars = colors.map(({ color, ...amount }) => {
    const symbol = <span className="mana-cost">{GROUPS[color].symbol}</span>;
    return { ...amount, ...colorGroupStyle(color), symbol };
  });
  return <BarChart bars={bars} />;
}
