import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import { api, dataOf, replyOf } from "../api.ts";
import { CardChanges } from "../lists/card-changes.tsx";
import { Ago } from "../ui/ago.tsx";
import { Select } from "../ui/choosers.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { ErrorNote, Loaded } from "../ui/states.tsx";
import type { Editor } from "./editor.ts";
import { formatName } from "./formats.tsx";
import "./history.css";

interface Props {
  saved: Deck;
  editor?: Editor;
}

export function History({ saved, editor }: Props): ReactElement {
  const query = usePaging(20);
  const versions = useQuery({
    queryKey: ["deck versions", saved.id, saved.updatedAt, query],
    queryFn: () => replyOf(api.GET("/decks/{id}/versions", { params: { path: { id: saved.id }, query } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={versions} what="history">
      {({ data, meta }) => (
        <div className="stack">
          <ol className="panel history" aria-label="Versions">
            {data.map(({ version, change, createdAt }) => (
              <li key={version}>
                <span className={version === saved.version ? "tag good" : "tag"}>v{version}</span>
                <p>
                  {change}
                  <small className="faint">
                    <Ago time={createdAt} />
                  </small>
                </p>
                {saved.version > 1 && (
                  <DialogButton label="Compare" title={`Version ${version}`} look="small">
                    {(close) => (
                      <>
                        <Comparison saved={saved} version={version} others={data.map((each) => each.version)} />
                        {editor && version < saved.version && (
                          <Restore id={saved.id} version={version} editor={editor} onDone={close} />
                        )}
                      </>
                    )}
                  </DialogButton>
                )}
              </li>
            ))}
          </ol>
          <Pagination {...meta} />
        </div>
      )}
    </Loaded>
  );
}

function Comparison({ saved, version, others }: { saved: Deck; version: number; others: number[] }): ReactElement {
  const [other, setOther] = useState(version < saved.version ? saved.version : version - 1);
  const query = { from: Math.min(version, other), to: Math.max(version, other) };
  const difference = useQuery({
    queryKey: ["deck difference", saved.id, saved.updatedAt, query],
    queryFn: () => dataOf(api.GET("/decks/{id}/diff", { params: { path: { id: saved.id }, query } })),
  });
  const choices = [saved.version, ...others, version - 1].filter((each) => each > 0 && each !== version);
  const options = Object.fromEntries(
    choices.map((each) => [each, each === saved.version ? "the latest" : `version ${each}`]),
  );
  return (
    <>
      <div className="row">
        <Select
          label="Compared with"
          options={options}
          value={String(other)}
          onChange={(each) => setOther(Number(each))}
        />
      </div>
      <Loaded query={difference} what="comparison">
        {({ details, cards }) => (
          <>
            {details.length + cards.length === 0 && <p className="faint">No count or detail differs.</p>}
            {details.map((detail) => (
              <p key={detail.field}>{describe(detail)}</p>
            ))}
            <CardChanges changes={cards} sides={[`v${query.from}`, `v${query.to}`]} />
          </>
        )}
      </Loaded>
    </>
  );
}

function describe({ field, before, after }: { field: string; before: string | null; after: string | null }): string {
  if (field === "coverCardId") return "The cover changed.";
  if (field === "description") return "The notes changed.";
  const [was, is] = field === "format" ? [before, after].map(formatName) : [before, after];
  return `The ${field} changed from “${was}” to “${is}”.`;
}

function Restore({
  id,
  version,
  editor,
  onDone,
}: {
  id: string;
  version: number;
  editor: Editor;
  onDone(): void;
}): ReactElement {
  const restore = useMutation({
    async mutationFn() {
      await editor.save();
      if (editor.state().error) throw editor.state().error;
      const deck = await dataOf(
        api.POST("/decks/{id}/versions/{version}/restore", { params: { path: { id, version } } }),
      );
      editor.receive(deck, { undoable: true });
    },
    onSuccess: onDone,
  });
  return (
    <>
      <ErrorNote error={restore.error} />
      <button type="button" className="button primary" disabled={restore.isPending} onClick={() => restore.mutate()}>
        Restore version {version}
      </button>
    </>
  );
}
