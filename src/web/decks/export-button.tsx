import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { Deck, Paths } from "../../client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { Select } from "../ui/choosers.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { Loaded } from "../ui/states.tsx";
import type { Editing } from "./use-editor.ts";

type ExportQuery = Paths["/decks/{id}/export"]["get"]["parameters"]["query"];

const FORMATS = {
  text: "Plain text",
  arena: "MTG Arena",
  mtgo: "Magic Online",
  cockatrice: "Cockatrice",
  forge: "Forge",
  xmage: "XMage",
  mwdeck: "Magic Workstation",
  octgn: "OCTGN",
  csv: "Spreadsheet (CSV)",
  json: "MTGJSON",
  deckform: "deckform",
} satisfies Record<NonNullable<NonNullable<ExportQuery>["format"]>, string>;

export function ExportButton({ deck, editing }: { deck: Deck; editing?: Editing }): ReactElement {
  return (
    <DialogButton label="Export" title="Export this deck" wide onOpen={editing?.editor.save}>
      {() => (
        <>
          {editing?.error && <p className="note caution">This lacks the edits that could not be saved.</p>}
          <DeckFile deck={deck} />
        </>
      )}
    </DialogButton>
  );
}

function DeckFile({ deck: { id, updatedAt } }: { deck: Deck }): ReactElement {
  const [format, setFormat] = useState<keyof typeof FORMATS>("text");
  const file = useQuery({
    queryKey: ["deck file", id, updatedAt, format],
    queryFn: () => dataOf(api.GET("/decks/{id}/export", { params: { path: { id }, query: { format } } })),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <div className="row">
        <Select label="For" options={FORMATS} value={format} onChange={setFormat} />
      </div>
      <Loaded query={file} what="file">
        {({ filename, content, diagnostics }) => (
          <>
            <textarea className="input listing" aria-label={filename} readOnly rows={12} wrap="off" value={content} />
            {diagnostics.map(({ message }) => (
              <p key={message} className="note caution">
                {message}
              </p>
            ))}
            <fieldset className="row" disabled={file.isPlaceholderData}>
              <button type="button" className="button primary" onClick={() => download(filename, content)}>
                <Icon name="download" />
                Download
              </button>
              <CopyButton text={content} />
            </fieldset>
          </>
        )}
      </Loaded>
    </>
  );
}
