// The table's menu: the seat link for another device, handing seats to bots, alerts, and the host's tools.
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api, dataOf } from "../api.ts";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { DeleteButton } from "../ui/delete-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { AlertChoices } from "./alerts.tsx";
import { ChatButton } from "./chat.tsx";
import { HostTools, SpectatorLink } from "./host-tools.tsx";
import { forgetSeat, seatLink, tableParams } from "./my-seats.ts";
import { useTableEdit } from "./queries.ts";
import { TimerChoices } from "./settings.tsx";
import type { TableProps } from "./use-table.ts";

export function TableMenu({ live, table }: TableProps): ReactElement | undefined {
  if (table.you.seat === null && !table.you.isHost) return undefined;
  return (
    <>
      {table.seats.filter(({ isPerson }, seat) => isPerson && seat !== table.you.seat).length > 0 && (
        <ChatButton table={table} />
      )}
      <DialogButton label="Table" title="This table">
        {() => <Menu live={live} table={table} />}
      </DialogButton>
    </>
  );
}

function Menu({ live: { token }, table }: TableProps): ReactElement {
  const { id, name, status, settings, seats, you } = table;
  const edit = useTableEdit(id);
  const hand = useMutation({
    mutationFn: ({ seat, isBot }: { seat: number; isBot: boolean }) =>
      dataOf(api.PATCH("/drafts/{id}/seats/{seat}", { params: tableParams({ id, seat }), body: { isBot } })),
  });
  const isDrafting = status === "running" || status === "paused";
  const people = [...seats.entries()].filter(([seat, { isPerson }]) => isPerson && (you.isHost || seat === you.seat));
  const picking = seats.filter(({ isBot }) => !isBot).length;
  return (
    <>
      <ErrorNote error={edit.error ?? hand.error} />
      {token && (
        <section className="stack">
          <p>Whoever opens your seat's link has your seat, so send it only to your own devices.</p>
          <CopyButton text={seatLink(id, token)}>Copy my seat's link</CopyButton>
        </section>
      )}
      {isDrafting && (
        <section className="switches">
          <h3>Let a bot pick for</h3>
          {people.map(([seat, { name, isBot }]) =>
            picking === 1 && !isBot ? (
              <div key={seat} className="row spread">
                {name}, the last person picking
                <ConfirmButton
                  verb="Finish"
                  name="the draft with bots"
                  action={() => hand.mutateAsync({ seat, isBot: true })}
                >
                  With a bot in every seat, all the remaining picks are made at once. They cannot be taken back.
                </ConfirmButton>
              </div>
            ) : (
              <label key={seat} className="choice">
                <input
                  type="checkbox"
                  checked={isBot}
                  onChange={({ target }) => hand.mutate({ seat, isBot: target.checked })}
                />
                {name}
              </label>
            ),
          )}
        </section>
      )}
      {you.seat !== null && status !== "finished" && <AlertChoices />}
      {you.isHost && <HostTools table={table} />}
      {you.isHost && isDrafting && <TimerChoices settings={settings} onChange={edit.mutate} />}
      {you.isHost && status !== "finished" && <SpectatorLink table={table} />}
      {you.isHost && (
        <>
          <label className="choice">
            <input
              type="checkbox"
              checked={settings.openLog}
              onChange={({ target }) => edit.mutate({ openLog: target.checked })}
            />
            Afterwards, everyone can see every seat's cards
          </label>
          {isDrafting && (
            <label className="choice">
              <input
                type="checkbox"
                checked={settings.pickAdvice}
                onChange={({ target }) => edit.mutate({ pickAdvice: target.checked })}
              />
              Players can ask a bot for advice
            </label>
          )}
          <DeleteTable id={id} name={name} />
        </>
      )}
    </>
  );
}

export function DeleteTable({ id, name }: { id: string; name: string }): ReactElement {
  async function remove(): Promise<void> {
    await dataOf(api.DELETE("/drafts/{id}", { params: tableParams({ id }), keepalive: true }));
    forgetSeat(id);
  }
  return (
    <DeleteButton id={id} name={name} send={remove} leaveTo="/drafts">
      Every pool, deck and pick of this table goes with it, for all its players.
    </DeleteButton>
  );
}
