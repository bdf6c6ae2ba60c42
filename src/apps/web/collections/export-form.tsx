import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { Collection } from "../../../adapters/client/api/paths.ts";
import type { CollectionFormatId } from "../../../core/collection/write.ts";
import { api, dataOf } from "../api.ts";
import { Select } from "../ui/choosers.tsx";
import { download } from "../ui/files.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { NO_BINDER } from "./row-details.ts";

const FORMATS: Record<CollectionFormatId, string> = {
  moxfield: "Moxfield (most tools read it)",
  manabox: "ManaBox",
  csv: "Every field",
};

export function ExportForm({ collection: { id, binders } }: { collection: Collection }): ReactElement {
  const [format, setFormat] = useState<CollectionFormatId>("moxfield");
  const [chosen, setChosen] = useState("");
  const exporting = useMutation({
    async mutationFn() {
      const query = { format, binder: chosen === "" ? undefined : chosen.slice(1) };
      const file = await dataOf(api.GET("/collections/{id}/export", { params: { path: { id }, query } }));
      download(file.filename, file.content);
      return file.diagnostics;
    },
  });
  const choices = { "": "All", ...Object.fromEntries(binders.map(({ name }) => [`:${name}`, name || NO_BINDER])) };
  return (
    <>
      <Select label="Columns" options={FORMATS} value={format} onChange={setFormat} />
      {binders.length > 1 && <Select<string> label="Binder" options={choices} value={chosen} onChange={setChosen} />}
      <ErrorNote error={exporting.error} />
      {exporting.data?.map(({ message }) => (
        <p key={message} className="note caution" role="status">
          {message}
        </p>
      ))}
      <button
        type="button"
        className="button primary"
        disabled={exporting.isPending}
        onClick={() => exporting.mutate()}
      >
        Download
      </button>
    </>
  );
}
