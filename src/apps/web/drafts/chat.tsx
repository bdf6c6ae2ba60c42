import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useEffect, useState } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { tableParams } from "./my-seats.ts";
import "./side-panels.css";

/** Opens the table's chat, and says how many messages are unread. */
export function ChatButton({ table }: { table: DraftTable }): ReactElement {
  const key = `chat read ${table.id}`;
  const [read, setRead] = useState(() => Number(readStorage("sessionStorage", key) ?? -1));
  useEffect(() => void writeStorage("sessionStorage", key, String(read)), [key, read]);
  const unread = table.chat?.filter(({ id }) => id > read).length ?? 0;
  return (
    <DialogButton label={<>Chat{unread > 0 && <span className="tag good">{unread}</span>}</>} title="Table chat">
      {() => <Chat table={table} onRead={setRead} />}
    </DialogButton>
  );
}

function Chat({ table: { id, chat = [] }, onRead }: { table: DraftTable; onRead(id: number): void }): ReactElement {
  const last = chat.at(-1)?.id ?? -1;
  useEffect(() => onRead(last), [last, onRead]);
  const say = useMutation({
    mutationFn: (text: string) =>
      dataOf(api.POST("/drafts/{id}/chat", { params: tableParams({ id }), body: { text } })),
  });
  return (
    <>
      <div className="chat" role="log">
        <div>
          {chat.length === 0 && <p className="faint">Nobody has said anything yet.</p>}
          {chat.map(({ id, name, text }) => (
            <p key={id}>
              <b>{name}:</b> {text}
            </p>
          ))}
        </div>
      </div>
      <Form onSubmit={(fields, _, form) => say.mutateAsync(String(fields.get("text"))).then(() => form.reset())}>
        <div className="field-and-button">
          <input className="input" name="text" aria-label="Message" required maxLength={255} autoComplete="off" />
          <button type="submit" className="button primary" disabled={say.isPending}>
            Send
          </button>
        </div>
        <ErrorNote error={say.error} />
      </Form>
    </>
  );
}
