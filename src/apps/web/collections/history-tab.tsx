import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { Collection } from "../../../adapters/client/api/paths.ts";
import { api, dataOf, fetchAllPages } from "../api.ts";
import { Ago } from "../ui/ago.tsx";
import { DeleteButton } from "../ui/delete-button.tsx";
import { ErrorNote, Loaded } from "../ui/states.tsx";
import { useRestore } from "./queries.ts";

export function HistoryTab({ collection: { id, version: current } }: { collection: Collection }): ReactElement {
  const path = { id };
  const versions = useQuery({
    queryKey: ["collection", id, "versions"],
    queryFn: () => fetchAllPages((query) => api.GET("/collections/{id}/versions", { params: { path, query } })),
  });
  const restore = useRestore();
  return (
    <div className="stack">
      <ErrorNote error={restore.error} />
      <Loaded query={versions} what="history">
        {(all) => (
          <ol className="panel padded stack" aria-label="Versions">
            {all.map(({ version, change, createdAt }) => (
              <li key={version} className="row spread">
                <span className="collection-change">
                  {change}{" "}
                  <small className="faint">
                    version {version} · <Ago time={createdAt} />
                  </small>
                </span>
                {version === current ? (
                  <span className="tag">Current</span>
                ) : (
                  <button
                    type="button"
                    className="button small"
                    aria-label={`Restore version ${version}`}
                    disabled={restore.isPending}
                    onClick={() => restore.mutate(version)}
                  >
                    Restore
                  </button>
                )}
              </li>
            ))}
          </ol>
        )}
      </Loaded>
      <div className="row spread">
        <p className="faint">You can also delete the whole collection, with its history.</p>
        <DeleteButton
          id={id}
          name="this collection"
          leaveTo="/"
          send={() => dataOf(api.DELETE("/collections/{id}", { params: { path }, keepalive: true }))}
        >
          Its cards and its history are deleted, and it is no longer shown to anyone.
        </DeleteButton>
      </div>
    </div>
  );
}
