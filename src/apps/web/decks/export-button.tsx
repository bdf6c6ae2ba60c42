import type { ReactElement } from "react";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { DeckFile } from "./deck-file.tsx";
import type { Editing } from "./use-editor.ts";

export function ExportButton({ deck: { id, updatedAt }, editing }: { deck: Deck; editing?: Editing }): ReactElement {
  return (
    <DialogButton label="Export" title="Export this deck" wide onOpen={editing?.editor.save}>
      {() => (
        <>
          {editing?.error && <p className="note caution">This lacks the edits that could not be saved.</p>}
          <DeckFile
            version={[id, updatedAt]}
            load={(format) => dataOf(api.GET("/decks/{id}/export", { params: { path: { id }, query: { format } } }))}
          />
        </>
      )}
    </DialogButton>
  );
}
