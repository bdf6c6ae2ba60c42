import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { api, dataOf } from "../api.ts";
import { tableParams } from "./my-seats.ts";

export interface SavedList {
  ids: readonly number[];
  set(ids: number[]): void;
  error: Error | null;
}

/** A seat's queue or sideboard. A change shows at once, and gives way to the server's list once that has changed. */
export function useSavedList(id: string, list: "queue" | "sideboard", saved: readonly number[] = []): SavedList {
  const [edit, setEdit] = useState<{ ids: number[]; over: string }>();
  const save = useMutation({
    scope: { id: `${id} ${list}` },
    mutationFn: (cards: number[]) =>
      dataOf(api.POST(`/drafts/{id}/${list}`, { params: tableParams({ id }), body: { cards } })),
    onError: () => setEdit(undefined),
  });
  if (edit && !save.isPending && edit.over !== saved.join()) setEdit(undefined);
  return {
    ids: edit?.ids ?? saved,
    set(ids) {
      setEdit({ ids, over: saved.join() });
      save.mutate(ids);
    },
    error: save.error,
  };
}
