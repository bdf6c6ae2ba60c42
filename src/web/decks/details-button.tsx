import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { api, dataOf } from "../api.ts";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import type { Draft } from "./draft.ts";
import { FormatField } from "./formats.tsx";
import { type Editing, forgetEdits } from "./use-editor.ts";

export function DetailsButton({ editing: { editor, draft, saved } }: { editing: Editing }): ReactElement {
  const [, navigate] = useLocation();

  function change(fields: FormData): void {
    const [name = "", format, notes] = ["name", "format", "notes"].map((field) => String(fields.get(field)).trim());
    editor.edit((deck) => ({ ...deck, name, format: (format || null) as Draft["format"], description: notes || null }));
  }

  async function remove(): Promise<void> {
    await editor.save();
    await dataOf(api.DELETE("/decks/{id}", { params: { path: { id: saved.id } } }));
    forgetEdits(saved.id);
    navigate("/decks", { replace: true });
  }

  return (
    <DialogButton label="Details" title="Deck details">
      {(close) => (
        <Form
          onSubmit={(fields) => {
            change(fields);
            close();
          }}
        >
          <NameField defaultValue={draft.name} />
          <FormatField defaultValue={draft.format ?? ""} />
          <label className="field">
            Notes
            <textarea
              className="input"
              name="notes"
              rows={5}
              maxLength={10_000}
              defaultValue={draft.description ?? ""}
            />
          </label>
          <div className="row spread">
            <ConfirmButton verb="Delete" name="this deck" action={remove}>
              The deck and its history go for good. Its stamps stay.
            </ConfirmButton>
            <button type="submit" className="button primary">
              Done
            </button>
          </div>
        </Form>
      )}
    </DialogButton>
  );
}
