import { useEffect, useState } from "react";
import { splitLines } from "../../text/lines.ts";

const STORAGE_KEY = "deckwright.list";
const PAUSE_MS = 250;

export interface ListState {
  text: string;
  /** The text as it was at the last pause in typing. */
  settled: string;
  type(text: string): void;
  /** Sets the text without waiting for a pause. */
  replace(text: string): void;
}

/** The list being checked. It is kept in the tab's storage, so that it survives a reload. */
export function useList(): ListState {
  const [text, setText] = useState(() => withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? "");
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    withStorage((storage) => storage.setItem(STORAGE_KEY, text));
    const timer = setTimeout(() => setSettled(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return {
    text,
    settled,
    type: setText,
    replace(replacement) {
      // A text area has only line feeds, and line numbers must agree with it.
      const lines = splitLines(replacement).join("\n");
      setText(lines);
      setSettled(lines);
    },
  };
}

// Storage may be forbidden or full, and the page works without it.
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
