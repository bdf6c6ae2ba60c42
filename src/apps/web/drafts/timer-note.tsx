// Tells the player which cards the timer picked for them. The note stays until their next pick.
import { Fragment, type ReactElement, type ReactNode } from "react";
import type { DraftCopy, DraftTable } from "../../../adapters/client/api/paths.ts";
import { modeNamed } from "../../../core/draft/modes/registry.ts";
import { counted } from "../../../core/text/words.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { useLookup } from "./copies.tsx";

type Timeout = NonNullable<DraftTable["timeouts"]>[number];

export function TimerNote({ table: { timeouts = [], settings } }: { table: DraftTable }): ReactElement {
  const [latest, ...earlier] = timeouts.toReversed();
  const roundName = modeNamed(settings.mode).roundName.toLowerCase();
  return (
    <div className="timer-note" aria-live="polite">
      {latest && (
        <div className="note caution">
          <TimedOutPick timeout={latest} roundName={roundName} />
          {earlier.length > 0 && (
            <details>
              <summary>It also made {counted(earlier.length, "earlier pick")}</summary>
              {earlier.map((timeout) => (
                <TimedOutPick key={`${timeout.round} ${timeout.turn}`} timeout={timeout} roundName={roundName} />
              ))}
            </details>
          )}
        </div>
      )}
    </div>
  );
}

function TimedOutPick({
  timeout: { round, turn, picked, burned, chosen },
  roundName,
}: {
  timeout: Timeout;
  roundName: string;
}): ReactElement {
  const { facesOf } = useLookup();
  const whose = (copy: DraftCopy | undefined): string | undefined =>
    copy && (chosen.includes(copy.id) ? " (your choice)" : " (chosen for you)");
  const named = (copies: readonly DraftCopy[]): ReactNode =>
    copies.map((copy, at) => (
      <Fragment key={copy.id}>
        {at > 0 && ", "}
        <ZoomableCard faces={facesOf(copy)} asName />
        {whose(copy) !== whose(copies[at + 1]) && whose(copy)}
      </Fragment>
    ));
  return (
    <div>
      <b>
        Time ran out on {roundName} {round + 1}, pick {turn + 1}.
      </b>{" "}
      The timer took {picked.length > 0 ? named(picked) : "no card"}
      {burned.length > 0 && <> and burned {named(burned)}</>}.
    </div>
  );
}
