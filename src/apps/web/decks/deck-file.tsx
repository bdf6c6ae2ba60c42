import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { DeckFile as File } from "../../../adapters/client/api/paths.ts";
import { Select } from "../ui/choosers.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { FILE_FORMATS } from "../ui/file-formats.ts";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { Loaded } from "../ui/states.tsx";

interface Props {
  /** Values that change whenever the file's content would. They are part of the query key. */
  version: readonly unknown[];
  load(format: keyof typeof FILE_FORMATS): Promise<File>;
}

/** Shows a deck in a file format of the user's choice, with buttons to download or copy it. */
export function DeckFile({ version, load }: Props): ReactElement {
  const [format, setFormat] = useState<keyof typeof FILE_FORMATS>("text");
  const file = useQuery({
    queryKey: ["deck file", version, format],
    queryFn: () => load(format),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <div className="row">
        <Select label="For" options={FILE_FORMATS} value={format} onChange={setFormat} />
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
