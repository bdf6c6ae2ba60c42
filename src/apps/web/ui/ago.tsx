import type { ReactElement } from "react";
import { formatAge } from "../../../core/text/words.ts";

/** "5 hours ago", of a time in ISO 8601. */
export function Ago({ time }: { time: string }): ReactElement {
  return (
    <time dateTime={time} title={new Date(time).toLocaleString()}>
      {formatAge(Date.now() - Date.parse(time))}
    </time>
  );
}
