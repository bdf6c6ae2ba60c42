import type { ReactElement } from "react";
import { cancelDeletion, deleteNow, useDeletions } from "../ui/deletions.ts";

/** The deletions that can still be undone, and those that the server refused. */
export function UndoBar(): ReactElement {
  const shown = useDeletions().filter(({ state }) => state === "held" || state === "failed");
  return (
    <section className="undo-bar" aria-label="Deleted" aria-live="polite">
      {shown.map((deletion) => {
        const hasFailed = deletion.state === "failed";
        function undo(): void {
          cancelDeletion(deletion);
          deletion.onUndo?.();
        }
        return (
          <div key={deletion.id} className={hasFailed ? "note bad" : "note"}>
            <p>{hasFailed ? `It could not be deleted. ${deletion.error?.message}` : deletion.message}</p>
            {hasFailed && (
              <button type="button" className="button" onClick={() => deleteNow(deletion)}>
                Try again
              </button>
            )}
            <button type="button" className="button primary" onClick={undo}>
              {hasFailed ? "Keep it" : "Undo"}
            </button>
          </div>
        );
      })}
    </section>
  );
}
