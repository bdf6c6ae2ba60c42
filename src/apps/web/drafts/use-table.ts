import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { useUser } from "../accounts/session.ts";
import { type Answer, type Connection, connect, type Live, type Marks, UNHEARD } from "./connection.ts";
import { forgetSeat, keepSeat, linkedToken, tokenFor } from "./my-seats.ts";

export interface LiveTable extends Live {
  token: string | undefined;
  /** For a token that was just given. */
  sitWith(token: string): void;
  act(answer: Answer): void;
  select(marks: Marks): void;
  /** Whether the visitor was signed in at this table, and no longer is. */
  isSignedOut: boolean;
}

/** What the parts of a table's page are given, once the table has come. */
export interface AtTable {
  live: LiveTable;
  table: DraftTable;
}

export function useTable(id: string): LiveTable {
  const [token, setToken] = useState(() => linkedToken() ?? tokenFor(id));
  const [live, setLive] = useState(UNHEARD);
  const connection = useRef<Connection>(null);
  const queries = useQueryClient();
  const user = useUser();
  const userId = user?.id;
  const [wasSignedIn, setWasSignedIn] = useState(false);
  if (user && !wasSignedIn) setWasSignedIn(true);

  // Without its token, the address can be shared as the table's.
  useEffect(() => {
    if (linkedToken()) history.replaceState(history.state, "", location.pathname + location.search);
  }, []);

  // The server learns who is signed in as the socket opens, so a change of user opens another.
  useEffect(() => {
    const opened = connect(
      id,
      token,
      (change) =>
        setLive((before) => {
          const after = change(before);
          // A linked token is kept only once the server has taken it, so a bad link cannot cost a good seat.
          if (token && after.table && after.table !== before.table && tokenFor(id) !== token)
            keepSeat(after.table, token);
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
    setLive((live) => ({ ...live, end: undefined, refusal: "That seat is no longer at this table." }));
  }, [id, token, live.end]);

  return {
    ...live,
    token,
    isSignedOut: wasSignedIn && user === null,
    sitWith: setToken,
    act: (answer) => connection.current?.act(answer),
    select: (marks) => connection.current?.select(marks),
  };
}
