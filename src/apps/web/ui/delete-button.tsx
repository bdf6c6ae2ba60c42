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
  /** Asks the server, with `keepalive`, as the page may be closing. */
  send(): Promise<unknown>;
  /** Where to go, if this page is the thing's own. */
  leaveTo?: string;
  /** What will follow. */
  children: ReactNode;
}

/** Asks first, and then offers to undo for a while. Lists leave the thing out with `useIsKept`. */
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
