import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from "react";
import type { TournamentProps } from "./wording.ts";

/** A round with more time left than this shows its deadline instead of counting down. */
const COUNTDOWN_SECONDS = 4 * 3600;

/** The time left in the latest round, by the server's clock. */
export function Clock({ tournament: { rounds, status, now } }: TournamentProps): ReactNode {
  const skew = useMemo(() => Date.parse(now) - Date.now(), [now]);
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  const endsAt = rounds.at(-1)?.endsAt;
  if (!endsAt || status !== "running") return null;
  const seconds = Math.ceil((Date.parse(endsAt) - Date.now() - skew) / 1000);
  if (seconds > COUNTDOWN_SECONDS) {
    return (
      <span>
        Play by <Deadline time={endsAt} />
      </span>
    );
  }
  return (
    <span className="round-clock" role="timer" aria-label="Time left" data-over={seconds <= 0}>
      {seconds <= 0 ? "Time is up" : `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`}
    </span>
  );
}

export function Deadline({ time }: { time: string }): ReactElement {
  const format = { weekday: "short", day: "numeric", month: "short", hour: "numeric", minute: "2-digit" } as const;
  return <time dateTime={time}>{new Date(time).toLocaleString(undefined, format)}</time>;
}
