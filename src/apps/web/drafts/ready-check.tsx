import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { ErrorNote } from "../ui/states.tsx";
import { tableParams } from "./my-seats.ts";

/** Asks a player whether they are ready, from when the host calls a check until they say yes. */
export function ReadyQuestion({
  table: { id, seats, you, readyChecks },
}: {
  table: DraftTable;
}): ReactElement | undefined {
  const answer = useMutation({
    mutationFn: (isReady: boolean) =>
      dataOf(api.POST("/drafts/{id}/ready", { params: tableParams({ id }), body: { isReady } })),
  });
  const own = seats[you.seat ?? -1];
  if (!readyChecks || !own || own.isReady) return undefined;
  return (
    <div className="note caution row spread" role="alert">
      <b>Are you ready to start?</b>
      <ErrorNote error={answer.error} />
      <div className="row">
        <button type="button" className="button" disabled={own.isReady === false} onClick={() => answer.mutate(false)}>
          Not yet
        </button>
        <button type="button" className="button primary" onClick={() => answer.mutate(true)}>
          I am ready
        </button>
      </div>
    </div>
  );
}

export function ReadyTag({ isReady }: { isReady: boolean | undefined }): ReactElement {
  if (isReady === undefined) return <span className="tag">No answer</span>;
  return <span className={isReady ? "tag good" : "tag caution"}>{isReady ? "Ready" : "Not ready"}</span>;
}
