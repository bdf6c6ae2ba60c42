import { useEffect, useState } from "react";
import { splitLines } from "../../../core/text/lines.ts";
import { usePassedList } from "../ui/address.ts";
import { readStorage, writeStorage } from "../ui/storage.ts";

const PAUSE_MS = 250;

export interface ListState {
  text: string;
  /** The text as it was at the last pause in typing. */
  settled: string;
  /** The previous list, if another page has just replaced it. */
  replaced?: string;
  type(text: string): void;
  /** Sets the text without waiting for a pause. */
  replace(text: string): void;
  forget(): void;
}

/** A list being typed. It is kept under `key` in the tab's storage, so that it survives a reload. */
export function useList(key = "list"): ListState {
  const passedList = usePassedList();
  const [text, setText] = useState(() => withLineFeeds(passedList ?? readStorage("sessionStorage", key) ?? ""));
  const [replaced] = useState(() => {
    const kept = readStorage("sessionStorage", key);
    return kept && kept !== text ? kept : undefined;
  });
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    // Clears a passed-in list from the history entry once it is stored, so that a reload does not undo later edits.
    if (writeStorage("sessionStorage", key, text) && history.state) history.replaceState(null, "");
    const timer = setTimeout(() => setSettled(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [key, text]);
  return {
    text,
    settled,
    replaced,
    type: setText,
    forget: () => writeStorage("sessionStorage", key),
    replace(replacement) {
      const lines = withLineFeeds(replacement);
      setText(lines);
      setSettled(lines);
    },
  };
}

// Converts line ends to line feeds, as a text area does, so that line numbers match the text area's.
function withLineFeeds(text: string): string {
  return splitLines(text).join("\n");
}
