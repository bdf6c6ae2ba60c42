import type { ReactElement } from "react";

/** Shows an ISO 8601 time in the user's time zone and language. */
export function When({ time }: { time: string }): ReactElement {
  return (
    <time dateTime={time}>{new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}</time>
  );
}
