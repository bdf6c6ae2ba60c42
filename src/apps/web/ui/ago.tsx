import type { ReactElement } from "react";
import { formatAge } from "../../../core/text/words.ts";

/** Shows an ISO 8601 time as an age, such as "5 hours ago". */
export function Ago({ time }: { time: string }): ReactElement {
  return (
    <time dateTime={time} title={new Date(time).toLocaleString()}>
      {formatAge(Date.now() - Date.parse(time))}
    </time>
  );
}
