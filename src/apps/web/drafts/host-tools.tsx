// The parts of the table's menu that only the host has.
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { spectatorLink, tableParams } from "./my-seats.ts";

export function HostTools({ table: { id, seats, you, status } }: { table: DraftTable }): ReactElement {
  const act = useMutation({
    mutationFn: ({ seat, verb }: { seat: number; verb: "skip" | "host" }) =>
      dataOf(api.POST(`/drafts/{id}/seats/{seat}/${verb}`, { params: tableParams({ id, seat }) })),
  });
  const others = [...seats.entries()].filter(([seat, { isPerson }]) => isPerson && seat !== you.seat);
  const awaited = status === "running" ? others.filter(([, { isAsked }]) => isAsked) : [];
  const button = (seat: number, verb: "skip" | "host", label: string): ReactElement => (
    <button
      key={seat}
      type="button"
      className="button small"
      disabled={act.isPending}
      onClick={() => act.mutate({ seat, verb })}
    >
      {label}
    </button>
  );
  return (
    <>
      <ErrorNote error={act.error} />
      {awaited.length > 0 && (
        <section className="switches">
          <h3>Get past an absent player</h3>
          <p className="faint">This one turn is taken as they marked it, or else by a bot.</p>
          <div className="row">{awaited.map(([seat, { name }]) => button(seat, "skip", `Move for ${name}`))}</div>
        </section>
      )}
      {others.length > 0 && (
        <details>
          <summary>Hand the table over</summary>
          <div className="row">{others.map(([seat, { name }]) => button(seat, "host", `Make ${name} the host`))}</div>
        </details>
      )}
    </>
  );
}

export function SpectatorLink({ table: { id, hasSpectatorLink = false } }: { table: DraftTable }): ReactElement {
  // The server keeps only a hash of the token, so the link can be copied only where it was made.
  const key = `spectators ${id}`;
  const set = useMutation({
    async mutationFn(isOn: boolean) {
      const params = tableParams({ id });
      if (!isOn) await dataOf(api.DELETE("/drafts/{id}/spectators", { params }));
      const made = isOn ? await dataOf(api.POST("/drafts/{id}/spectators", { params })) : undefined;
      writeStorage("sessionStorage", key, made?.token);
      return made?.token;
    },
  });
  const token = set.data ?? readStorage("sessionStorage", key);
  return (
    <section className="switches">
      <label className="choice">
        <input type="checkbox" checked={hasSpectatorLink} onChange={({ target }) => set.mutate(target.checked)} />
        Spectators with a secret link see every pack
      </label>
      <ErrorNote error={set.error} />
      {hasSpectatorLink &&
        (token ? (
          <div className="field-and-button">
            <input className="input" readOnly aria-label="Spectator link" value={spectatorLink(id, token)} />
            <CopyButton text={spectatorLink(id, token)} />
          </div>
        ) : (
          <button type="button" className="button" onClick={() => set.mutate(true)}>
            Replace the link
          </button>
        ))}
    </section>
  );
}
