import { useState } from "react";
import { entryKey } from "../../../core/decks/merge.ts";
import type { Line } from "./arrange.ts";

/** The entries that the player has ticked, to change them together. */
export interface Selection {
  /** Whether the tick boxes are shown. */
  isOn: boolean;
  lines: Line[];
  has(line: Line): boolean;
  /** Turns selecting on or off. Either way it starts with nothing ticked. */
  turn(isOn: boolean): void;
  set(lines: readonly Line[], isTicked: boolean): void;
  /** Ticks or unticks a line. With `range`, the lines in the order shown, it does so back to the line ticked before. */
  toggle(line: Line, range?: readonly Line[]): void;
}

export function useSelection(all: readonly Line[]): Selection {
  const [keys, setKeys] = useState<ReadonlySet<string>>();
  const [anchor, setAnchor] = useState<string>();
  const has = (line: Line): boolean => keys?.has(entryKey(line)) === true;

  function set(lines: readonly Line[], isTicked: boolean): void {
    const given = new Set(lines.map(entryKey));
    setKeys((old = new Set()) => new Set(isTicked ? [...old, ...given] : [...old].filter((key) => !given.has(key))));
  }

  return {
    isOn: keys !== undefined,
    lines: all.filter(has),
    has,
    set,
    turn: (isOn) => setKeys(isOn ? new Set() : undefined),
    toggle(line, range = []) {
      const [from, to] = [range.findIndex((each) => entryKey(each) === anchor), range.indexOf(line)];
      set(from < 0 ? [line] : range.slice(Math.min(from, to), Math.max(from, to) + 1), !has(line));
      setAnchor(entryKey(line));
    },
  };
}
