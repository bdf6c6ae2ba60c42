import type { ReactElement } from "react";
import { ManaSymbol } from "../cards/mana-cost.tsx";
import { BarChart } from "./bar-chart.tsx";

const GROUPS = {
  W: { label: "White", tint: "w", symbol: <ManaSymbol symbol="W" /> },
  U: { label: "Blue", tint: "u", symbol: <ManaSymbol symbol="U" /> },
  B: { label: "Black", tint: "b", symbol: <ManaSymbol symbol="B" /> },
  R: { label: "Red", tint: "r", symbol: <ManaSymbol symbol="R" /> },
  G: { label: "Green", tint: "g", symbol: <ManaSymbol symbol="G" /> },
  multicolor: { label: "Multicolour", tint: "gold", symbol: <i className="ms ms-cost ms-multicolor" /> },
  colorless: { label: "Colourless", tint: "c", symbol: <ManaSymbol symbol="C" /> },
  land: { label: "Land", tint: "land", symbol: <i className="ms ms-cost ms-land" /> },
};

export type ColorGroup = keyof typeof GROUPS;

export function colorGroupStyle(group: ColorGroup): { label: string; fill: string } {
  return { label: GROUPS[group].label, fill: `var(--mana-${GROUPS[group].tint})` };
}

interface Props {
  /** Cards or symbols of each colour. `figure` is shown in place of the count. */
  colors: readonly { color: ColorGroup; count: number; figure?: string }[];
}

export function ColorChart({ colors }: Props): ReactElement {
  const bars = colors.map(({ color, ...amount }) => {
    const symbol = <span className="mana-cost">{GROUPS[color].symbol}</span>;
    return { ...amount, ...colorGroupStyle(color), symbol };
  });
  return <BarChart bars={bars} />;
}
