import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { fileStem } from "../../../core/cards/names.ts";
import { api, dataOf } from "../api.ts";
import { Select } from "../ui/choosers.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { FILE_FORMATS } from "../ui/file-formats.ts";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { Loaded } from "../ui/states.tsx";

const FORMATS = {
  written: "The list as it is written",
  draftmancer: "Draftmancer",
  cubecobra: "Cube Cobra (CSV)",
  names: "Names only",
  ...FILE_FORMATS,
};
const WARNINGS_SHOWN = 10;

interface Props {
  name: string;
  list: string;
}

export function ExportButton(props: Props): ReactElement {
  return (
    <DialogButton label="Export" title="Export this cube" wide>
      {() => <CubeFile {...props} />}
    </DialogButton>
  );
}

function CubeFile({ name, list }: Props): ReactElement {
  const [format, setFormat] = useState<keyof typeof FORMATS>("written");
  const file = useQuery({
    queryKey: ["cube file", list, name, format],
    queryFn: async ({ signal }) =>
      format === "written"
        ? { filename: `${fileStem(name, "cube")}.txt`, content: list, diagnostics: [] }
        : dataOf(api.POST("/cubes/export", { body: { list, name: fileStem(name, "cube"), format }, signal })),
    networkMode: "always",
    gcTime: 0,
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
            {diagnostics.slice(0, WARNINGS_SHOWN).map(({ line, message }) => (
              <p key={`${line} ${message}`} className="note caution">
                {message}
              </p>
            ))}
            {diagnostics.length > WARNINGS_SHOWN && (
              <p className="faint">And {diagnostics.length - WARNINGS_SHOWN} more warnings.</p>
            )}
            <div className="row">
              <button type="button" className="button primary" onClick={() => download(filename, content)}>
                <Icon name="download" /> Download
              </button>
              <CopyButton text={content} />
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}
