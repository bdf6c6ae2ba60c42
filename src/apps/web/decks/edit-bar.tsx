import { type ReactElement, useEffect } from "react";
import { hasErrors } from "../../../core/text/diagnostic.ts";
import { SignInForm } from "../accounts/sign-in.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { AddCard } from "./add-card.tsx";
import { addingByName, listOf } from "./edited-deck.ts";
import { unsavedIn } from "./editor.ts";
import type { Editing } from "./use-editor.ts";
import "./edit-bar.css";

const WAYS = { undo: "Undo", redo: "Redo" } as const;

export function EditBar({ editing }: { editing: Editing }): ReactElement {
  const { editor, error, typed } = editing;

  useEffect(() => {
    const travel = (event: KeyboardEvent): void => {
      const key = event.key?.toLowerCase();
      const place = (event.target as Element).closest<HTMLInputElement>("input, textarea, dialog");
      if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      // A field has an undo of its own, but the empty one that has just added a card has nothing to take back.
      if (place && !(place.role === "combobox" && place.value === "")) return;
      event.preventDefault();
      editor.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    };
    addEventListener("keydown", travel);
    return () => removeEventListener("keydown", travel);
  }, [editor]);

  const isUnsaved = unsavedIn(editing) !== undefined;
  const hasFailed = isUnsaved && (error !== undefined || hasErrors(typed?.diagnostics ?? []));
  return (
    <div className="edit-bar">
      <AddCard onAdd={(card) => editor.edit(addingByName(card))} />
      <div className="edit-state">
        {(["undo", "redo"] as const).map((way) => (
          <button
            key={way}
            type="button"
            className="button quiet"
            aria-label={WAYS[way]}
            title={WAYS[way]}
            disabled={editing[way].length === 0}
            onClick={() => editor.travel(way)}
          >
            <Icon name={way} />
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

function SaveFailure({ editing: { editor, error, draft, typed } }: { editing: Editing }): ReactElement {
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
        onClick={() => download(`${draft.name}.txt`, typed?.text ?? listOf(draft.cards))}
      >
        Download the list
      </button>
    </div>
  );
}
