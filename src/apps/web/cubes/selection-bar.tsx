import { type ReactElement, useState } from "react";
import type { CardChange } from "../../../core/cube/edit/change.ts";
import { formatCount } from "../../../core/text/words.ts";
import { ErrorNote } from "../ui/states.tsx";
import { changeTo, moveTo, type Row } from "./arrange.ts";
import { useChanges } from "./use-changes.ts";
import type { Edits } from "./use-edits.ts";

interface Props {
  rows: Row[];
  /** The sheet that maybeboard cards would move to, or null if the rows are in the cube. */
  otherBoard: string | null;
  edits: Edits;
  onSelectAll(): void;
  onClear(): void;
}

export const parseTags = (text: string): string[] => text.split(",").flatMap((tag) => tag.trim() || []);

/** What can be done to many cards at once. */
export function SelectionBar({ rows, otherBoard, edits, onSelectAll, onClear }: Props): ReactElement {
  const changing = useChanges(edits);
  const [typed, setTyped] = useState("");
  const tags = parseTags(typed);
  const action = (label: string, changesOf: (row: Row) => CardChange | CardChange[], isReady = true): ReactElement => (
    <button
      type="button"
      className="button small"
      disabled={!isReady || rows.length === 0 || changing.isPending}
      onClick={() => changing.mutate(rows.flatMap(changesOf))}
    >
      {label}
    </button>
  );
  return (
    <section className="panel row cube-selection" aria-label="Selected cards">
      <strong>{formatCount(rows.length)} selected</strong>
      <button type="button" className="button small quiet" onClick={rows.length > 0 ? onClear : onSelectAll}>
        {rows.length > 0 ? "Select none" : "Select all that show"}
      </button>
      <input
        className="input"
        aria-label="Tags"
        placeholder="Tags, with commas"
        maxLength={500}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {action("Tag", (row) => ({ ...changeTo(row, 0), addTags: tags }), tags.length > 0)}
      {action("Untag", (row) => ({ ...changeTo(row, 0), removeTags: tags }), tags.length > 0)}
      {action(otherBoard === null ? "To the maybeboard" : "To the cube", (row) => moveTo(row, otherBoard))}
      {action("Remove", (row) => changeTo(row, -row.copies))}
      <ErrorNote error={changing.error} />
    </section>
  );
}
