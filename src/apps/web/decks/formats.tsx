import type { ReactElement, SelectHTMLAttributes } from "react";
import { PLAY_FORMATS } from "../../../core/decks/legality/play-formats.ts";

const NAMES = new Map([
  ["budget", "Group budget"],
  ["paper-dreadful", "Paper Dreadful"],
  ...PLAY_FORMATS.map(({ id, name }) => [id, name] as const),
]);

export function formatName(id: string | null): string {
  return id === null ? "No format" : (NAMES.get(id) ?? id);
}

export function hasCommander(format: string | null): boolean {
  return PLAY_FORMATS.some(({ id, leader }) => id === format && leader);
}

/** The format selector. Its value is a format's id, or "" for no format. */
export function FormatField(select: SelectHTMLAttributes<HTMLSelectElement>): ReactElement {
  return (
    <label className="field">
      Format
      <select className="input" name="format" {...select}>
        {[...NAMES, ["", formatName(null)]].map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
