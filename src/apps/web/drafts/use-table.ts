import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { useUser } from "../accounts/session.ts";
import {
  type Answer,
  type Connection,
  type ConnectionState,
  connect,
  INITIAL_STATE,
  type Marks,
} from "./connection.ts";
import { forgetSeat, linkedToken, spectatorToken, storeSeat, tokenFor } from "./my-seats.ts";

export interface LiveTable extends ConnectionState {
  token: string | undefined;
  /** Reconnects with the token of a seat that the user has just taken. */
  setSeatToken(token: string): void;
  act(answer: Answer): void;
  select(marks: Marks): void;
  /** Whether the visitor was signed in at this table, and no longer is. */
  isSignedOut: boolean;
}

/** The props of the components on a table's page, once the table has loaded. */
export interface TableProps {
  live: LiveTable;
  table: DraftTable;
}

export function useTable(id: string): LiveTable {
  const [token, setToken] = useState(() => spectatorToken() ?? linkedToken() ?? tokenFor(id));
  const [live, setLive] = useState(INITIAL_STATE);
  const connection = useRef<Connection>(null);
  const queries = useQueryClient();
  const user = useUser();
  const userId = user?.id;
  const [wasSignedIn, setWasSignedIn] = useState(false);
  if (user && !wasSignedIn) setWasSignedIn(true);

  // Removes the seat token from the URL, so that sharing the URL does not give the seat away.
  useEffect(() => {
    if (linkedToken()) history.replaceState(history.state, "", location.pathname + location.search);
  }, []);

  // The server identifies the user when the socket opens, so a change of user needs a new socket.
  useEffect(() => {
    const opened = connect(
      id,
      token,
      (change) =>
        setLive((before) => {
          const after = change(before);
          // A token is stored only after the server accepts it, so that a bad link cannot overwrite a valid token.
          if (
            token &&
            after.table &&
            after.table !== before.table &&
            !after.table.you.isSpectator &&
            tokenFor(id) !== token
          )
            storeSeat(after.table, token);
          return after;
        }),
      () => void queries.invalidateQueries({ queryKey: ["session"] }),
    );
    connection.current = opened;
    return opened.close;
  }, [id, token, userId, queries]);

  useEffect(() => {
    if (!live.end || live.end === "damaged") return;
    if (live.end === "missing" || tokenFor(id) === token) forgetSeat(id);
    if (live.end !== "wrong token") return;
    setToken(tokenFor(id));
    const refusal =
      token === spectatorToken() ? "That spectator link has been turned off." : "That seat is no longer at this table.";
    setLive((live) => ({ ...live, end: undefined, refusal }));
  }, [id, token, live.end]);

  return {
    ...live,
    token,
    isSignedOut: wasSignedIn && user === null,
    setSeatToken: setToken,
    act: (answer) => connection.current?.act(answer),
    select: (marks) => connection.current?.select(marks),
  };
}
