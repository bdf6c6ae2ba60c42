import { type ReactNode, useState } from "react";
import { Icon } from "./icon.tsx";

const MAX_STEPS = 20;
const WAYS = { undo: "Undo replacing the list", redo: "Redo replacing the list" } as const;

export interface Undo<Value> {
  /** Sets the value, in a step that can be undone. */
  replace(value: Value): void;
  /** Undo and Redo, once there is a step. */
  buttons: ReactNode;
}

/** Undo for the buttons that replace a whole list. `earlier` is what was replaced before the page opened. */
export function useUndo<Value>(current: Value, set: (value: Value) => void, earlier: Value[] = []): Undo<Value> {
  const [steps, setSteps] = useState({ undo: earlier, redo: [] as Value[] });

  function travel(way: keyof typeof WAYS): void {
    const back = way === "undo" ? "redo" : "undo";
    set(steps[way].at(-1) as Value);
    setSteps({ ...steps, [way]: steps[way].slice(0, -1), [back]: [...steps[back], current] });
  }

  return {
    replace(value) {
      if (current !== "") setSteps({ undo: [...steps.undo, current].slice(-MAX_STEPS), redo: [] });
      set(value);
    },
    buttons:
      steps.undo.length + steps.redo.length > 0 &&
      (["undo", "redo"] as const).map((way) => (
        <button
          key={way}
          type="button"
          className="button quiet"
          aria-label={WAYS[way]}
          title={WAYS[way]}
          disabled={steps[way].length === 0}
          onClick={() => travel(way)}
        >
          <Icon name={way} />
        </button>
      )),
  };
}
