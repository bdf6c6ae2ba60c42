import { useQueryClient } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { navigate } from "wouter/use-browser-location";
import { ConfirmButton } from "./confirm-button.tsx";
import { deleteSoon, UNDO_SECONDS } from "./deletions.ts";

const DONE = { Delete: "Deleted", Remove: "Removed", Withdraw: "Withdrew" };

interface Props {
  id: string;
  verb?: keyof typeof DONE;
  name: string;
  /** Sends the request. It should use `keepalive`, because the page may be closing. */
  send(): Promise<unknown>;
  /** The path to go to afterwards, when the current page shows the deleted item. */
  leaveTo?: string;
  /** Explains the consequences of the deletion. */
  children: ReactNode;
}

/** Asks for confirmation, then deletes after an undo period. Lists hide the item meanwhile with `useIsNotDeleted`. */
export function DeleteButton({ id, verb = "Delete", name, send, leaveTo, children }: Props): ReactElement {
  const queries = useQueryClient();
  function remove(): void {
    const here = location.pathname + location.search;
    deleteSoon({
      id,
      message: `${DONE[verb]} ${name.replace(/^this /, "the ")}.`,
      send: () => send().then(() => void queries.invalidateQueries()),
      onUndo: () => leaveTo && navigate(here),
    });
    if (leaveTo) navigate(leaveTo, { replace: true });
  }
  return (
    <ConfirmButton verb={verb} name={name} action={remove}>
      {children} You have {UNDO_SECONDS} seconds to undo it.
    </ConfirmButton>
  );
}
