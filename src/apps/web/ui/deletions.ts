// The server deletes for good, so the page holds each deletion back for a while, in which it can be undone.
import { useSyncExternalStore } from "react";

export const UNDO_SECONDS = 15;

export interface Deletion {
  /** Of the thing that is deleted. */
  id: string;
  /** As in "Deleted Burn." */
  message: string;
  /** Asks the server, with `keepalive`, as the page may be closing. */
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

/** It never rejects: a failure is in the deletion's state. */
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

/** Says whether a list should show a thing, which the server may still have though the user has deleted it. */
export function useIsKept(): (thing: { id: string }) => boolean {
  const all = useDeletions();
  return ({ id }) => !all.some((each) => each.id === id && each.state !== "failed");
}

// A page that is out of sight may never run again.
document.addEventListener("visibilitychange", () => document.hidden && void finishDeletions());
addEventListener("pagehide", finishDeletions);
