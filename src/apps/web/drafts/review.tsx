import type { ReactElement } from "react";
import { Columns } from "./columns.tsx";
import { Countdown } from "./seats.tsx";
import type { TableProps } from "./use-table.ts";

/** The pause between two packs, with the player's picks laid out. */
export function Review({
  live,
  table: { pool, sideboard = [], reviewMillisecondsLeft = 0, you },
}: TableProps): ReactElement {
  return (
    <>
      <p className="note">
        <b>Review your picks.</b> The next pack is opened in{" "}
        <Countdown endsAt={live.receivedAt + reviewMillisecondsLeft} />.
      </p>
      {you.seat !== null && (
        <Columns
          title="Your deck so far"
          about=""
          copies={pool.filter(({ id }) => !sideboard.includes(id))}
          empty="Every card is in the sideboard."
        />
      )}
    </>
  );
}
