import type { ReactElement } from "react";

const RADIUS = 80;
const RINGS = [25, 50, 75, 100];
/** How far out the labels stand, as a percentage of the radius. */
const LABELS_AT = 116;

export function RadarChart({ axes }: { axes: readonly { label: string; percent: number }[] }): ReactElement {
  const pointAt = (axis: number, percent: number): [number, number] => {
    const angle = (2 * Math.PI * axis) / axes.length;
    const reach = (RADIUS * percent) / 100;
    return [Number((reach * Math.sin(angle)).toFixed(1)), Number((-reach * Math.cos(angle)).toFixed(1))];
  };
  const outline = (percents: number[]): string => percents.map((percent, axis) => pointAt(axis, percent)).join(" ");
  const inWords = axes.map(({ label, percent }) => `${label} ${Math.round(percent)}`).join(", ");
  return (
    <svg className="radar" viewBox="-160 -122 320 240" role="img" aria-label={inWords}>
      {RINGS.map((ring) => (
        <polygon key={ring} points={outline(axes.map(() => ring))} />
      ))}
      <path d={axes.map((_, axis) => `M0,0L${pointAt(axis, 100)}`).join("")} />
      <polygon
        className="radar-area"
        points={outline(axes.map(({ percent }) => Math.min(Math.max(percent, 0), 100)))}
      />
      {axes.map(({ label, percent }, axis) => {
        const [x, y] = pointAt(axis, LABELS_AT);
        const [first, ...rest] = label.split(" ");
        return (
          <text
            key={label}
            x={x}
            y={axis === 0 ? y - 10 : y - 2}
            textAnchor={x > 1 ? "start" : x < -1 ? "end" : "middle"}
          >
            {first}{" "}
            <tspan x={x} dy="1.15em">
              {rest.join(" ")} <tspan className="radar-figure">{Math.round(percent)}</tspan>
            </tspan>
          </text>
        );
      })}
    </svg>
  );
}
