import { type UseQueryResult, useMutation } from "@tanstack/react-query";
import { lazy, type ReactElement, Suspense, useRef } from "react";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import { linkIn } from "../../../core/text/link.ts";
import { api, dataOf } from "../api.ts";
import { useFileOpener } from "../ui/files.tsx";
import { Empty, ErrorNote, Loaded, Loading } from "../ui/states.tsx";
import type { EditorHandle } from "./editor.tsx";
import { Findings } from "./findings.tsx";
import { FormatHelp } from "./format-help.tsx";
import { type CubeReading, useExampleCubes } from "./queries.ts";
import type { Edits } from "./use-edits.ts";

const Editor = lazy(() => import("./editor.tsx"));

export function ListTab({ edits, reading }: { edits: Edits; reading: UseQueryResult<CubeReading> }): ReactElement {
  const editor = useRef<EditorHandle>(null);
  const file = useFileOpener("a cube file", CUBE_LIMITS.bytes, edits.replace);
  const isEmpty = edits.text.trim() === "";
  const isCurrent = reading.data?.list === edits.text;
  return (
    <div className="with-aside">
      <section className="panel editor" aria-label="The list" {...file.dropZone}>
        <div className="editor-bar">
          <strong>Cube list</strong>
          {edits.undoButtons}
          {edits.isChanged && (
            <button type="button" className="button quiet" aria-label="Discard your changes" onClick={edits.discard}>
              Discard
            </button>
          )}
          {file.button}
        </div>
        <ErrorNote error={file.error} />
        <div className="cube-editor">
          <Suspense fallback={<Loading what="editor" />}>
            <Editor
              ref={editor}
              text={edits.text}
              diagnostics={isCurrent ? reading.data?.report.diagnostics : undefined}
              onChange={edits.setText}
            />
          </Suspense>
        </div>
      </section>
      <div className="stack">
        {isEmpty ? (
          <Examples onPick={edits.replace} />
        ) : linkIn(edits.text) ? (
          <LinkOffer url={edits.text} onFetch={edits.replace} />
        ) : (
          <Loaded query={reading} what="findings">
            {(read) => <Findings reading={read} isCurrent={isCurrent} editor={editor} />}
          </Loaded>
        )}
        <FormatHelp />
      </div>
    </div>
  );
}

function LinkOffer({ url, onFetch }: { url: string; onFetch(list: string): void }): ReactElement {
  const link = useMutation({
    mutationFn: () => dataOf(api.POST("/links", { body: { url, kind: "cube" } })),
    onSuccess: ({ list }) => onFetch(list),
  });
  return (
    <Empty title="That is a link">
      <button type="button" className="button primary" disabled={link.isPending} onClick={() => link.mutate()}>
        Fetch its list
      </button>
      <ErrorNote error={link.error} />
    </Empty>
  );
}

function Examples({ onPick }: { onPick(list: string): void }): ReactElement {
  return (
    <Empty title="Findings appear here">
      <p>The list is checked as you type. Lists for Draftmancer and exports from Cube Cobra read as they are.</p>
      <div className="row">
        {useExampleCubes().data?.map(({ id, name, list }) => (
          <button key={id} type="button" className="chip" onClick={() => onPick(list)}>
            {name}
          </button>
        ))}
      </div>
    </Empty>
  );
}
