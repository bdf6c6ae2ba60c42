import type { ReactNode } from "react";
import type { CardChange } from "../../../adapters/client/api/paths.ts";
import { ZONE_NAMES } from "../../../core/decks/deck.ts";

/** The cards in which two lists differ. `sides` names the lists. */
export function CardChanges({ changes, sides }: { changes: CardChange[]; sides: [string, string] }): ReactNode {
  if (changes.length === 0) return null;
  return (
    <div className="panel">
      <table className="table" aria-label="Cards that differ">
        <thead>
          <tr>
            <th>Card</th>
            <th className="number">{sides[0]}</th>
            <th className="number">{sides[1]}</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ zone, name, before, after }) => (
            <tr key={`${zone} ${name}`}>
              <th scope="row">
                <span className={after > before ? "tag good" : "tag bad"}>
                  {after > before ? "+" : "−"}
                  {Math.abs(after - before)}
                </span>{" "}
                {name} {zone !== "main" && <small className="faint">{ZONE_NAMES[zone]}</small>}
              </th>
              <td className="number">{before}</td>
              <td className="number">{after}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
