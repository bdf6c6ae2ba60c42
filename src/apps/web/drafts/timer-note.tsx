// Tells the player which cards the timer picked for them. The note stays until their next pick.
import { Fragment, type ReactElement, type ReactNode } from "react";
import type { DraftCopy, DraftTable } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { useLookup } from "./copies.tsx";

type Timeout = NonNullable<DraftTable["timeouts"]>[number];

export function TimerNote({ table: { timeouts = [] } }: { table: DraftTable }): ReactElement {
  const [latest, ...earlier] = timeouts.toReversed();
  return (
    <div className="timer-note" aria-live="polite">
      {latest && (
        <div className="note caution">
          <TimedOutPick timeout={latest} />
          {earlier.length > 0 && (
            <details>
              <summary>It also made {counted(earlier.length, "earlier pick")}</summary>
              {earlier.map((timeout) => (
                <TimedOutPick key={`${timeout.round} ${timeout.turn}`} timeout={timeout} />
              ))}
            </details>
          )}
        </div>
      )}
    </div>
  );
}

function TimedOutPick({ timeout: { round, turn, picked, burned, chosen } }: { timeout: Timeout }): ReactElement {
  const { facesOf } = useLookup();
  const named = (copies: readonly DraftCopy[]): ReactNode =>
    copies.map((copy, at) => (
      <Fragment key={copy.id}>
        {at > 0 && ", "}
        <ZoomableCard faces={facesOf(copy)} asName /> ({chosen.includes(copy.id) ? "your choice" : "chosen for you"})
      </Fragment>
    ));
  return (
    <div>
      <b>
        Time ran out on pack {round + 1}, pick {turn + 1}.
      </b>{" "}
      The timer took {picked.length > 0 ? named(picked) : "no card"}
      {burned.length > 0 && <> and burned {named(burned)}</>}.
    </div>
  );
}
