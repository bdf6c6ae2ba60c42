import { useEffect, useMemo, useState } from "react";
import { recall, remember } from "../ui/storage.ts";

// The editor has only line feeds, and a list that differs in nothing else is not changed.
const withLineFeeds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, "\n");

export interface Edits {
  text: string;
  /** Whether the text differs from the original. */
  isChanged: boolean;
  setText(text: string): void;
  /** Goes back to the original. */
  discard(): void;
}

/** A list being edited. Changes stay in this browser, under `key`, until they are saved or discarded. */
export function useEdits(key: string, original: string): Edits {
  const base = useMemo(() => withLineFeeds(original), [original]);
  const [edited, setEdited] = useState(() => recall("localStorage", key));
  const [isStored, setStored] = useState(true);
  const text = edited ?? base;

  function edit(changed?: string): void {
    setEdited(changed);
    setStored(remember("localStorage", key, changed) || changed === undefined);
  }

  // What was typed has become the original: it was saved, or undone.
  useEffect(() => {
    if (edited === base) edit(undefined);
  });

  useEffect(() => {
    if (isStored) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isStored]);

  return { text, isChanged: text !== base, setText: (next) => edit(withLineFeeds(next)), discard: () => edit() };
}
