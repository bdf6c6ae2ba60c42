// Deleting on the server is permanent, so the page delays each deletion to give the user time to undo it.
import { useSyncExternalStore } from "react";

export const UNDO_SECONDS = 15;

export interface Deletion {
  /** The id of the item being deleted. */
  id: string;
  /** The message in the undo bar, such as "Deleted Burn." */
  message: string;
  /** Sends the request. It should use `keepalive`, because the page may be closing. */
  send(): Promise<unknown>;
  onUndo?(): void;
}

export interface HeldDeletion extends Deletion {
  state: "held" | "sent" | "done" | "failed";
  error?: Error;
  timer?: ReturnType<typeof setTimeout>;
  sending?: Promise<void>;
}

let deletions: HeldDeletion[] = [];
const listeners = new Set<() => void>();

function update(id: string, next?: HeldDeletion): void {
  clearTimeout(deletions.find((each) => each.id === id)?.timer);
  deletions = [...deletions.filter((each) => each.id !== id), ...(next ? [next] : [])];
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function deleteSoon(deletion: Deletion): void {
  const timer = setTimeout(() => deleteNow(deletion), UNDO_SECONDS * 1000);
  update(deletion.id, { ...deletion, state: "held", timer });
}

/** Sends a deletion immediately. The promise never rejects: a failure is stored in the deletion's state. */
export function deleteNow(deletion: Deletion): Promise<void> {
  const sending = deletion.send().then(
    () => update(deletion.id, { ...deletion, state: "done" }),
    (error: Error & { status?: number }) =>
      update(deletion.id, { ...deletion, state: error.status === 404 ? "done" : "failed", error }),
  );
  update(deletion.id, { ...deletion, state: "sent", sending });
  return sending;
}

export function cancelDeletion({ id }: Deletion): void {
  update(id);
}

export async function finishDeletions(): Promise<void> {
  await Promise.all(deletions.map((each) => (each.state === "held" ? deleteNow(each) : each.sending)));
}

export function useDeletions(): HeldDeletion[] {
  return useSyncExternalStore(subscribe, () => deletions);
}

/** Returns a filter that leaves out items the user has deleted, including those that the server still has. */
export function useIsNotDeleted(): (thing: { id: string }) => boolean {
  const all = useDeletions();
  return ({ id }) => !all.some((each) => each.id === id && each.state !== "failed");
}

// Pending deletions are sent when the page is hidden, because the browser may never resume it.
document.addEventListener("visibilitychange", () => document.hidden && void finishDeletions());
addEventListener("pagehide", finishDeletions);
