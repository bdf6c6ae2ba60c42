import type { ReactElement } from "react";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import type { Overlap } from "../../../core/cube/merge.ts";
import { counted } from "../../../core/text/words.ts";
import { Ago } from "../ui/ago.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Loaded } from "../ui/states.tsx";
import { type Edits, withLineFeeds } from "./use-edits.ts";
import { useMergedList } from "./use-job.ts";

const MAX_OVERLAPS = 50;
const MAX_LINES = 10;

interface Props {
  edits: Edits;
  /** The cube as another device saved it. */
  newer: SavedCube;
  onKeepBoth(list: string): void;
  onClose(): void;
}

export function MergeDialog({ edits, newer, onKeepBoth, onClose }: Props): ReactElement {
  const merging = useMergedList(edits.base.list, { mine: edits.text, theirs: withLineFeeds(newer.list) });
  return (
    <Dialog title="The list was also changed elsewhere" onClose={onClose}>
      <p>
        Another editor, tab or device saved this cube <Ago time={newer.updatedAt} />. Your changes are not saved yet.
      </p>
      <Loaded query={merging} what="changes">
        {({ list, overlaps }) => (
          <>
            {overlaps.length === 0 ? (
              <p className="note good">The two sets of changes fit together.</p>
            ) : (
              <Overlaps overlaps={overlaps} />
            )}
            <div className="row spread">
              <button type="button" className="button" onClick={onClose}>
                Not now
              </button>
              <button type="button" className="button primary" onClick={() => onKeepBoth(list)}>
                Keep both
              </button>
            </div>
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function Overlaps({ overlaps }: { overlaps: Overlap[] }): ReactElement {
  return (
    <>
      <p className="note caution">
        Both changed the same lines in {counted(overlaps.length, "place")}. Both versions will be in the list, so
        afterwards delete any that you do not want.
      </p>
      <table className="table overlaps" aria-label="Lines that both changed">
        <thead>
          <tr>
            <th>Line</th>
            <th>Here</th>
            <th>Elsewhere</th>
          </tr>
        </thead>
        <tbody>
          {overlaps.slice(0, MAX_OVERLAPS).map(({ line, mine, theirs }) => (
            <tr key={`${line} ${mine[0]} ${theirs[0]}`}>
              <th scope="row">{line}</th>
              <Lines lines={mine} />
              <Lines lines={theirs} />
            </tr>
          ))}
        </tbody>
      </table>
      {overlaps.length > MAX_OVERLAPS && <p className="faint">These are the first {MAX_OVERLAPS}.</p>}
    </>
  );
}

function Lines({ lines }: { lines: string[] }): ReactElement {
  if (lines.length === 0) return <td className="faint">Removed or moved</td>;
  const more = lines.length > MAX_LINES ? [`and ${counted(lines.length - MAX_LINES, "more line")}`] : [];
  return <td>{[...lines.slice(0, MAX_LINES), ...more].join("\n")}</td>;
}
