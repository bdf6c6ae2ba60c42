import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { useUndo } from "../ui/use-undo.tsx";

// Converts line ends to line feeds, as the editor does, so that line ends alone never count as a change.
export const withLineFeeds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, "\n");

/** The list as it was when editing began. A cube that has never been saved has no version. */
export interface Base {
  list: string;
  version?: number;
}

interface Unsaved {
  text: string;
  base: Base;
}

export interface Edits extends Unsaved {
  /** Whether the text differs from the original. */
  isChanged: boolean;
  /** The text as it is now, for a callback that has waited since it was rendered. */
  latestText(): string;
  setText(text: string): void;
  /** Replaces the text in a step that `undoButtons` can undo. */
  replace(text: string): void;
  /** Restores the original list. This can be undone too. */
  discard(): void;
  undoButtons: ReactNode;
  /** Makes `base` the version that the edits are compared with, and replaces the text if `text` is given. */
  rebase(base: Base, text?: string): void;
  forget(): void;
}

/** Holds the edits to a cube list. They stay in local storage under `key` until they are saved or discarded. */
export function useEdits(key: string, { list, version }: Base): Edits {
  const original = useMemo(() => ({ list: withLineFeeds(list), version }), [list, version]);
  const [unsaved, setUnsaved] = useState(() => readUnsaved(key, original));
  const latest = useRef(unsaved);
  const [isStored, setStored] = useState(true);
  const text = unsaved?.text ?? original.list;
  // If a newer version changed only the cube's details and not its list, that version becomes the base.
  const base = unsaved && unsaved.base.list !== original.list ? unsaved.base : original;

  function keep(next?: Unsaved): void {
    latest.current = next;
    setUnsaved(next);
    const isKept = writeStorage("localStorage", `unsaved.${key}`, next && JSON.stringify(next)) || next === undefined;
    if (isKept) writeStorage("localStorage", key);
    setStored(isKept);
  }

  const undo = useUndo<Unsaved | undefined>(unsaved, keep);

  // After a save or an undo the text can equal the original, and then there is nothing unsaved to store.
  useEffect(() => {
    if (unsaved?.text === original.list) keep(undefined);
  });

  useEffect(() => {
    if (isStored) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isStored]);

  return {
    text,
    base,
    isChanged: text !== original.list,
    latestText: () => latest.current?.text ?? original.list,
    setText: (next) => keep({ text: withLineFeeds(next), base }),
    replace: (next) => undo.replace({ text: withLineFeeds(next), base }),
    discard: () => undo.replace(undefined),
    undoButtons: undo.buttons,
    rebase(to, next = latest.current?.text) {
      if (next !== undefined) keep({ text: next, base: { list: withLineFeeds(to.list), version: to.version } });
    },
    forget: () => keep(undefined),
  };
}

function readUnsaved(key: string, original: Base): Unsaved | undefined {
  const json = readStorage("localStorage", `unsaved.${key}`);
  if (json !== undefined) return JSON.parse(json);
  // The first release stored only the text, under a different key.
  const text = readStorage("localStorage", key);
  return text === undefined ? undefined : { text, base: original };
}
