// Shows whether a league is upcoming, running or ended, and its dates.
import type { ReactElement } from "react";
import type { LeagueSummary } from "../../../adapters/client/api/paths.ts";
import { When } from "../stamps/when.tsx";

export function StateTag({ league: { state, open } }: { league: LeagueSummary }): ReactElement {
  const words = { upcoming: "Taking entries", running: open ? "Running, open to entries" : "Running", ended: "Ended" };
  const tones = { upcoming: "good", running: "caution", ended: "" };
  return <span className={`tag ${tones[state]}`}>{words[state]}</span>;
}

export function Dates({ league: { state, startsAt, endsAt } }: { league: LeagueSummary }): ReactElement {
  if (!startsAt) return <>No start date yet</>;
  return (
    <>
      {state === "upcoming" ? "Starts" : "Started"} <When time={startsAt} />
      {endsAt && (
        <>
          , {state === "ended" ? "ended" : "ends"} <When time={endsAt} />
        </>
      )}
    </>
  );
}
