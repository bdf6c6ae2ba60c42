import type { ReactElement } from "react";

/** A moment in ISO 8601, in the reader's own zone and language. */
export function When({ time }: { time: string }): ReactElement {
  return (
    <time dateTime={time}>{new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}</time>
  );
}
