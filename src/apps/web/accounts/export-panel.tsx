import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Select } from "../ui/choosers.tsx";
import { FILE_FORMATS } from "../ui/file-formats.ts";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { archiveEverything } from "./archive.ts";

export function ExportPanel(): ReactElement {
  const [format, setFormat] = useState<keyof typeof FILE_FORMATS>("text");
  const archive = useMutation({
    mutationFn: async () => download("deckwright.zip", await archiveEverything(format)),
  });
  return (
    <section className="panel padded stack">
      <h2>Export</h2>
      <p className="faint">
        Your collection, decks, cubes, stamps, leagues, tournaments and drafts, in one zip file. Decks also come as
        JSON.
      </p>
      <Select label="Decks as" options={FILE_FORMATS} value={format} onChange={setFormat} />
      <ErrorNote error={archive.error} />
      <button type="button" className="button" disabled={archive.isPending} onClick={() => archive.mutate()}>
        <Icon name="download" /> {archive.isPending ? "Gathering…" : "Export everything"}
      </button>
    </section>
  );
}
