// The undo and redo history of a seat's deck. It is in session storage, so it survives switching views and reloading.
import { useState } from "react";
import type { DraftBuild } from "../../../adapters/client/api/paths.ts";
import { readStorage, writeStorage } from "../ui/storage.ts";

/** In both lists, the next step to apply is the last. */
export type History = Record<"undo" | "redo", DraftBuild[]>;

export function useBuildHistory(id: string, seat: number): [History, (history: History) => void] {
  const key = `builds ${id} ${seat}`;
  const [history, setHistory] = useState(() => read(readStorage("sessionStorage", key)));
  function keep(next: History): void {
    setHistory(next);
    writeStorage("sessionStorage", key, JSON.stringify(next));
  }
  return [history, keep];
}

function read(text = "{}"): History {
  try {
    const { undo = [], redo = [] } = JSON.parse(text) as Partial<History>;
    return { undo, redo };
  } catch {
    return { undo: [], redo: [] };
  }
}
