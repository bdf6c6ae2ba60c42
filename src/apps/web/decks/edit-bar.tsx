import { type ReactElement, type ReactNode, useEffect } from "react";
import { hasErrors } from "../../../core/text/diagnostic.ts";
import { SignInForm } from "../accounts/sign-in.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { listOf } from "./edited-deck.ts";
import { unsavedIn } from "./editor.ts";
import type { Editing } from "./use-editor.ts";
import "./edit-bar.css";

const UNDO_LABELS = { undo: "Undo", redo: "Redo" } as const;

/** The bar that stays above the deck. `children` is the field for adding a card. */
export function EditBar({ editing, children }: { editing: Editing; children: ReactNode }): ReactElement {
  const { editor, error, typed } = editing;

  useEffect(() => {
    const undoOrRedo = (event: KeyboardEvent): void => {
      const key = event.key?.toLowerCase();
      const place = (event.target as Element).closest<HTMLInputElement>("input:not([type=checkbox]), textarea, dialog");
      if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      // Fields and dialogs keep the browser's own undo. The exception is the "Add a card" field while it is empty.
      if (place && !(place.role === "combobox" && place.value === "")) return;
      event.preventDefault();
      editor.undoOrRedo(key === "y" || event.shiftKey ? "redo" : "undo");
    };
    addEventListener("keydown", undoOrRedo);
    return () => removeEventListener("keydown", undoOrRedo);
  }, [editor]);

  const isUnsaved = unsavedIn(editing) !== undefined;
  const hasFailed = isUnsaved && (error !== undefined || hasErrors(typed?.diagnostics ?? []));
  return (
    <div className="edit-bar">
      {children}
      <div className="edit-state">
        {(["undo", "redo"] as const).map((direction) => (
          <button
            key={direction}
            type="button"
            className="button quiet"
            aria-label={UNDO_LABELS[direction]}
            title={UNDO_LABELS[direction]}
            disabled={editing[direction].length === 0}
            onClick={() => editor.undoOrRedo(direction)}
          >
            <Icon name={direction} />
          </button>
        ))}
        <span className="save-state" role="status" data-failed={hasFailed}>
          {!isUnsaved && <Icon name="check" />}
          {hasFailed ? "Not saved" : isUnsaved ? "Saving…" : "Saved"}
        </span>
      </div>
      {error && isUnsaved && <SaveFailure editing={editing} />}
      {!error && hasFailed && (
        <p className="note caution">The text has a line that cannot be read. Mend it under Text.</p>
      )}
    </div>
  );
}

function SaveFailure({ editing: { editor, error, edited, typed } }: { editing: Editing }): ReactElement {
  const reasons: Record<number, string> = {
    401: "You have been signed out.",
    404: "The deck is no longer in your account, so download the list.",
  };
  return (
    <div className="note bad row" role="alert">
      <p>
        <b>Your edits are not saved yet, but this browser has them.</b> {reasons[error?.status ?? 0] ?? error?.message}
      </p>
      {error?.status === 401 ? (
        <DialogButton label="Sign in" title="Sign in to save" look="small">
          {() => <SignInForm onDone={editor.save} />}
        </DialogButton>
      ) : (
        <button type="button" className="button small" onClick={editor.save}>
          Try again
        </button>
      )}
      <button
        type="button"
        className="button small"
        onClick={() => download(`${edited.name}.txt`, typed?.text ?? listOf(edited.cards))}
      >
        Download the list
      </button>
    </div>
  );
}
