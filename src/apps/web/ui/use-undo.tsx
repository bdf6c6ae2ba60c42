import { type ReactNode, useState } from "react";
import { Icon } from "./icon.tsx";

const MAX_STEPS = 20;
const UNDO_LABELS = { undo: "Undo replacing the list", redo: "Redo replacing the list" } as const;

export interface Undo<Value> {
  /** Sets the value, in a step that can be undone. */
  replace(value: Value): void;
  /** The Undo and Redo buttons, shown once there is something to undo or redo. */
  buttons: ReactNode;
}

/** Undo and redo for actions that replace a whole list. `earlier` holds values replaced before the page opened. */
export function useUndo<Value>(current: Value, set: (value: Value) => void, earlier: Value[] = []): Undo<Value> {
  const [steps, setSteps] = useState({ undo: earlier, redo: [] as Value[] });

  function undoOrRedo(direction: keyof typeof UNDO_LABELS): void {
    const back = direction === "undo" ? "redo" : "undo";
    set(steps[direction].at(-1) as Value);
    setSteps({ ...steps, [direction]: steps[direction].slice(0, -1), [back]: [...steps[back], current] });
  }

  return {
    replace(value) {
      if (current !== "") setSteps({ undo: [...steps.undo, current].slice(-MAX_STEPS), redo: [] });
      set(value);
    },
    buttons:
      steps.undo.length + steps.redo.length > 0 &&
      (["undo", "redo"] as const).map((direction) => (
        <button
          key={direction}
          type="button"
          className="button quiet"
          aria-label={UNDO_LABELS[direction]}
          title={UNDO_LABELS[direction]}
          disabled={steps[direction].length === 0}
          onClick={() => undoOrRedo(direction)}
        >
          <Icon name={direction} />
        </button>
      )),
  };
}
