// Creates one editor for each open deck, and keeps unsaved edits in local storage.
import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useSyncExternalStore } from "react";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { createEditor, type Editor, type EditorState, type Unsaved, unsavedIn } from "./editor.ts";
import { readUndoHistory, storeUndoHistory } from "./undo-storage.ts";

/** Each tab stores its edits under its own id, so that two offline tabs do not overwrite each other's edits. */
const TAB = Math.random().toString(36).slice(2);

/** Editors are kept after their page is left, so that they can finish saving. */
const editors = new Map<string, Editor>();

const keyOf = (id: string): string => `unsaved.${id}`;

function readStoredEdits(id: string): Record<string, Unsaved> {
  return JSON.parse(readStorage("localStorage", keyOf(id)) ?? "{}");
}

function keep(id: string, byTab: Record<string, Unsaved | undefined>): boolean {
  const json = JSON.stringify(byTab);
  return writeStorage("localStorage", keyOf(id), json === "{}" ? undefined : json);
}

export function hasUnsavedEdits(id: string): boolean {
  return Object.keys(readStoredEdits(id)).length > 0;
}

export function forgetEdits(id: string): void {
  keep(id, {});
}

function editorOf(deck: Deck): Editor {
  const { id } = deck;
  const open = editors.get(id);
  if (open) return open;
  const editor = createEditor(deck, {
    merge: (body) => dataOf(api.POST("/decks/{id}/merge", { params: { path: { id } }, body })),
    read: (list) => dataOf(api.POST("/decks/check", { body: { list } })),
  });
  editors.set(id, editor);

  for (const unsaved of Object.values(readStoredEdits(id))) editor.recover(unsaved);
  const history = readUndoHistory(id);
  if (history) editor.resume(history);
  let isKept = keep(id, { [TAB]: unsavedIn(editor.state()) });
  editor.subscribe(() => {
    isKept = keep(id, { ...readStoredEdits(id), [TAB]: unsavedIn(editor.state()) });
    storeUndoHistory(id, editor.state());
  });
  addEventListener("beforeunload", (event) => !isKept && unsavedIn(editor.state()) && event.preventDefault());
  document.addEventListener("visibilitychange", () => document.hidden && void editor.save());
  return editor;
}

export type Editing = EditorState & { editor: Editor };

export function useEditor(deck: Deck): Editing {
  const editor = editorOf(deck);
  const queries = useQueryClient();
  useEffect(() => editor.receive(deck), [editor, deck]);
  // The player may have signed in again since a save was refused.
  useEffect(() => void editor.save(), [editor]);

  // Another tab clears its stored edits once it has saved them, so that is the signal to refetch the deck.
  useEffect(() => {
    const follow = ({ key, newValue }: StorageEvent): void => {
      if (key?.endsWith(keyOf(deck.id)) && !newValue) void queries.invalidateQueries({ queryKey: ["deck", deck.id] });
    };
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, [queries, deck.id]);

  return { ...useSyncExternalStore(editor.subscribe, editor.state), editor };
}
