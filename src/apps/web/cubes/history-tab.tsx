import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { api, dataOf, replyOf } from "../api.ts";
import { CardChanges } from "../lists/card-changes.tsx";
import { PrintButton } from "../print/print-button.tsx";
import { Ago } from "../ui/ago.tsx";
import { Select } from "../ui/choosers.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { ErrorNote, Loaded } from "../ui/states.tsx";
import { printedCards } from "./printed-cards.ts";
import { useContents } from "./queries.ts";
import "../decks/history.css";

interface Props {
  saved: SavedCube;
  mayEdit: boolean;
  hasUnsavedChanges: boolean;
}

export function HistoryTab({ saved, ...rights }: Props): ReactElement {
  const query = usePaging(20);
  const versions = useQuery({
    queryKey: ["cube versions", saved.id, saved.version, query],
    queryFn: () => replyOf(api.GET("/cubes/{id}/versions", { params: { path: { id: saved.id }, query } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={versions} what="history">
      {({ data, meta }) => (
        <div className="stack">
          <ol className="panel history cube-history" aria-label="Versions">
            {data.map(({ version, change, note, createdAt }) => (
              <li key={version}>
                <span className={version === saved.version ? "tag good" : "tag"}>v{version}</span>
                <p>
                  {note && <strong>{note}</strong>}
                  <ChangeParts parts={change.split("; ")} />
                  <small className="faint">
                    <Ago time={createdAt} />
                  </small>
                </p>
                {saved.version > 1 && (
                  <DialogButton label="Compare" title={`Version ${version}`} look="small">
                    {(close) => (
                      <>
                        <Comparison saved={saved} version={version} others={data.map((each) => each.version)} />
                        {rights.mayEdit && version < saved.version && (
                          <Restore saved={saved} version={version} onDone={close} {...rights} />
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

/** Shows a card that came in, "+1 Opt", in green, and one that went out in red. */
export function ChangeParts({ parts }: { parts: readonly string[] }): ReactElement {
  return (
    <span className="row cube-change">
      {[...parts.entries()].map(([at, part]) => (
        <span key={at} className={{ "+": "tag good", "-": "tag bad" }[part.charAt(0)]}>
          {part.replace(/^-/, "−")}
        </span>
      ))}
    </span>
  );
}

function Comparison({ saved, version, others }: { saved: SavedCube; version: number; others: number[] }): ReactElement {
  const [other, setOther] = useState(version < saved.version ? saved.version : version - 1);
  const query = { from: Math.min(version, other), to: Math.max(version, other) };
  const difference = useQuery({
    queryKey: ["cube difference", saved.id, query],
    queryFn: () => dataOf(api.GET("/cubes/{id}/diff", { params: { path: { id: saved.id }, query } })),
  });
  const contents = useContents(saved.list).data;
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
        {({ details, cards }) => {
          const added = cards.filter(({ zone, before, after }) => zone === "main" && after > before);
          const inCube = new Map((contents ? printedCards(contents) : []).map((card) => [card.name, card]));
          return (
            <>
              {details.length + cards.length === 0 && <p className="faint">No count or detail differs.</p>}
              {details.map(({ field, before, after }) => (
                <p key={field}>
                  {field === "description"
                    ? "The description changed."
                    : `The ${field} changed from “${before}” to “${after}”.`}
                </p>
              ))}
              <CardChanges changes={cards} sides={[`v${query.from}`, `v${query.to}`]} />
              {added.length > 0 && (
                <PrintButton
                  label="Print the cards that came in"
                  title={`${saved.name}'s new cards`}
                  cards={added.map(({ name, before, after }) => ({ ...inCube.get(name), name, count: after - before }))}
                />
              )}
            </>
          );
        }}
      </Loaded>
    </>
  );
}

function Restore({
  saved: { id },
  version,
  hasUnsavedChanges,
  onDone,
}: Props & { version: number; onDone(): void }): ReactElement {
  const queries = useQueryClient();
  const restoring = useMutation({
    mutationFn: () => dataOf(api.POST("/cubes/{id}/versions/{version}/restore", { params: { path: { id, version } } })),
    onSuccess(cube) {
      queries.setQueryData(["cube", id], cube);
      onDone();
    },
  });
  if (hasUnsavedChanges)
    return <p className="note caution">To restore this version, first save or discard your changes.</p>;
  return (
    <>
      <ErrorNote error={restoring.error} />
      <button
        type="button"
        className="button primary"
        disabled={restoring.isPending}
        onClick={() => restoring.mutate()}
      >
        Restore version {version}
      </button>
    </>
  );
}
