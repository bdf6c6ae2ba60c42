import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api, dataOf } from "../api.ts";
import { DeleteButton } from "../ui/delete-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { type Changes, Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { ErrorNote } from "../ui/states.tsx";
import type { EditedDeck } from "./edited-deck.ts";
import { FormatField } from "./formats.tsx";
import { LeagueField } from "./league-field.tsx";
import { type Editing, forgetEdits } from "./use-editor.ts";

export function DetailsButton({ editing: { editor, edited, saved } }: { editing: Editing }): ReactElement {
  const leagueChange = useMutation({
    async mutationFn(leagueId: string | null) {
      await editor.save();
      editor.receive(
        await dataOf(api.PATCH("/decks/{id}", { params: { path: { id: saved.id } }, body: { leagueId } })),
      );
    },
  });

  function change(fields: FormData, changes: Changes): void {
    const [name = "", format, notes] = ["name", "format", "notes"].map((field) => String(fields.get(field)).trim());
    editor.edit((deck) => ({
      ...deck,
      ...(changes.has("name") && { name }),
      ...(changes.has("format") && { format: (format || null) as EditedDeck["format"] }),
      ...(changes.has("notes") && { description: notes || null }),
    }));
  }

  async function remove(): Promise<void> {
    await dataOf(api.DELETE("/decks/{id}", { params: { path: { id: saved.id } }, keepalive: true }));
    forgetEdits(saved.id);
  }

  return (
    <DialogButton label="Details" title="Deck details">
      {(close) => (
        <Form
          onSubmit={async (fields, changes) => {
            change(fields, changes);
            if (changes.has("league")) await leagueChange.mutateAsync(String(fields.get("league")) || null);
            close();
          }}
        >
          <NameField defaultValue={edited.name} />
          <FormatField defaultValue={edited.format ?? ""} />
          <LeagueField knownId={saved.leagueId} defaultValue={saved.leagueId ?? ""} />
          <label className="field">
            Notes
            <textarea
              className="input"
              name="notes"
              rows={5}
              maxLength={10_000}
              defaultValue={edited.description ?? ""}
              placeholder="Markdown works here: **bold**, - lists, # headings and links."
            />
          </label>
          <ErrorNote error={leagueChange.error} />
          <div className="row spread">
            <DeleteButton id={saved.id} name="this deck" send={remove} leaveTo="/decks">
              The deck and its history go. Its stamps stay.
            </DeleteButton>
            <button type="submit" className="button primary">
              Done
            </button>
          </div>
        </Form>
      )}
    </DialogButton>
  );
}
